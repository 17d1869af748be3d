import { describe, expect, it } from "vitest";
import { json, lbl } from "./memory-io.js";

describe("audit", () => {
  it("reports a list's size, properties and distances", async () => {
    const report = await json("audit words.txt");
    expect(report).toMatchObject({ status: 0, size: { words: 30, shortest: 3, longest: 8, identifyingPrefix: 4 } });
    expect(report.distances.map(({ distance }) => distance)).toEqual([2, 2, 2, 1]);
    expect((await lbl("audit words.txt")).stdout).toContain('"car" [line 4] is the start of "carpet" [line 5]');
  });

  it("gives a check-digit scheme its table of errors", async () => {
    const { stdout } = await lbl("audit isbn10.fa");
    expect(stdout).toMatch(/swap:1 +ab → ba +yes/);
    expect(stdout).toMatch(/twin +aa → bb +NO/);
  });

  it("prints the other rows when one runs out of budget", async () => {
    const { size, properties, status } = await json("audit re:[ab]*a[ab]{16} --max-states 5k");
    expect([size, properties[0].holds, status]).toEqual([{ undecided: "states" }, false, 0]);
  });

  it.each(["re:[]", "re:()", "re:.*", "re:[01]{200}", "re:a* --alphabet open"])("copes with %s", async (operand) => {
    const { stdout, status } = await lbl(`audit ${operand}`);
    expect(status).toBe(0);
    expect(stdout).not.toMatch(/undefined|NaN|null|Infinity/);
  });

  it("takes each field of each group on its own", async () => {
    const { sections } = await json("audit SampleSheet.csv");
    expect(sections.map(({ group, field }) => `${group}.${field}`)).toEqual(["1.1", "1.2", "2.1", "2.2"]);
  });
});

describe("distance", () => {
  it("is null when no two words can be compared", async () => {
    expect(await json("distance re:(aaa)* --metric hamming")).toMatchObject({ distance: null, status: 0 });
    expect(await json("distance l --metric hamming --all", { l: "a\nbb" })).toMatchObject({ distance: null, pairs: 0 });
  });
});

describe("maximal", () => {
  it("shows a word that can be added, within a universe if there is one", async () => {
    expect(await json("maximal re:0|10 --is prefix")).toMatchObject({ status: 1, witness: { word: "11" } });
    expect(await json("maximal re:0|10 --is prefix --within re:0*")).toMatchObject({ status: 0, holds: true });
  });

  it("says when the language lacks the property", async () => {
    const broken = { property: "is prefix", witness: { words: ["carpet", "car"], lines: [5, 4] } };
    expect(await json("maximal words.txt --detects sub:1 --is prefix")).toMatchObject({ status: 1, broken });
  });

  it("states its confidence when it samples", async () => {
    const args = "maximal re:000|111 --corrects sub:1 --within re:[01]{3} --samples 50 --confidence 0.9";
    const { sampling } = await json(args);
    expect((1 - sampling.tolerance) ** 50).toBeCloseTo(0.1);
    expect((await lbl(args)).stdout).toMatch(/probably maximal[^]*90% confidence/);
    expect((await lbl("maximal re:0 --is prefix --seed 1")).stderr).toContain("--samples");
  });
});

describe("generate", () => {
  const args = "generate --corrects sub:1 --within re:[ACGT]{6}";

  it("writes a list that passes the check, the same for the same seed", async () => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => lbl(`${args} --count 12 --seed ${seed}`)));
    expect(first.stdout).toMatch(/^([ACGT]{6}\n){12}$/);
    expect(again.stdout).toBe(first.stdout);
    expect(other.stdout).not.toBe(first.stdout);
    expect((await lbl("check l --corrects sub:1", { l: first.stdout })).status).toBe(0);
  });

  it("extends a code in place, and leaves alone one that is broken", async () => {
    const extend = (l) => lbl(`${args} --count 3 --extend l -o l`, { l });
    expect((await extend("AAAAAA\n")).disk.get("l")).toMatch(/^AAAAAA\n([ACGT]{6}\n){2}$/);
    const { status, disk, stderr } = await extend("AAAAAA\nAAAAAC\n");
    expect([status, disk.get("l")]).toEqual([1, "AAAAAA\nAAAAAC\n"]);
    expect(stderr).toContain("cannot be extended");
  });

  it("says how to read back words of named symbols", async () => {
    const { stdout, stderr } = await lbl("generate --detects sub:1 --within re:.. --alphabet 10..19 --count 3");
    expect(stderr).toContain("--separator ' '");
    expect((await lbl("check l --detects sub:1 --separator ' ' --alphabet 10..19", { l: stdout })).status).toBe(0);
  });

  it("prints what it found when the count is out of reach", async () => {
    const { words, status } = await json("generate --corrects sub:1 --within re:[01]{3} --count 3");
    expect([words.length, status]).toEqual([2, 1]);
  });
});

describe("decode", () => {
  const args = "decode barcodes.csv --corrects sub:1";

  it("succeeds only if each word has exactly one candidate", async () => {
    expect(await json(`${args} ACGTTGCN`)).toMatchObject({
      status: 0,
      results: [{ candidates: ["ACGTTGCA"], names: ["bc01"] }],
    });
    const { results, status } = await json(`${args} ACGTTGCT AAAAAAAA`);
    expect([status, results.map(({ candidates }) => candidates.length)]).toEqual([1, [2, 0]]);
    expect((await lbl(`${args} ACGTTGCT --limit 1`)).status).toBe(1);
  });

  it("reads received words as the list was read", async () => {
    expect((await lbl(`${args} acgttgca --ignore-case`)).stdout).toContain("bc01");
  });
});
