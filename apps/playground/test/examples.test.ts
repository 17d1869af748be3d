import { expect, test } from "vitest";
import { EXAMPLES } from "../src/state/examples.js";
import { checked, explored } from "./run.js";

function opened(id, changes = {}) {
  const { view, settings } = EXAMPLES.find((example) => example.id === id).scene;
  return (view === "check" ? checked : explored)({ ...settings, ...changes });
}

test.each([
  ["barcodes", ["holds", "fails"]],
  ["passphrase", ["fails", "fails"]],
  ["sample-sheet", ["fails"]],
  ["identifiers", ["holds", "fails"]],
])("%s gives %j", async (id, statuses) => {
  expect((await opened(id)).verdicts.map(({ status }) => status)).toEqual(statuses);
});

test("Luhn misses only the swap of 0 and 9", async () => {
  const { verdicts } = await opened("luhn");
  expect(verdicts[0].status).toBe("holds");
  const marked = verdicts[1].witness.alignment[0].filter(({ kind }) => kind !== "same");
  expect(marked.map(({ first }) => first).sort()).toEqual(["0", "9"]);
});

test.each([
  ["substitutions", 3, 5],
  ["prefixes", 2, 3],
  ["no-011", 3, 7],
  ["squeeze", 4, 16],
])("the figure %s has %i states and %i edges", async (id, states, edges) => {
  expect((await opened(id)).sizes).toMatchObject({ states, edges });
});

test.each([
  ["prefixes", "abc", ["", "a", "ab"]],
  ["squeeze", "aabddcc", ["abddc"]],
  ["composition", "a", ["a", "b", "c"]],
])("%s turns %s into %j", async (id, word, words) => {
  expect((await opened(id, { word })).application.outputs.words).toEqual(words);
});

test.each(["", "0101", "011", "0011", "012011", "0121"])("no-011 judges %j", async (word) => {
  expect((await opened("no-011", { word })).application.accepted).toBe(!word.includes("011"));
});
