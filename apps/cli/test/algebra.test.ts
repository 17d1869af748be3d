import { describe, expect, it } from "vitest";
import { json, lbl } from "./memory-io.js";

/** The status of a second command that reads the output of the first as the file `m`. */
async function piped(first, second) {
  const { stdout, stderr, status } = await lbl(first);
  expect(status, stderr).toBe(0);
  return (await lbl(second, { m: stdout })).status;
}

describe("questions", () => {
  it.each([
    ["member words.txt car", 0],
    ["member words.txt ca", 1],
    ["member re:a* ''", 0],
    ["member re:a* é", 1],
    ["member re:a* b --alphabet [a]", 2],
    ["member re:-. -- -x", 0],
    ["member re:.. '12 345' --alphabet 0..999 --separator ' '", 0],
    ["member swap:1 ab ba", 0],
    ["member twin xaa xbb", 0],
    ["member del:1 ab abc", 1],
    ["member re:a a a", 2],
    ["member rel:a a", 2],
    ["identity 'rel:a/ε a* ε/a'", 0],
    ["functional rel:./.!= --alphabet [01]", 0],
    ["equivalent re:(a|b)* re:(a*b*)*", 0],
    ["subset words.txt re:[a-z]+", 0],
  ])("%s ends with %i", async (args, status) => {
    expect((await lbl(args)).status).toBe(status);
  });

  it("come with witnesses", async () => {
    expect((await json("identity rel:a/b")).witness).toEqual({ input: "a", output: "b" });
    const { input, outputs } = (await json("functional rel:a/[xy]")).witness;
    expect([input, outputs.toSorted()]).toEqual(["a", ["x", "y"]]);
    expect((await json("equivalent re:a+ re:a*")).witness).toEqual({ word: "", in: "second" });
    expect((await lbl("subset re:a|b re:a")).stdout).toContain('"b" is in re:a|b but not in re:a');
  });
});

describe("apply", () => {
  it("lists outputs up to the limit", async () => {
    expect(await json("apply rel:aε/b* a --limit 2")).toMatchObject({ outputs: ["a", "ab"], truncated: true });
    expect(await json("apply rel:aε/b? a --limit 2")).toMatchObject({ outputs: ["a", "ab"], truncated: false });
    expect((await lbl("apply swap:1 abc")).stdout).toBe("abc\nacb\nbac\n");
    expect((await lbl("apply twin aa --alphabet [abc]")).stdout).toBe("aa\nbb\ncc\n");
  });

  it("does not run for ever on endless outputs", async () => {
    expect((await lbl("apply rel:ε/.* '' --limit all --max-states 500")).status).toBe(3);
  });
});

describe("machines", () => {
  it("are composed first operand first, inverted, applied and intersected", async () => {
    expect(await piped("compose rel:a/b rel:b/c", "member m a c")).toBe(0);
    expect(await piped("compose rel:b/c rel:a/b", "member m a c")).toBe(1);
    expect(await piped("invert del:1", "member m a ab")).toBe(0);
    expect(await piped("image del:1 re:ab", "equivalent m re:a|b|ab")).toBe(0);
    expect(await piped("intersect words.txt re:car.*", "equivalent m re:car(pet)?")).toBe(0);
  });

  const formats = ["json", "fado", "grail", "att", "att --to-dialect hfst", "att --dialect openfst"];
  const steps = [
    "--construction thompson --trim",
    "--construction derivatives",
    "--determinise",
    "--minimize --expand",
  ];
  it.each([...formats.map((to) => `--to ${to}`), ...steps])("keep their language under convert %s", async (flags) => {
    expect(await piped(`convert re:[ab]*abb ${flags}`, "equivalent m re:(a|b)*abb")).toBe(0);
  });

  it("change shape as asked", async () => {
    expect(await piped("convert re:a* --alphabet [ab] --complement", "equivalent m re:a*b[ab]*")).toBe(0);
    expect((await json("convert re:[ab]*abb --construction thompson")).states).toBeGreaterThan(4);
    expect((await json("convert re:[ab]*abb --construction thompson --minimise")).states).toBe(4);
    expect((await json("convert rel:./.!= --alphabet [abc] --expand")).edges).toHaveLength(6);
  });

  it("are written as expressions and drawings", async () => {
    expect((await lbl("invert rel:a/b --to regex")).stdout).toBe("b/a\n");
    expect((await lbl("convert re:a --to dot")).stdout).toMatch(/^digraph/);
    expect((await lbl("convert re:a --to svg")).stdout).toMatch(/^<svg/);
  });

  it("come with a symbol table for OpenFst", async () => {
    const { disk } = await lbl("convert re:ab --to att --write-symbols s -o m");
    expect(disk.get("s")).toBe("<eps>\t0\na\t1\nb\t2\n");
    expect((await lbl("equivalent m re:ab --symbols s", Object.fromEntries(disk))).status).toBe(0);
  });

  it("says when the output's name suggests another format than the default", async () => {
    expect((await lbl("convert re:a -o a.SVG")).stderr).toContain("a.SVG is written as JSON; --to svg");
    for (const flags of ["-o a.json", "-o svg", "-o a.svg --json", "-o a.fa --to fado"])
      expect((await lbl(`convert re:a ${flags}`)).stderr).toBe("");
  });

  it.each(["convert sub:1 --determinize", "convert re:a --to fado --json", "convert re:a --write-symbols s"])(
    "are refused for %s",
    async (args) => expect(await lbl(args)).toMatchObject({ status: 2, stdout: "" }),
  );
});

describe("channels that remember symbols, over a large alphabet", () => {
  const channels = ["swap:0", "swap:2", "osa:1", "twin", "jump-swap", "jump-twin"];

  it.each(channels)("%s is the identity, or a function, just when its whole transducer is", async (channel) => {
    for (const command of ["identity", "functional"]) {
      const expected = await piped(`convert ${channel} --alphabet [abcd]`, `${command} m`);
      expect((await lbl(`${command} ${channel} --alphabet open`)).status).toBe(expected);
    }
  });

  it.each(channels)("%s lists the same first outputs as its whole transducer", async (channel) => {
    const m = (await lbl(`convert ${channel} --alphabet [a-h]`)).stdout;
    for (const word of ["aaa", "bab", "hhh"]) {
      const { outputs, truncated } = await json(`apply m ${word} --limit 2`, { m });
      expect(await json(`apply ${channel} ${word} --limit 2 --alphabet [a-h]`)).toMatchObject({ outputs, truncated });
      expect((await json(`apply ${channel} ${word}`)).status).toBe(0);
    }
  });

  it("gives the image of a language", async () => {
    expect(await piped("image swap:1 re:abc --alphabet unicode", "equivalent m re:abc|bac|acb")).toBe(0);
  });

  it.each([
    ["swap:1 rel:a/xb/y", "ba", "xy"],
    ["rel:x/ay/b osa:1", "xy", "ba"],
    ["jump-swap rel:a/xb/yc/z", "cba", "xyz"],
  ])("composes %s", async (relations, input, output) => {
    expect(await piped(`compose ${relations}`, `member m ${input} ${output}`)).toBe(0);
  });

  it("points to --alphabet where the whole transducer is needed", async () => {
    expect(await lbl("invert swap:1")).toMatchObject({ status: 2, stderr: expect.stringContaining("--alphabet") });
  });
});
