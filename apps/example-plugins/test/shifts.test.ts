import { symbolSetOf } from "@lbl/core";
import { labelSetLaws, operationLaws } from "@lbl/laws";
import { product } from "@lbl/product";
import { parseExpression, thompson } from "@lbl/regex-labels";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { caseChange, shiftText } from "../src/letter-case.js";
import { shift, shiftComposition, shifts } from "../src/shifts.js";

const symbols = fc.integer({ min: 0, max: 6 });
const labels = fc
  .tuple(fc.array(symbols), fc.integer({ min: -2, max: 2 }))
  .map(([set, by]) => shift(symbolSetOf(set), by));
const words = fc.array(symbols, { maxLength: 2 });

describe.each([
  ["shifts", labelSetLaws(shifts, { labels, elements: fc.tuple(words, words) })],
  ["shiftComposition", operationLaws(shiftComposition, { left: labels, right: labels })],
])("%s", (_, laws) => {
  test.each(laws)("$name", (law) => expect(() => law.check()).not.toThrow());
});

const [lower, upper] = [caseChange("lower"), caseChange("upper")];
const letters = Array.from({ length: 0x20000 }, (_, i) => String.fromCodePoint(i)).filter((each) =>
  /\p{Lu}|\p{Lt}/u.test(each),
);

test("lower-casing Unicode takes tens of edges", () => {
  expect(lower.edgeCount).toBeLessThan(100);
  const text = letters.filter((letter) => letter !== "İ").join(" ");
  expect(shiftText(lower, text)).toBe(text.toLowerCase());
});

test("shifts compose through the generic product", () => {
  const folding = product(shiftComposition, upper, lower);
  expect(folding.stateCount).toBe(1);
  expect(shiftText(folding, "ſς Kµ 𐐀ß")).toBe("sσ kμ 𐐨ß");
  const rot13 = thompson(parseExpression(shifts, "([61-6d]+13 | [6e-7a]-13)*"));
  expect(shiftText(product(shiftComposition, lower, rot13), "Hello")).toBe("uryyb");
  expect(shiftText(rot13, "Hello")).toBeUndefined();
});
