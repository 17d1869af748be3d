import { expect, test } from "vitest";
import { EXAMPLES } from "../src/state/examples.js";
import { explored } from "./run.js";

function opened(id, changes = {}) {
  return explored({ ...EXAMPLES.find((example) => example.id === id).scene.settings, ...changes });
}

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
