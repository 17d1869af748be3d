import { expect, it } from "vitest";
import { read, wordsOf } from "./read.js";

it("joins wrapped lines, ignores case and names the records", async () => {
  expect(await read("; old comment\n>one first\nAC\ngt \n\n> two\nAA CC")).toMatchObject({
    format: "fasta",
    words: ["ACGT", "AACC"],
    names: ["one first", "two"],
    lines: [2, 6],
    notices: expect.stringMatching(/^f:1: skipped as a comment/),
  });
});

it("says when all the lines became one word", async () => {
  expect((await read(">quote\nab\ncd")).notices).toMatch(/one FASTA record.*--from list/);
});

it("refuses a record without a sequence, or joined to the next", async () => {
  await expect(wordsOf(">a\nAC\n>b\n")).rejects.toThrow(/^f:3:1: .*no sequence/);
  await expect(wordsOf(">a\nAC>b\nGT", { from: "fasta" })).rejects.toThrow(/^f:2:3: /);
});

it("takes other symbols only when told that it is FASTA", async () => {
  await expect(wordsOf(">a\nAC01")).rejects.toThrow(/^f:2:3: .*--from fasta/);
  expect(await wordsOf(">a\nAC01", { from: "fasta" })).toEqual(["AC01"]);
});

it("says that it has no columns", async () => {
  expect((await read(">a\nAC\n>b\nGT", { groupBy: "lane" })).notices).toMatch(/no columns/);
});

it("takes ^ and $ at the ends for anchors, and nowhere else", async () => {
  expect(await read(">a\n^ACGT\n>b\nTTGA$")).toMatchObject({
    words: ["ACGT", "TTGA"],
    notices: expect.stringMatching(/anchor.*--no-split/),
  });
  expect((await read(">a\n^ACGT...TTGA$")).groups).toEqual({ "": ["ACGT+TTGA"] });
  expect(await wordsOf(">a\nXACGTAC\n>b\nACGTACX\n>c\nXMKLVAX")).toEqual(["ACGTAC", "ACGTAC", "XMKLVAX"]);
  await expect(wordsOf(">a\nAC^GT")).rejects.toThrow(/"\^" does not belong/);
});
