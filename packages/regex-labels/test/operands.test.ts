import { Alphabet, LblError, MismatchError } from "@lbl/core";
import { pairingSpecs } from "@lbl/pairing-specs";
import { setSpecs } from "@lbl/set-specs";
import { describe, expect, it } from "vitest";
import * as library from "../src/index.js";

const { ExpressionFactory, derivativesByLabel, derivativesByWord, formatExpression, parseExpression, thompson } =
  library;
const labels = setSpecs(Alphabet.of("abc"));
const pairs = pairingSpecs(Alphabet.of("abcxyz"));
const expression = parseExpression(labels, "ab*");

describe("operands of the wrong kind", () => {
  it.each(Object.entries(library).filter(([, value]) => value !== ExpressionFactory))("%s refuses them", (_, call) => {
    for (const wrong of [undefined, null, 3, "ab", /ab/, [], {}]) expect(() => call(wrong, "a")).toThrow(MismatchError);
  });

  it("are refused in later places too", () => {
    const factory = new ExpressionFactory(labels);
    const calls = [
      () => parseExpression(labels, /abc/),
      () => parseExpression(labels, "a", { notation: "posix" }),
      () => new ExpressionFactory(Alphabet.of("a")),
      () => factory.label("a"),
      () => factory.union(expression),
      () => factory.concat(["a"]),
      () => factory.star(thompson(expression)),
      () => derivativesByLabel(expression, "a"),
      () => derivativesByWord(expression, /a/),
      () => derivativesByWord(parseExpression(pairs, "a/b"), "a"),
      () => library.flattenGraph(thompson(expression)),
      () => library.flattenExpression(expression),
    ];
    for (const call of calls) expect(call).toThrow(LblError);
  });

  it("do not include a word given as text", () => {
    const after = (word) => derivativesByWord(expression, word).map((each) => formatExpression(each));
    expect([after("ab"), after(["a"]), after("q")]).toEqual([["b*"], ["b*"], []]);
  });
});

describe("a slash between groups", () => {
  it.each([
    ["(abc)/(x|yz)", "a/ε b/ε c/ε (ε/x | ε/y ε/z)"],
    ["(ab)/(xyz)", "a/x b/y ε/z"],
    ["c a / (xy)*", "c (a/x ε/y)*"],
    ["(a+)/[xy] c", "a/ε+ ε/[xy] c"],
    ["()/(xy)", "ε/x ε/y"],
    ["(ab)/()", "a/ε b/ε"],
    ["(ab)/= c", "a b c"],
    ["(..)/(.)", "./. ./ε"],
    ["(ab)/∅", "∅"],
  ])("reads %s as %s", (text, meaning) => {
    expect(formatExpression(parseExpression(pairs, text))).toBe(formatExpression(parseExpression(pairs, meaning)));
  });

  it.each([
    ["a*/b", /column 3.*before \//],
    ["(ab)/", /column 6.*after \//],
    ["(ab)/|c", /column 6.*after \//],
    ["(a/b)/(c)", /column 6.*must be languages/],
    ["(ab)/c/a", /column 5.*must be languages/],
    ["(a/b)/=", /must be languages/],
    ["(ab)/(c)!=", /must follow a pair/],
  ])("refuses %s", (text, message) => expect(() => parseExpression(pairs, text)).toThrow(message));
});
