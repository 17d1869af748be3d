import { Budget, BudgetError, graphOf, seededRandom, type Decision } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decideFunctional } from "../../src/identity/check-functional.js";
import { firstToFinish } from "../../src/identity/search.js";
import { checkFunctional, pairingSpecs, type FunctionalityWitness, type Transducer } from "../../src/index.js";
import { isFunction, plainOf } from "../oracles.js";
import { allSpellings, chain, digits, expectPath, machine, overSmallAlphabets, transducers } from "../support.js";

const binary = digits(2);

function verdictOn(transducer: Transducer, decision: Decision<FunctionalityWitness> = checkFunctional(transducer)) {
  if (decision.holds) return true;
  const { input, outputs, paths } = decision.witness;
  expect(outputs[0]).not.toEqual(outputs[1]);
  for (const run of [0, 1]) expectPath(transducer, paths[run], input, outputs[run]);
  return false;
}

function statesSpentOn(transducer: Transducer) {
  const budget = new Budget();
  expect(checkFunctional(transducer, { budget }).holds).toBe(true);
  return budget.states;
}

/** A random complete Mealy machine read from right to left. State 0 leads to all the others, and 1 is final. */
function reversedMealy(states: number, ...extraEdges: string[]) {
  const random = seededRandom(7);
  const edges = Array.from({ length: states }, (_, i) => [
    `0 ε ${i + 1}`,
    ...[0, 1, 2, 3].map((symbol) => `${1 + random.below(states)} ${symbol}/${random.below(4)} ${i + 1}`),
  ]);
  return machine(digits(4), [1], ...edges.flat(), ...extraEdges);
}

describe("checkFunctional", () => {
  it.each(["forwards", "backwards"] as const)("agrees with the test on the expansion, %s", (direction) => {
    fc.assert(
      fc.property(overSmallAlphabets(transducers), (transducer) => {
        const decision = firstToFinish([decideFunctional(transducer, direction, new Budget())]);
        expect(verdictOn(transducer, decision)).toBe(isFunction(plainOf(transducer)));
      }),
      { numRuns: 1500 },
    );
  });

  it("is right on every two parallel labels, however they are spelled", () => {
    const [labelSet, labels] = [pairingSpecs(binary), allSpellings(binary)];
    for (const [a, b] of labels.flatMap((first) => labels.map((second) => [first, second]))) {
      const transducer = graphOf(labelSet, {
        initial: [0],
        final: [1],
        edges: [
          [0, a, 1],
          [0, b, 1],
        ],
      });
      expect(verdictOn(transducer)).toBe(isFunction(plainOf(transducer)));
    }
  });

  it("decides whether outputs are unique, not whether inputs are", () => {
    expect([chain(binary, "./0"), chain(binary, "0/.")].map((t) => verdictOn(t))).toEqual([true, false]);
  });

  it("ignores pairs of runs that cannot end on the same input", () => {
    expect(verdictOn(machine(binary, [3], "0 ./ε 1", "1 0/ε 3", "0 ./.!= 2", "2 1/ε 3"))).toBe(true);
  });

  it("accepts runs that write the same word at different times", () => {
    const early = ["0 ε/1 1", "1 0/1 1", "1 1/ε 3"];
    expect(verdictOn(machine(binary, [3], ...early, "0 ε 2", "2 0/1 2", "2 1 3"))).toBe(true);
    expect(verdictOn(machine(binary, [3], ...early, "0 ε 2", "2 0/1 2", "2 1/0 3"))).toBe(false);
  });

  it("answers from the cheaper end", () => {
    expect(statesSpentOn(reversedMealy(1000))).toBeLessThan(20_000);
    expect(verdictOn(reversedMealy(1000, "500 0/ε 900"))).toBe(false);
  });

  it("does not pair up the moves that read nothing", () => {
    expect(statesSpentOn(chain(binary, ...Array<string>(3000).fill("ε/1")))).toBeLessThan(20_000);
  });

  it("visits the same states over 4 symbols as over a billion", () => {
    const [small, huge] = [4, 1e9].map((size) =>
      statesSpentOn(machine(digits(size), [3], "0 ./ε 1", "1 ./0 1", "1 0 3", "0 . 2", "2 . 2", "2 [^0]/1 3")),
    );
    expect(huge).toBe(small);
  });

  it("honours its budget", () => {
    expect(() => checkFunctional(reversedMealy(50), { budget: new Budget({ maxStates: 20 }) })).toThrow(BudgetError);
  });
});
