import { InputError } from "@lbl/core";
import { expect, it } from "vitest";
import { withFlags } from "../src/notices.js";
import { lbl } from "./memory-io.js";

it.each(["-Vx", "-V", "-h", "-hx"])("never answers 0 for the word %s", async (word) => {
  expect(await lbl(["member", "re:x", word])).toMatchObject({ status: 2, stderr: expect.stringContaining("put --") });
  expect((await lbl(["member", "re:x", "--", word])).status).toBe(1);
});

it.each(["-V", "-h", "member -h", "member re:x --help", "check words.txt -h"])("still helps with %s", async (args) => {
  expect((await lbl(args)).status).toBe(0);
});

it("says when a flag replaces an earlier one", async () => {
  const { stderr } = await lbl("distance re:ab|ba --metric osa --metric hamming --json --json");
  expect(stderr).toBe("lbl: note: --metric hamming replaces --metric osa\n");
  expect((await lbl("check re:ab --is prefix --is suffix")).stderr).toBe("");
});

it("words a library's remedies as flags", () => {
  const remedies = [
    { option: "columns", effect: "chooses" },
    { option: "header", value: false, effect: "keeps" },
    { option: "groupBy", value: "it's", effect: "groups" },
  ];
  expect(withFlags(new InputError("unclear", { source: "f", line: 2 }, remedies))).toBe(
    `f:2: unclear; --column chooses; --no-header keeps; --group-by 'it'\\''s' groups`,
  );
});
