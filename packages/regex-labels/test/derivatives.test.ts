import { parseLabel } from "@lbl/core";
import { wordLabels } from "@lbl/plain-labels";
import {
  ExpressionFactory,
  allDerivatives,
  constantPart,
  derivativeGraph,
  derivativesByLabel,
  derivativesByLabels,
  derivativesByWord,
  formatExpression,
  linearForm,
  parseExpression,
  thompson,
} from "@lbl/regex-labels";
import { accepts, checkEquivalent, intersectSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SET_ATOMS, abc, pairs, re, sets, textOf, texts, trees, wordsUpTo } from "./support.js";

const label = (text: string) => parseLabel(sets, text);
const expressions = trees(SET_ATOMS, 3).map((tree) => re(textOf(tree)));

test("the linear form lists each first label with what follows it", () => {
  const terms = linearForm(re("(ab|.)*c"));
  expect(terms.map((term) => [sets.format(term.label), formatExpression(term.derivative)])).toEqual([
    ["a", "b(ab|.)*c"],
    [".", "(ab|.)*c"],
    ["c", "ε"],
  ]);
});

test("an expression is its constant part plus its linear form", () => {
  fc.assert(
    fc.property(expressions, (expression) => {
      const make = expression.factory;
      const terms = linearForm(expression).map((term) => make.concat([make.label(term.label), term.derivative]));
      const sum = make.union([constantPart(expression), ...terms]);
      expect(checkEquivalent(thompson(sum), thompson(expression))).toEqual({ holds: true });
    }),
  );
});

test("a derivative by a label follows that very label, unless overlapping is asked for", () => {
  const overlaps = (own, given) => intersectSpecs(own, given) !== undefined;
  expect(texts(derivativesByLabel(re("ab|.c|aa*"), label("a")))).toEqual(["b", "a*"]);
  expect(texts(derivativesByLabel(re("ab|.c|bb"), label("a"), { overlaps }))).toEqual(["b", "c"]);
  expect(texts(derivativesByLabels(re("(a.){3}"), ["a", "ε", ".", "a"].map(label)))).toEqual([".a."]);
});

test("pairing specs have derivatives too", () => {
  const relation = parseExpression(pairs, ".* ./.!= .*");
  expect(texts(derivativesByLabel(relation, parseLabel(pairs, "./.≠")))).toEqual([".*"]);
  expect(texts(allDerivatives(relation))).toEqual([".* ./.!= .*", ".*"]);
});

test("each of all the derivatives is what its state of the graph accepts", () => {
  fc.assert(
    fc.property(expressions, (expression) => {
      const graph = derivativeGraph(expression);
      allDerivatives(expression).forEach((derivative, state) => {
        expect(checkEquivalent(thompson(derivative), { ...graph, initial: [state] })).toEqual({ holds: true });
      });
    }),
  );
});

test("the derivatives by a word make up the left quotient", () => {
  const suffixes = wordsUpTo(3).map((word) => abc.encode(word));
  fc.assert(
    fc.property(expressions, fc.constantFrom(...suffixes), (expression, word) => {
      const [whole, rest] = [expression, expression.factory.union(derivativesByWord(expression, word))].map((each) =>
        thompson(each),
      );
      expect(suffixes.filter((suffix) => accepts(rest, suffix))).toEqual(
        suffixes.filter((suffix) => accepts(whole, [...word, ...suffix])),
      );
    }),
  );
});

test("a word may end inside a long label", () => {
  const make = new ExpressionFactory(wordLabels(abc));
  const derivatives = derivativesByWord(make.star(make.label(abc.encode("abc"))), abc.encode("abcab"));
  expect(derivatives.map((each) => derivativesByWord(each, abc.encode("c"))[0].nullable)).toEqual([true]);
  expect(derivatives[0].nullable).toBe(false);
});
