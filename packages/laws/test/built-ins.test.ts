import { Alphabet, sequenceMonoid, symbolSetOf, symbolsOf, subtractSets, type LabelSet } from "@lbl/core";
import { labelSetLaws, operationLaws, type Law } from "@lbl/laws";
import {
  anyPair,
  composition,
  copyOf,
  differing,
  inputRestriction,
  outputRestriction,
  pairingSpecs,
} from "@lbl/pairing-specs";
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
import { pairComposition, pairInputRestriction, pairLabels, pairOutputRestriction } from "@lbl/product";
import { expressionLabels, parseExpression } from "@lbl/regex-labels";
import { EPSILON, intersection, setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";

function obeys(name: string, laws: Law[], numRuns = 100): void {
  describe(name, () => test.each(laws)("$name", (law) => expect(() => law.check({ numRuns })).not.toThrow()));
}

/** Generators over some symbols of an alphabet, and over the complements of their sets. */
function casesOver(alphabet: Alphabet, some = [...symbolsOf(alphabet.symbols)]) {
  const symbol = fc.constantFrom(...some);
  const listed = fc.array(symbol, { minLength: 1, maxLength: 4 }).map(symbolSetOf);
  const set = fc.oneof(
    listed,
    listed,
    listed.map((each) => subtractSets(alphabet.symbols, each)),
    fc.constant(alphabet.symbols),
  );
  const spec = fc.oneof({ arbitrary: set, weight: 4 }, { arbitrary: fc.constant(EPSILON), weight: 1 });
  const pairing = fc.oneof(
    fc.tuple(spec, spec).map(([input, output]) => anyPair(input, output)),
    set.map(copyOf),
    fc.tuple(set, set).map(([input, output]) => differing(input, output)),
  );
  const word = fc.array(symbol, { maxLength: 3 });
  const plain = fc.constantFrom<number | "ε">(...some, "ε");
  return { spec, pairing, word, wordPair: fc.tuple(word, word), plain };
}

function expressionsOver<B, M>(labelSet: LabelSet<B, M>, labels: fc.Arbitrary<B>) {
  const { text } = fc.letrec<{ text: string }>((tie) => ({
    text: fc.oneof(
      { maxDepth: 2 },
      labels.map((label) => labelSet.format(label)),
      fc
        .tuple(tie("text"), fc.constantFrom("|", labelSet.separator ?? " "), tie("text"))
        .map((parts) => `(${parts.join("")})`),
      fc.tuple(tie("text"), fc.constantFrom("*", "?")).map(([inner, operator]) => `(${inner})${operator}`),
    ),
  }));
  return text.map((source) => parseExpression(labelSet, source));
}

const AWKWARD = [..." \n\0/\\|*+?()[]{}<>.^$-=!≠`\"'εe∅∀∃∄⊘0😀", "12", "two words", "a>b", "a\\", "__proto__"];
const open = Alphabet.open(AWKWARD);

describe.each(
  [
    ...["a", "ab", "abc", "abcde", AWKWARD].map((names) => [Alphabet.of(names), undefined] as const),
    [open, open.encode(["a", "b", "12", "two words"])] as const,
    [Alphabet.integers(0, 1e9), Alphabet.integers(0, 1e9).encode(["0", "9", "10", "1000000000"])] as const,
  ].map(([alphabet, some]) => ({ title: alphabet.toString(), alphabet, ...casesOver(alphabet, some && [...some]) })),
)("over $title", ({ alphabet, spec, pairing, word, wordPair, plain }) => {
  const maxElements = 30;
  obeys("set specs", labelSetLaws(setSpecs(alphabet), { labels: spec, elements: word }));
  obeys("∩", operationLaws(intersection(alphabet), { left: spec, right: spec, maxElements }));
  obeys("pairing specs", labelSetLaws(pairingSpecs(alphabet), { labels: pairing, elements: wordPair }));
  obeys("∘", operationLaws(composition(alphabet), { left: pairing, right: pairing, maxElements }), 50);
  obeys("↓", operationLaws(inputRestriction(alphabet), { left: pairing, right: spec, maxElements }), 50);
  obeys("↑", operationLaws(outputRestriction(alphabet), { left: pairing, right: spec, maxElements }), 50);
  obeys("symbols", labelSetLaws(symbols(alphabet), { labels: plain, elements: word }));
  obeys("words", labelSetLaws(wordLabels(alphabet), { labels: word, elements: word }));
});

describe("plain labels", () => {
  const [input, middle, output] = ["ab", "b01", "xy"].map((names) => Alphabet.of(names));
  const [x, y, z] = [input, middle, output].map((alphabet) => casesOver(alphabet));
  const [first, second] = [fc.tuple(x.plain, y.plain), fc.tuple(y.plain, z.plain)];
  obeys(
    "symbol pairs",
    labelSetLaws(symbolPairs(input, middle), { labels: first, elements: fc.tuple(x.word, y.word) }),
  );
  obeys("∩", operationLaws(symbolIntersection(middle), { left: y.plain, right: y.plain }));
  obeys("∘", operationLaws(symbolComposition(input, middle, output), { left: first, right: second }));
  obeys("↓", operationLaws(symbolInputRestriction(input, middle), { left: first, right: x.plain }));
  obeys("↑", operationLaws(symbolOutputRestriction(input, middle), { left: first, right: y.plain }));
  obeys("∩ on words", operationLaws(elementIntersection(wordLabels(input)), { left: x.word, right: x.word }));

  const sums = { neutral: 0, concat: (a, b) => a + b, equals: (a, b) => a === b, format: String };
  const numbers = elementLabels(sums, { name: "sums", parse: Number });
  obeys("sums", labelSetLaws(numbers, { labels: fc.nat(9), elements: fc.nat(9) }));
  const lists = elementLabels(sequenceMonoid<string>(), { name: "lists", parse: JSON.parse });
  const texts = fc.array(fc.string({ unit: "binary", maxLength: 3 }), { maxLength: 3 });
  obeys("lists of any text", labelSetLaws(lists, { labels: texts, elements: texts }));
});

describe.each([
  ["plain", Alphabet.of("ab")],
  ["awkward", Alphabet.of(" /`}")],
])("labels made of labels, over %s symbols", (_, alphabet) => {
  const { spec, pairing, word, wordPair } = casesOver(alphabet);
  const [sets, meet, words] = [setSpecs(alphabet), intersection(alphabet), wordLabels(alphabet)];
  const specPair = fc.tuple(spec, spec);
  obeys("pairs of set specs", labelSetLaws(pairLabels(sets, sets), { labels: specPair, elements: wordPair }));
  obeys("∘", operationLaws(pairComposition(sets, meet, sets), { left: specPair, right: specPair }), 50);
  obeys("↓", operationLaws(pairInputRestriction(meet, sets), { left: specPair, right: spec }), 50);
  obeys("↑", operationLaws(pairOutputRestriction(sets, meet), { left: specPair, right: spec }), 50);
  obeys("pairs of words", labelSetLaws(pairLabels(words, words), { labels: wordPair, elements: wordPair }));
  const wordComposition = pairComposition(words, elementIntersection(words), words);
  obeys("∘ on pairs of words", operationLaws(wordComposition, { left: wordPair, right: wordPair }), 50);
  const nested = { labels: fc.tuple(pairing, specPair), elements: fc.tuple(wordPair, wordPair), maxElements: 16 };
  obeys("pairs of pairs", labelSetLaws(pairLabels(pairingSpecs(alphabet), pairLabels(sets, sets)), nested));

  const maxElements = 12;
  const [expressions, expression] = [expressionLabels(sets), expressionsOver(sets, spec)];
  obeys("expressions", labelSetLaws(expressions, { labels: expression, elements: word, maxElements }), 50);
  const relations = { labels: expressionsOver(pairingSpecs(alphabet), pairing), elements: wordPair, maxElements };
  obeys("expressions over pairing specs", labelSetLaws(expressionLabels(pairingSpecs(alphabet)), relations), 30);
  const expressionPairs = { labels: fc.tuple(expression, expression), elements: wordPair, maxElements };
  obeys("pairs of expressions", labelSetLaws(pairLabels(expressions, expressions), expressionPairs), 30);
});
