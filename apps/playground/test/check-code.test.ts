import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { reportCsv } from "../src/ui/check/report-csv.js";
import { asking, checked, problemIn } from "./run.js";

const statuses = (report) => report.verdicts.map(({ status }) => status);

test("a witness has its lines, names and marked columns", async () => {
  const { verdicts } = await checked({
    text: "name,word\nx,form\ny,tree\nz,from\n",
    columns: "word",
    questions: asking("detects osa:1"),
  });
  const { entries, alignment } = verdicts[0].witness;
  expect(entries.toSorted((a, b) => a.line - b.line)).toEqual([
    { word: "form", line: 2, name: "x" },
    { word: "from", line: 4, name: "z" },
  ]);
  expect(alignment[0].map(({ kind }) => kind)).toEqual(["same", "swapped", "swapped", "same"]);
});

test("groups are kept apart, and every group is checked", async () => {
  const settings = { columns: "word", groupBy: "box", questions: asking("detects sub:1") };
  const apart = await checked({ ...settings, text: "box,word\nx,aa\ny,ab\ny,cc\nx,cc\n" });
  expect([statuses(apart), apart.repeats.total]).toEqual([["holds"], 0]);
  expect(apart.neighbours.histogram).toEqual([{ distance: 2, count: 4 }]);
  const together = await checked({ ...settings, text: "box,word\nx,aa\ny,ab\ny,cb\n" });
  expect(together.verdicts[0].witness.group).toBe("box y");
});

test("repeats are reported though every property holds", async () => {
  const report = await checked({ text: "ab\ncd\nab\n", classes: ["prefix"] });
  expect(statuses(report)).toEqual(["holds"]);
  expect(report.repeats.listed.map(({ entries }) => entries.map(({ line }) => line))).toEqual([[1, 3]]);
});

test("a malformed question is not checked, and the others are", async () => {
  const questions = asking(
    "detects sbu:1",
    "detects rel:(a",
    "detects re:a",
    "is nothing",
    "detects rel:.* ./ε+",
    "is trajectory:1*0*",
  );
  expect(statuses(await checked({ text: "a\nab\n", questions }))).toEqual([
    "invalid",
    "invalid",
    "invalid",
    "invalid",
    "fails",
    "holds",
  ]);
});

test("running out of states is undecided, never holds", async () => {
  const report = await checked({ text: "re:(a{9}|b{9})*", questions: asking("detects sub:8") }, { maxStates: 40 });
  expect(statuses(report)).toEqual(["undecided"]);
});

test("an expression without its prefix gets a notice", async () => {
  expect((await checked({ text: "[ab]*" })).notices.join()).toContain("an expression starts with re:");
});

test("a list may start with a word that looks like an expression", async () => {
  expect((await checked({ text: "re:do\nundo\n" })).subject).toBe("2 words, from a plain list");
});

test("a file is read as bytes", async () => {
  const file = new File([gzipSync("car\ncarpet\n")], "words.gz");
  expect(statuses(await checked({ classes: ["prefix"] }, { file }))).toEqual(["fails"]);
});

test.each([
  [{ text: "re:😀(?=a)" }, "(", /column 5: .*look/i],
  [{ text: "re:a\\" }, "\\", /column 5/],
  [{ text: "@DFA 1\n0 a 1\n0 b\n" }, "0 b", /line 3/],
  [{ text: "ACGT\nACNT\n", alphabet: "[ACGT]" }, "ACNT", /line 2, column 3/],
])("the error in %j is placed", async (settings, marked, message) => {
  const problem = await problemIn(checked(settings));
  expect(problem.message).toMatch(message);
  expect(settings.text.slice(problem.span.from, problem.span.to)).toBe(marked);
});

test.each([
  [{ text: "rel:a/b" }, /expected a language/],
  [{ text: "a\nb\n", alphabet: "abc" }, /^Alphabet: /],
  [{ text: "a\nb\n", take: "two" }, /whole number/],
])("%j is refused", async (settings, message) => {
  expect((await problemIn(checked(settings))).message).toMatch(message);
});

test("the CSV has every kind of row, and no formula", async () => {
  const settings = {
    text: "=a\n=a=a\n=a\n",
    classes: ["prefix", "uniquely-decodable"],
    questions: asking("detects sub:1"),
  };
  const rows = reportCsv(await checked(settings)).split("\n");
  expect(rows.slice(1, 3)).toEqual(["no repeats,fails,1,,'=a,1,,'=a,3,,", "is prefix,fails,1,,'=a=a,2,,'=a,1,,"]);
  expect(rows[3]).toMatch(/^is uniquely-decodable,fails,.*'=a \| =a/);
  expect(rows.slice(4)).toEqual(["detects sub:1,holds,,,,,,,,,", ""]);
});
