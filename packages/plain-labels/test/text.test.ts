import { Alphabet, InputError, parseLabel } from "@lbl/core";
import { symbolPairs, symbols, wordLabels } from "@lbl/plain-labels";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const alphabet = Alphabet.of(["a", "*", " ", "\n", "ε", "😀", "a>b"]);

test.each([
  ["a", "a"],
  ["*", "\\*"],
  [" ", "\\ "],
  ["\n", "\\u{A}"],
  ["ε", "\\ε"],
  ["😀", "😀"],
  ["a>b", "\\<a\\>b>"],
])("the symbol %j is written %s", (name, text) => {
  expect(symbols(alphabet).format(alphabet.symbolOf(name))).toBe(text);
  expect(parseLabel(symbols(alphabet), text)).toBe(alphabet.symbolOf(name));
});

test.each([
  [symbols(alphabet), "b", 'column 1: the symbol "b" is not in the alphabet'],
  [symbols(alphabet), "\\d", "column 1: a backslash must be followed by"],
  [symbols(alphabet), "\\u{110000}", "column 1: a backslash must be followed by"],
  [symbols(alphabet), "\\<a", "column 2: this < is never closed"],
  [symbolPairs(alphabet), "😀/b", 'column 3: the symbol "b" is not in the alphabet'],
  [wordLabels(alphabet), '<"ab">', 'column 1: the symbol "b" is not in the alphabet'],
  [wordLabels(alphabet), "<[1]>", 'column 1: "[1]" is not an element of words'],
  [wordLabels(alphabet), "<a>", 'column 1: "a" is not an element of words'],
])("bad text %# is refused with its place", (labelSet, text, message) => {
  expect(() => parseLabel(labelSet, text)).toThrow(message);
});

test("any text gives a label or an input error", () => {
  const texts = fc.array(fc.constantFrom(...'a😀ε\\u{}<>/`"[], F1\ud800')).map((characters) => characters.join(""));
  fc.assert(
    fc.property(fc.constantFrom(symbols, symbolPairs, wordLabels), texts, (labelsOver, text) => {
      try {
        expect(labelsOver(alphabet).read(text, 0)?.end ?? 0).toBeLessThanOrEqual(text.length);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { numRuns: 2000 },
  );
});
