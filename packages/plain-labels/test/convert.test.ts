import { Alphabet, LimitError } from "@lbl/core";
import { pairingSpecs, relates } from "@lbl/pairing-specs";
import {
  fromSymbolPairs,
  fromSymbols,
  symbolPairs,
  symbols,
  toSymbolPairs,
  toSymbols,
  wordLabels,
} from "@lbl/plain-labels";
import { derivativeGraph, parseExpression } from "@lbl/regex-labels";
import { checkEquivalent, setSpecs } from "@lbl/set-specs";
import { expect, test } from "vitest";

const abc = Alphabet.of("abc");
const graph = (labelSet, text: string) => derivativeGraph(parseExpression(labelSet, text));
const labelsOf = ({ labels, labelSet }) => labels.map((label) => labelSet.format(label)).sort();

test("set specs become symbols and come back with the same language", () => {
  const automaton = graph(setSpecs(abc), "[^a]*.|ab");
  const plain = toSymbols(automaton);
  expect(labelsOf(plain)).toEqual(["a", "b", "c"]);
  expect(checkEquivalent(fromSymbols(plain, setSpecs(abc)), automaton)).toEqual({ holds: true });
});

test("long labels are split on the way", () => {
  const converted = fromSymbols(toSymbols(graph(wordLabels(abc), '<"abc">*')), setSpecs(abc));
  expect(checkEquivalent(converted, graph(setSpecs(abc), "(abc)*"))).toEqual({ holds: true });
});

test("pairing specs become symbol pairs and come back", () => {
  const plain = toSymbolPairs(graph(pairingSpecs(abc), "[ab]/[ab]!= | c/= | a/ε"));
  expect(labelsOf(plain)).toEqual(["a/b", "a/ε", "b/a", "c/c"]);
  expect(labelsOf(toSymbolPairs(fromSymbolPairs(plain, pairingSpecs(abc))))).toEqual(labelsOf(plain));
});

test("named symbols keep their names when two alphabets become one", () => {
  const [english, french] = [Alphabet.of(["one", "two"]), Alphabet.of(["deux", "un"])];
  const both = english.union(french);
  const transducer = fromSymbolPairs(graph(symbolPairs(english, french), "\\<one>/\\<un>"), pairingSpecs(both));
  expect(relates(transducer, both.encode(["one"]), both.encode(["un"]))).toBe(true);
  expect(relates(transducer, both.encode(["deux"]), both.encode(["one"]))).toBe(false);
});

test("a symbol that the target lacks is an error", () => {
  expect(() => fromSymbols(graph(symbols(abc), "c"), setSpecs(Alphabet.of("ab")))).toThrow(/^the symbol "c" is not in/);
});

test("an expansion that is too large is refused before it is built", () => {
  expect(() => toSymbols(graph(setSpecs(abc), "."), { maxEdges: 2 })).toThrow(LimitError);
  expect(() => toSymbols(graph(setSpecs(Alphabet.open()), "."))).toThrow(LimitError);
  expect(() => toSymbolPairs(graph(pairingSpecs(Alphabet.unicode()), "./."))).toThrow(LimitError);
});
