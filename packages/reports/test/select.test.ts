import { InputError } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  checkReport,
  selectReport,
  selectionJson,
  selectionLines,
  type InputOptions,
  type QuestionOptions,
} from "../src/index.js";

const SHEET = "[Header]\nFileFormatVersion,2\n[BCLConvert_Data]\nLane,Sample_ID,Index,Index2";
const bases = (least: number, most: number) =>
  fc.string({ unit: fc.constantFrom("A", "C"), minLength: least, maxLength: most });

/** Compares a selection with a check of every part of the rows. */
async function expectLargest(head: string, rows: readonly string[], options: InputOptions & QuestionOptions) {
  const textOf = (some: readonly string[]) => `${[head, ...some].join("\n")}\n`;
  const parts = Array.from({ length: 2 ** rows.length - 1 }, (_, mask) => rows.filter((_, i) => ((mask + 1) >> i) & 1));
  let largest = 0;
  for (const part of parts.sort((a, b) => b.length - a.length))
    if (part.length > largest && (await checkReport(textOf(part), options)).holds) largest = part.length;
  const report = await selectReport(textOf(rows), options);
  expect(report.text).toBe(textOf(report.kept.map(({ entry }) => rows[entry])));
  if (report.kept.length > 0) expect((await checkReport(report.text, options)).holds).toBe(true);
  expect(report.kept.length + report.removed.length).toBe(rows.length);
  expect(report.upperBound).toBeGreaterThanOrEqual(largest);
  if (report.optimal) expect(report.kept).toHaveLength(largest);
  return report;
}

describe("selecting from a document", () => {
  it("keeps the largest part of a sample sheet that passes the check", async () => {
    const rows = fc.array(fc.tuple(fc.constantFrom("1", "1", "1", "2"), bases(4, 6), bases(4, 4)), {
      minLength: 2,
      maxLength: 5,
    });
    const questions = fc.constantFrom([], ["corrects sub:1"], ["corrects sub:1+sub:0"], ["detects swap:1"]);
    await fc.assert(
      fc.asyncProperty(
        rows,
        questions,
        fc.constantFrom(undefined, "either" as const),
        async (cells, questions, collide) => {
          const lines = cells.map(([lane, first, second], i) => `${lane},s${i},${first},${second}`);
          await expectLargest(SHEET, lines, { questions, collide, alphabet: "[ACGT]" });
        },
      ),
      { numRuns: 30 },
    );
  });

  it("keeps the largest part of a table, under any cut", async () => {
    const questions = fc.constantFrom(
      ["detects sub:1"],
      ["detects edit:1"],
      ["is uniquely-decodable"],
      ["is prefix", "detects twin"],
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(bases(1, 4), { minLength: 2, maxLength: 5 }),
        questions,
        fc.constantFrom(undefined, "start" as const, "end" as const),
        async (words, questions, cut) => {
          const report = await expectLargest(
            "name,word",
            words.map((word, i) => `n${i},${word}`),
            { questions, cut, columns: ["word"], from: "table", alphabet: "[AC]" },
          );
          if (!cut) expect(report.optimal).toBe(true);
        },
      ),
      { numRuns: 30 },
    );
  });

  it("drops one short index rather than the many that it would cut", async () => {
    const rows = ["1,a,AAAAAAAA,ACGT", "1,b,AAAACCCC,ACGT", "1,c,AAAAGGGG,ACGT", "1,d,TTTT,ACGT"];
    const report = await expectLargest(SHEET, rows, {});
    expect(report).toMatchObject({ optimal: true, removed: [{ name: "d", reason: "shortens" }] });
  });

  it("removes a sample that is in two lanes from both", async () => {
    const rows = ['"1,2",a,AAAAAAAA,ACGT', "1,b,AAAAAAAC,ACGT", "2,c,AAAAAAAG,ACGT"];
    expect((await expectLargest(SHEET, rows, {})).removed).toMatchObject([
      { name: "a", reason: "collides", others: [{ name: "b" }] },
    ]);
  });

  it("picks the count in each group", async () => {
    const table = "lane,word\n1,AAAA\n1,AACC\n1,CCCC\n2,AAAA\n2,AAAC\n";
    const report = await selectReport(table, {
      columns: ["word"],
      groupBy: "lane",
      questions: ["detects sub:1"],
      count: 2,
    });
    expect(report.complete).toBe(false);
    expect(selectionLines(report).slice(-2)).toEqual([
      "in lane 1, kept 2 of 3 entries, at hamming distance 4; no choice is further apart",
      "in lane 2, kept 1 of 2 entries, short of 2; optimal: no part that passes is larger",
    ]);
  });

  it("weighs entries by a column, and keeps those that it is told to", async () => {
    const [table, options] = ["w,n\nAA,5\nAC,2\nCA,2\n", { columns: ["w"], questions: ["detects sub:1"], weight: "n" }];
    expect(selectionJson(await selectReport(table, options))).toMatchObject({
      words: ["AA"],
      removed: ["AC", "CA"],
      weight: 5,
      upperBound: 5,
    });
    for (const keep of ["re:.C", "AC\n", [1]])
      expect((await selectReport(table, { ...options, keep })).text).toBe("w,n\nAC,2\nCA,2\n");
    expect(selectionLines(await selectReport(table, { ...options, keep: "re:A." }))).toEqual([
      expect.stringMatching(/^the entries to keep fail "detects sub:1": "AA" \[line 2.*"AC" \[line 3/),
    ]);
    await expect(selectReport("w,n\nAA,5\nAC,\n", options)).rejects.toThrow(/:3: a weight must be a number/);
  });

  it("keeps a repeated word by its heaviest row in each group, but gives up no sample of a sheet", async () => {
    const options = { columns: ["w"], questions: ["detects sub:1"], keep: "AA\n" };
    const weighed = await selectReport("w,n\nAA,1\nAA,5\nAC,9\n", { ...options, weight: "n" });
    expect(weighed).toMatchObject({ text: "w,n\nAA,5\n", weight: 5, optimal: true });
    const grouped = await selectReport("w,g\nAA,x\nAA,y\nAA,x\nAC,y\n", { ...options, groupBy: "g" });
    expect(grouped.text).toBe("w,g\nAA,x\nAA,y\n");
    const sheet = await selectReport(`${SHEET}\n1,a,AAAA,CCCC\n1,b,AAAA,CCCC\n`, { keep: "AAAA\n" });
    expect(sheet.conflict?.entries).toHaveLength(2);
  });

  it("lets entries that stand for many words collide", async () => {
    const report = await selectReport("AAR\nAAG\nAAA\n", { labels: "iupac", questions: ["detects sub:0"] });
    expect(report.text).toBe("AAG\nAAA\n");
  });

  it("refuses an automaton, and a list with no question", async () => {
    await expect(selectReport("re:a|b", { questions: ["is prefix"] })).rejects.toThrow(InputError);
    await expect(selectReport("a\nb\n")).rejects.toThrow(/name a property/);
  });
});
