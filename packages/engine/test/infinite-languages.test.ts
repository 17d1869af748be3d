import { Alphabet, alphabetOf, graphOf, symbolSetOf } from "@lbl/core";
import { copyOf, differing, invert, pairingSpecs, type Transducer } from "@lbl/pairing-specs";
import { CODE_CLASSES, METRICS, detects, is, propertyTransducer, type PairProperty } from "@lbl/properties";
import { derivativeGraph, parseExpression } from "@lbl/regex-labels";
import { fromWords, setSpecs, type Automaton } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import {
  automataOver,
  channels,
  listOf,
  overLetters,
  textOf,
  transducersOver,
} from "../../properties/test/arbitraries.js";
import { distanceOf, isPart, outputsOf, wordsUpTo } from "../../properties/test/oracle.js";
import { automatonDistance, checkAutomaton } from "../src/index.js";
import { accepts, altersWithin, relates } from "./oracle.js";

const relation = (text: string, letters: string) =>
  derivativeGraph(parseExpression(pairingSpecs(Alphabet.of(letters)), text));

/** The verdict, which must be that of the whole product, with a witness that `clash` confirms. */
function verdictOf(automaton: Automaton, property: PairProperty, transducer: Transducer, clash = relates(transducer)) {
  const decision = checkAutomaton(automaton, property);
  expect(decision.holds).toBe(!altersWithin(automaton, transducer));
  if (decision.holds) return true;
  const [u, v] = decision.witness.words.map(textOf);
  expect(u !== v && [u, v].every(accepts(automaton)) && clash(u, v), `${u} and ${v}`).toBe(true);
  return false;
}

const detectsAll = (automaton: Automaton, transducer: Transducer) =>
  verdictOf(automaton, detects(transducer), transducer);

/** Runs a test that gives a verdict, and demands that both verdicts come up. */
function assertBothWays<T>(cases: fc.Arbitrary<T>, numRuns: number, verdict: (each: T) => boolean) {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(cases, (each) => void verdicts.add(verdict(each))),
    { numRuns },
  );
  expect(verdicts.size).toBe(2);
}

const smallAutomata = overLetters(
  (letters) => fc.tuple(fc.constant(letters), automataOver(letters, false)),
  ["a", "ab", "abc"],
);

it("decides any transducer", () => {
  const cases = overLetters((letters) => fc.tuple(automataOver(letters, false), transducersOver(letters)));
  assertBothWays(cases, 1500, ([automaton, transducer]) => {
    const holds = detectsAll(automaton, transducer);
    expect(checkAutomaton(automaton, detects(invert(transducer))).holds).toBe(holds);
    return holds;
  });
});

it("decides channels and classes, in agreement with their definitions on short words", () => {
  assertBothWays(
    fc.tuple(smallAutomata, fc.oneof(channels, fc.constantFrom(...CODE_CLASSES))),
    400,
    ([[letters, automaton], asked]) => {
      const property = typeof asked === "string" ? is(asked) : detects(asked);
      const clash = (u: string, v: string) =>
        typeof asked === "string" ? isPart(asked, u, v) : outputsOf(asked, u, letters).has(v);
      const holds = verdictOf(automaton, property, propertyTransducer(property, alphabetOf(automaton)), clash);
      const short = holds ? wordsUpTo(letters, 3).filter(accepts(automaton)) : [];
      expect(short.some((u) => short.some((v) => u !== v && clash(u, v)))).toBe(false);
      return holds;
    },
  );
});

it("finds two words at the distance that it gives, and no closer ones", () => {
  const errors = { hamming: "sub", levenshtein: "edit", indel: "indel", osa: "osa" };
  assertBothWays(fc.tuple(smallAutomata, fc.constantFrom(...METRICS)), 300, ([[, automaton], metric]) => {
    const found = automatonDistance(automaton, metric);
    const closer = detects(`${errors[metric]}:${(found.distance ?? 7) - 1}`);
    expect(altersWithin(automaton, propertyTransducer(closer, alphabetOf(automaton)))).toBe(false);
    if (found.distance === null) return true;
    const [u, v] = found.words.map(textOf);
    expect([[u, v].every(accepts(automaton)), distanceOf(u, v, metric)]).toEqual([true, found.distance]);
    return false;
  });
});

it("decides wide automata, where steps are taken by halves", () => {
  const letters = "abcdefg";
  const rows = fc.oneof(
    ...[
      fc.array(fc.nat(7), { minLength: 7, maxLength: 7 }),
      fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 7, maxLength: 7 }),
    ].map((row) => fc.array(row, { minLength: 11, maxLength: 11 })),
  );
  const texts = [
    ".* ./.!= .*",
    "./.!= ./.!= [a-f]",
    "[a-e]/[c-g]!= a b",
    ". [^a]/[^b]!= [ab]",
    "./.!= [ace]/[aceg]!= g",
    "./. ./.!= a",
  ];
  assertBothWays(
    fc.tuple(rows, fc.constantFrom(...texts.map((text) => relation(text, letters)))),
    150,
    ([table, transducer]) => {
      // Words of three symbols, through two layers of eight states, of which the second has few ways out.
      const edges = table
        .slice(0, 9)
        .flatMap((row, p) => row.map((q, x) => [p, [97 + x, 98 + x], (p === 0 ? 1 : 9) + q] as const));
      const exits = table[9]
        .slice(0, 4)
        .map((q, i) => [9 + q, [97 + (table[10][i] % 7), 98 + (table[10][i] % 7)], 17] as const);
      return detectsAll(
        graphOf(setSpecs(Alphabet.of(letters)), { initial: [0], final: [17], edges: [...edges, ...exits] }),
        transducer,
      );
    },
  );
});

it("decides relations that copy and change symbols, where a node and its mirror image are one", () => {
  const set = fc.subarray([97, 98, 99], { minLength: 1 }).map(symbolSetOf);
  const label = fc.oneof(
    { arbitrary: set.map(copyOf), weight: 3 },
    { arbitrary: set.map((symbols) => differing(symbols, symbols)), weight: 3 },
    { arbitrary: fc.tuple(set, set).map(([input, output]) => differing(input, output)), weight: 1 },
  );
  const relations = fc
    .array(fc.tuple(fc.nat(2), label, fc.nat(2)), { minLength: 4, maxLength: 8 })
    .map((edges) => graphOf(pairingSpecs(Alphabet.of("abc")), { states: 3, initial: [0], final: [1, 2], edges }));
  assertBothWays(fc.tuple(automataOver("abc", false), relations), 1000, (each) => detectsAll(...each));
});

it.each([
  ["aa", "bb"],
  ["ba", "ab"],
])("keeps both orders of two states where only one goes on, from %s to %s", (from, to) => {
  expect(detectsAll(fromWords(listOf([from, to], "abc")), relation("./.!= [ab]/[bc]!=", "abc"))).toBe(false);
});
