import {
  Alphabet,
  MismatchError,
  acceptsSequence,
  checkEmpty,
  edgesFrom,
  graphOf,
  wordPairMonoid,
  type Graph,
} from "@lbl/core";
import {
  elementIntersection,
  elementLabels,
  symbolComposition,
  symbolInputRestriction,
  symbolIntersection,
  symbolOutputRestriction,
  symbolPairs,
  symbols,
  wordLabels,
} from "@lbl/plain-labels";
import { pairComposition, product } from "@lbl/product";
import { parseExpression, thompson } from "@lbl/regex-labels";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const [letters, digits, signs] = ["ab", "01", "+-"].map((names) => Alphabet.of(names));
const symbolOf = (alphabet: Alphabet) => fc.constantFrom(alphabet.symbols[0], alphabet.symbols.at(-1) - 1, "ε");
const wordOf = (alphabet: Alphabet) =>
  fc.array(
    symbolOf(alphabet).filter((x) => x !== "ε"),
    { maxLength: 2 },
  );
const graph = (labelSet, text: string) => thompson(parseExpression(labelSet, text));

function acyclicGraphs(labelSet, labels) {
  const edge = fc
    .tuple(fc.nat(2), labels, fc.nat(1))
    .map(([source, label, skip]) => [source, label, source + 1 + skip]);
  const edges = fc.array(edge, { minLength: 3, maxLength: 8 });
  return edges.map((each) => graphOf(labelSet, { initial: [0], final: [2, 3, 4], edges: each }));
}

function elementsOf<B, M>(acyclic: Graph<B, M>): M[] {
  const { labelSet } = acyclic;
  const { monoid } = labelSet;
  const known: M[][] = [];
  const from = (state: number): M[] => {
    if (known[state]) return known[state];
    const elements = edgesFrom(acyclic, state).flatMap(({ label, target }) =>
      [...labelSet.elements(label)].flatMap((step) => from(target).map((rest) => monoid.concat(step, rest))),
    );
    if (acyclic.final[state] === 1) elements.push(monoid.neutral);
    return (known[state] = [...new Map(elements.map((each) => [monoid.format(each), each])).values()]);
  };
  return acyclic.initial.flatMap(from);
}

const [letter, digit, sign] = [letters, digits, signs].map(symbolOf);
const wordPairs = (a: Alphabet, b: Alphabet) => fc.tuple(wordOf(a), wordOf(b));
const wordComposition = pairComposition(
  wordLabels(letters),
  elementIntersection(wordLabels(digits)),
  wordLabels(signs),
);

test.each([
  ["∩", symbolIntersection(letters), letter, letter],
  ["∘", symbolComposition(letters, digits, signs), fc.tuple(letter, digit), fc.tuple(digit, sign)],
  ["↓", symbolInputRestriction(letters, digits), fc.tuple(letter, digit), letter],
  ["↑", symbolOutputRestriction(letters, digits), fc.tuple(letter, digit), digit],
  ["∩ on words", elementIntersection(wordLabels(letters)), wordOf(letters), wordOf(letters)],
  ["∘ on words", wordComposition, wordPairs(letters, digits), wordPairs(digits, signs)],
])("the product under %s has the operation's values on the elements", (_, op, leftLabels, rightLabels) => {
  const texts = (elements) => new Set(elements.filter((each) => each !== undefined).map(op.result.monoid.format));
  const operands = [acyclicGraphs(op.left, leftLabels), acyclicGraphs(op.right, rightLabels)] as const;
  fc.assert(
    fc.property(...operands, (left, right) => {
      const rights = elementsOf(right);
      const expected = elementsOf(left).flatMap((x) => rights.map((y) => op.onElements(x, y)));
      expect(texts(elementsOf(product(op, left, right)))).toEqual(texts(expected));
    }),
  );
});

test("↑ looks at the output side", () => {
  const [op, zeroToOne] = [symbolOutputRestriction(digits), graph(symbolPairs(digits), "0/1")];
  expect(checkEmpty(product(op, zeroToOne, graph(symbols(digits), "1"))).holds).toBe(false);
  expect(checkEmpty(product(op, zeroToOne, graph(symbols(digits), "0"))).holds).toBe(true);
});

test("the label 01 meets the path 0, 1", () => {
  const words = wordLabels(digits);
  const common = product(elementIntersection(words), graph(words, '<"01">'), graph(words, '<"0"><"1">'));
  expect(acceptsSequence(common, digits.encode("01"))).toBe(true);
});

test("composition refuses a middle alphabet that differs", () => {
  const first = graph(symbolPairs(letters, digits), "a/0");
  expect(() => product(symbolComposition(letters, digits, signs), first, first)).toThrow(MismatchError);
});

test("elements that are not sequences are not intersected", () => {
  const pairs = elementLabels(wordPairMonoid(letters), { name: "word pairs", parse: () => undefined });
  expect(() => elementIntersection(pairs)).toThrow("a product cannot intersect word pairs");
});
