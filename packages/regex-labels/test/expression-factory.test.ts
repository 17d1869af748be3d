import { Alphabet, InputError, MismatchError, parseLabel } from "@lbl/core";
import {
  ExpressionFactory,
  constantPart,
  formatExpression,
  labelsOf,
  parseExpression,
  sameExpression,
} from "@lbl/regex-labels";
import { setSpecs } from "@lbl/set-specs";
import { expect, test } from "vitest";
import { re, sets } from "./support.js";

test.each([
  ["a|b|a", "a|b"],
  ["(a|b)|(c|a)", "a|b|c"],
  ["a|∅", "a"],
  ["a∅b", "∅"],
  ["aε()b", "ab"],
  ["(ab)(c(ab))", "abcab"],
  ["a|ε", "a?"],
  ["a*|", "a*"],
  ["∅*", "ε"],
  ["∅+", "∅"],
  ["ε{3,}", "ε"],
  ["a{0}", "ε"],
  ["a{1}", "a"],
  ["(a*)*", "a*"],
  ["(a+)?", "a*"],
  ["(a?){2,3}", "a{0,3}"],
  ["(a{2})*", "(a{2})*"],
  ["(a?b?)+", "(a?b?)*"],
  ["a*a*", "a*"],
  ["a?a+a{2}", "a{3,}"],
])("%s is simplified to %s", (text, simplified) => {
  expect(formatExpression(re(text))).toBe(simplified);
});

test("equal expressions of one factory are one object", () => {
  const make = new ExpressionFactory(sets);
  const [a, b] = ["a", "b"].map((text) => make.label(parseLabel(sets, text)));
  const built = make.concat([make.star(make.union([a, b])), make.plus(a), make.optional(b)]);
  expect(make.adopt(re("(a|b)*a+b?"))).toBe(built);
  expect(make.concat([re("(a|b)*"), re("a+b?")])).toBe(built);
  expect(sameExpression(built, re("(b|a)*a+b?"))).toBe(false);
});

test("counts that agree in their low 32 bits stay apart", () => {
  const make = new ExpressionFactory(sets);
  expect(make.repeat(re("a"), 2 ** 32 + 2)).not.toBe(make.repeat(re("a"), 2));
  expect(make.repeat(re("a"), 0, 2 ** 32)).not.toBe(make.star(re("a")));
});

test("the size counts occurrences of labels, not distinct labels", () => {
  expect(["aa", "a{3}b*", "(ab){2,}", "(a|b){0,5}", "ε", "∅"].map((text) => re(text).size)).toEqual([
    2, 4, 4, 10, 0, 0,
  ]);
  expect(labelsOf(re("ab*a|.")).map((label) => sets.format(label))).toEqual(["a", "b", "."]);
});

test("the constant part is neutral exactly for nullable expressions", () => {
  expect(["a*b?", "a*b", "∅"].map((text) => constantPart(re(text)).kind)).toEqual(["neutral", "empty", "empty"]);
});

test("operands over another alphabet and senseless counts are refused", () => {
  const make = new ExpressionFactory(sets);
  expect(() => make.star(parseExpression(setSpecs(Alphabet.of("ab")), "a"))).toThrow(MismatchError);
  for (const [min, max] of [
    [2, 1],
    [-1, 1],
    [0.5, 1],
    [0, NaN],
    [Infinity, Infinity],
  ]) {
    expect(() => make.repeat(re("a"), min, max)).toThrow(InputError);
  }
});
