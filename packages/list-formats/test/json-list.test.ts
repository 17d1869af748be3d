import * as fc from "fast-check";
import { expect, it } from "vitest";
import { read, wordsOf } from "./read.js";

it("reads back any array of strings", async () => {
  const words = fc.array(
    fc.string({ unit: fc.oneof(fc.constantFrom(...'"\\\n\0[],: #'), fc.string({ unit: "grapheme", maxLength: 1 })) }),
    { minLength: 1 },
  );
  await fc.assert(
    fc.asyncProperty(words, fc.constantFrom(0, 2), async (texts, indent) => {
      expect(await wordsOf(JSON.stringify(texts, null, indent), { normalize: "none" })).toEqual(texts);
    }),
  );
});

it("keeps the order of an object's keys, and keys that repeat", async () => {
  expect(await read('{"2": "b",\n "1": "a",\n\n "1": "c", "__proto__": "d", "labelSet": "e"}')).toMatchObject({
    format: "json",
    words: ["b", "a", "c", "d", "e"],
    names: ["2", "1", "1", "__proto__", "labelSet"],
    lines: [1, 2, 4, 4, 4],
  });
});

it.each([
  ['["a",\n 12]', "f:2:2"],
  ['```\n["a"]', "f:1:1"],
  ["[1, 2]", "f:1:2"],
  ['{"a": ["b"]}', "f:1:7"],
  ['[{"a": "b"}]', "f:1:2"],
  ['["😀" "b"]', "f:1:6"],
  ['["a", "b"', "f:1:10"],
  ['["a",,]', "f:1:6"],
  ['["\\x"]', "f:1:2"],
])("places the fault in %j", async (text, place) => {
  await expect(wordsOf(text)).rejects.toThrow(`${place}: expected`);
});

it.each([
  "export const tags = [\n  'tea', // hot\n  'g\\'in',\n] as const;",
  'const tags: readonly string[] = Object.freeze([`tea`, "g\'in"]);',
  "// saved today\nmodule.exports = ['tea', /* 'rum', */ \"g'in\"]",
  "export default [\n'tea',\n\"g'in\"\n]",
  "# drinks\nTAGS = (\n    'tea',\n    \"g'in\",\n)",
  "tags = {'tea', \"g'in\"}",
  "tags = {'a': 'tea', 'b': \"g'in\"}",
  "['tea', \"g'in\"]",
  'tags <- c("tea", "g\'in")',
])("reads the strings of %j", async (text) => {
  expect(await wordsOf(text)).toEqual(["tea", "g'in"]);
});

it.each(["a = ['x']\nb = ['y']", "import z\na = ['x',\n'y']", "a = ['x'\n'y']", "a = [`${x}`]", "a = ['x', y]"])(
  "refuses %j, which is more than an array",
  async (text) => {
    await expect(wordsOf(text)).rejects.toThrow(/expected.*--from list/);
  },
);
