import { InputError, LimitError, checkEmpty, expand, graphOf, parseLabel, splitLabels } from "@lbl/core";
import { assertLaws, labelSetLaws } from "@lbl/laws";
import { relates } from "@lbl/pairing-specs";
import { elementLabels } from "@lbl/plain-labels";
import { pairLabels } from "@lbl/product";
import {
  derivativeGraph,
  expressionLabels,
  flattenExpression,
  flattenGraph,
  formatExpression,
  parseExpression,
  sameExpression,
  thompson,
} from "@lbl/regex-labels";
import { accepts, checkEquivalent } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PAIR_ATOMS, SET_ATOMS, abc, pairs, re, sets, textOf, trees, unicode, wordsUpTo } from "./support.js";

const labels = expressionLabels(sets);
const expressionsOver = (labelSet, atoms) => trees(atoms, 2).map((tree) => parseExpression(labelSet, textOf(tree)));
const words = fc.constantFrom(...wordsUpTo(3)).map((word) => abc.encode(word));
const take = (elements, count: number) => {
  const found = [];
  for (const element of elements) if (found.push(element) === count) break;
  return found;
};

test("expressions over set specs and over pairing specs obey the laws of a label set", () => {
  const run = { numRuns: 25 };
  assertLaws(labelSetLaws(labels, { labels: expressionsOver(sets, SET_ATOMS), elements: words, maxElements: 20 }), run);
  const relations = {
    labels: expressionsOver(pairs, PAIR_ATOMS.slice(0, 5)),
    elements: fc.tuple(words, words),
    maxElements: 20,
  };
  assertLaws(labelSetLaws(expressionLabels(pairs), relations), run);
});

describe("contains", () => {
  test("agrees with the automaton", () => {
    fc.assert(
      fc.property(expressionsOver(sets, SET_ATOMS), words, (expression, word) => {
        expect(labels.contains(expression, word)).toBe(accepts(thompson(expression), word));
      }),
      { numRuns: 500 },
    );
  });

  test("agrees with the transducer, however the two tapes are out of step", () => {
    const relations = expressionLabels(pairs);
    expect(relations.contains(parseExpression(pairs, "a/ε+ ε/b+"), [abc.encode("aa"), abc.encode("bbb")])).toBe(true);
    fc.assert(
      fc.property(expressionsOver(pairs, PAIR_ATOMS), words, words, (expression, input, output) => {
        expect(relations.contains(expression, [input, output])).toBe(relates(thompson(expression), input, output));
      }),
      { numRuns: 500 },
    );
  });

  test("reads strings as words", () => {
    const monoid = {
      neutral: "",
      concat: (a, b) => a + b,
      equals: (a, b) => a === b,
      format: String,
      factorize: (a) => [...a],
    };
    const strings = elementLabels(monoid, { name: "strings", parse: (text) => text });
    const expression = parseExpression(strings, "<a😀>*");
    expect(["a😀a😀", "a😀a"].map((text) => expressionLabels(strings).contains(expression, text))).toEqual([
      true,
      false,
    ]);
  });

  test("in another monoid lists the elements, gives up on endless ones, or asks the caller", () => {
    const sums = { neutral: 0, concat: (a, b) => a + b, equals: (a, b) => a === b, format: String };
    const numbers = elementLabels(sums, { name: "sums", parse: Number });
    const [finite, evens] = ["(<2>|<-2>){2}", "<2>*"].map((text) => parseExpression(numbers, text));
    const listing = expressionLabels(numbers, { maxElements: 50 });
    expect([0, 2, 4].map((sum) => listing.contains(finite, sum))).toEqual([true, false, true]);
    expect(listing.contains(evens, 40)).toBe(true);
    expect(() => listing.contains(evens, 3)).toThrow(LimitError);
    expect(expressionLabels(numbers, { accepts: (_, sum) => sum % 2 === 0 }).contains(evens, 3)).toBe(false);
  });
});

describe("elements", () => {
  test("lists a finite label in full, each element once", () => {
    const listed = Array.from(labels.elements(re("(a|ab)(b|ε)?")), (word) => abc.decode(word));
    expect(listed.sort()).toEqual(["a", "ab", "abb"]);
  });

  test("is fair to every alternative, and does not wait for all prefixes of long elements", () => {
    const listed = (text: string) => take(expressionLabels(unicode).elements(parseExpression(unicode, text)), 30);
    expect(listed(".*a|b*c|dd")).toContainEqual([100, 100]);
    expect(listed(".{40}").map((word) => word.length)).toEqual(Array(30).fill(40));
  });

  test("lets a finite label be expanded, and refuses an endless one at once", () => {
    const edge = (text: string) => graphOf(labels, { initial: [0], final: [1], edges: [[0, re(text), 1]] });
    expect(
      expand(edge("a[bc]"))
        .labels.map((label) => labels.format(label))
        .sort(),
    ).toEqual(["<(ab)>", "<(ac)>"]);
    expect(() => expand(edge("ab*"))).toThrow(/endlessly many/);
  });
});

test("only labels of at most one step are atomic", () => {
  expect(["a", "(a|[bc])?", "ε", "ab", "a*", "a|bc"].map((text) => labels.isAtomic(re(text)))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

describe("the text of a label", () => {
  test("nests in expressions to any level", () => {
    const twice = expressionLabels(expressionLabels(unicode));
    const text = "<(<(a>|\\)>)>* <(b)>)> | <(<(<\\()>)>";
    const expression = parseExpression(twice, text);
    expect(formatExpression(expression)).toBe(text);
    expect(formatExpression(flattenExpression(flattenExpression(expression)))).toBe("(a>|\\)>)*b|<\\(");
    const paper = { notation: "paper" } as const;
    expect(sameExpression(parseExpression(twice, formatExpression(expression, paper), paper), expression)).toBe(true);
  });

  test("nests in a pair label", () => {
    const both = pairLabels(labels, labels);
    const expression = parseExpression(both, "(<(a|b)>/<(c*)>)*");
    expect(formatExpression(expression)).toBe("<(a|b)>/<(c*)>*");
    expect(expressionLabels(both).contains(expression, [abc.encode("ab"), abc.encode("ccc")])).toBe(true);
    expect(expressionLabels(both).contains(expression, [[], abc.encode("c")])).toBe(false);
  });

  test.each(["<(a", "<(a)", "<(a)b>"])("%s is refused", (text) => {
    expect(() => parseLabel(labels, text)).toThrow(InputError);
  });
});

test("flattening an expression, or any graph of it, gives one language", () => {
  fc.assert(
    fc.property(trees(["<(a*)>", "<(ab|c)>", "<(.)>", "<(b?)>", "<(∅)>", "<(ε)>"], 3), (tree) => {
      const expected = thompson(re(textOf(tree).replace(/[<>]/g, "")));
      const nested = parseExpression(labels, textOf(tree));
      const graphs = [thompson(nested), derivativeGraph(nested), splitLabels(thompson(nested))];
      for (const flat of [thompson(flattenExpression(nested)), ...graphs.map((graph) => flattenGraph(graph))]) {
        expect(checkEquivalent(flat, expected)).toEqual({ holds: true });
      }
      expect(checkEmpty(graphs[0]).holds).toBe(checkEmpty(expected).holds);
    }),
  );
});
