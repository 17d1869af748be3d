import { Alphabet, acceptsSequence, graphOf, symbolSetOf } from "@lbl/core";
import { check, detects } from "@lbl/independence";
import { checkIdentity, copyOf, differing, pairingSpecs, restrictInput, restrictOutput } from "@lbl/pairing-specs";
import { derivativeGraph, parseExpression } from "@lbl/regex-labels";
import { fromWords } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { automataOver, listOf, relationOf, textOf } from "../../properties/test/arbitraries.js";

const LETTERS = "abc";
const alphabet = Alphabet.of(LETTERS);
const set = fc.subarray([...alphabet.encode(LETTERS)], { minLength: 1 }).map(symbolSetOf);
const state = fc.nat(2);

/** Most are their own inverse. */
const label = fc.oneof(
  { arbitrary: set.map(copyOf), weight: 3 },
  { arbitrary: set.map((symbols) => differing(symbols, symbols)), weight: 3 },
  { arbitrary: fc.tuple(set, set).map(([input, output]) => differing(input, output)), weight: 1 },
);
const relations = fc
  .array(fc.tuple(state, label, state), { minLength: 4, maxLength: 8 })
  .map((edges) => graphOf(pairingSpecs(alphabet), { states: 3, initial: [0], final: [1, 2], edges }));

it("decides a relation that copies and changes symbols as the identity test does, on any automaton", () => {
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(automataOver(LETTERS, false), relations, (automaton, relation) => {
      const decision = check(automaton, detects(relation));
      verdicts.add(decision.holds);
      expect(decision.holds).toBe(checkIdentity(restrictOutput(restrictInput(relation, automaton), automaton)).holds);
      if (decision.holds) return;
      const [from, to] = decision.witness.words;
      expect(from).not.toEqual(to);
      expect(acceptsSequence(automaton, from) && acceptsSequence(automaton, to)).toBe(true);
      expect(relationOf(relation)(textOf(from), textOf(to))).toBe(true);
    }),
    { numRuns: 1000 },
  );
  expect(verdicts.size).toBe(2);
});

it.each([
  ["aa", "bb"],
  ["ba", "ab"],
])("keeps both orders of two states where only one goes on, from %s to %s", (from, to) => {
  const relation = derivativeGraph(parseExpression(pairingSpecs(alphabet), "./.!= [ab]/[bc]!="));
  const decision = check(fromWords(listOf([from, to], LETTERS)), detects(relation));
  expect(decision.holds ? [] : decision.witness.words.map(textOf)).toEqual([from, to]);
});
