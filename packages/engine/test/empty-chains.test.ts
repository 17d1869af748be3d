import { Alphabet, Budget, graphOf } from "@lbl/core";
import { EPSILON, setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { wordsUpTo } from "../../properties/test/oracle.js";
import { withoutEmptyChains } from "../src/empty-chains.js";
import { accepts } from "./oracle.js";

it("keeps the words when it drops empty moves, and the edges that they make needless", () => {
  const [labelSet, words, state] = [setSpecs(Alphabet.of("ab")), wordsUpTo("ab", 4), fc.nat(6)];
  const emptyMove = fc.tuple(fc.nat(5), fc.nat(2)).map(([p, jump]) => [p, EPSILON, Math.min(6, p + 1 + jump)] as const);
  const edge = fc.tuple(state, fc.constantFrom([97, 98], [98, 99]), state);
  const parts = fc.tuple(fc.array(emptyMove, { minLength: 1, maxLength: 6 }), fc.array(edge, { minLength: 4 }), state);
  fc.assert(
    fc.property(parts, ([emptyMoves, edges, final]) => {
      const automaton = graphOf(labelSet, {
        states: 7,
        initial: [0],
        final: [final],
        edges: [...emptyMoves, ...edges],
      });
      const plain = withoutEmptyChains(automaton, new Budget());
      expect(plain?.labels).not.toContain(EPSILON);
      expect(plain && words.filter(accepts(plain))).toEqual(words.filter(accepts(automaton)));
    }),
    { numRuns: 300 },
  );
});
