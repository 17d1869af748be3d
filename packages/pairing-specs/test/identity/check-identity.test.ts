import { Budget, BudgetError, graphOf, seededRandom } from "@lbl/core";
import { EPSILON } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { anyPair, checkIdentity, invert, pairingSpecs, type PairingSpec, type Transducer } from "../../src/index.js";
import { isIdentity, plainOf } from "../oracles.js";
import { allSpellings, chain, digits, expectPath, machine, overSmallAlphabets, transducers } from "../support.js";

const binary = digits(2);

function verdictOn(transducer: Transducer) {
  const decision = checkIdentity(transducer);
  if (decision.holds) return true;
  const { input, output, path } = decision.witness;
  expect(input).not.toEqual(output);
  expectPath(transducer, path, input, output);
  return false;
}

/** Machines whose edges all respect a delay given to each state, and one stray edge that may break them. */
const delayed = fc
  .record({
    edges: fc.array(fc.tuple(fc.nat(1000), fc.constantFrom("ε", "0", "1"), fc.boolean(), fc.nat(1)), {
      minLength: 10,
      maxLength: 40,
    }),
    stray: fc.option(fc.tuple(fc.nat(1000), fc.constantFrom("ε", ".", "0/ε", "ε/1", "0/1"), fc.nat(1000)), { freq: 2 }),
  })
  .map(({ edges, stray }) => {
    // Each delay has up to two states, so that equal delays are reached along different paths.
    const states = ["0"];
    const numberOf = (name: string) => (states.includes(name) ? states.indexOf(name) : states.push(name) - 1);
    const lines = edges.map(([from, read, writes, copy]) => {
      const source = from % states.length;
      const queue = states[source].slice(1) + read.replace("ε", "");
      const written = writes && queue !== "" ? queue[0] : "ε";
      return `${source} ${read}/${written} ${numberOf(copy + queue.slice(written === "ε" ? 0 : 1))}`;
    });
    for (let state = 0; state < states.length; state++) {
      if (states[state].length > 1)
        lines.push(`${state} ε/${states[state][1]} ${numberOf(`0${states[state].slice(2)}`)}`);
    }
    if (stray) lines.push(`${stray[0] % states.length} ${stray[1]} ${stray[2] % states.length}`);
    return machine(binary, [0], ...lines);
  });

describe("checkIdentity", () => {
  it("agrees with the test on the expansion", () => {
    const cases = fc.oneof(overSmallAlphabets(transducers), delayed, delayed.map(invert));
    fc.assert(
      fc.property(cases, (t) => verdictOn(t) === isIdentity(plainOf(t))),
      { numRuns: 3000 },
    );
  });

  it.each([1, 2, 3])("is right on every label over %i symbols under each delay", (size) => {
    const labelSet = pairingSpecs(digits(size));
    const [read, write] = [anyPair([48, 49], EPSILON), anyPair(EPSILON, [48, 49])];
    const ends = [labelSet.neutral, read, write];
    for (const label of allSpellings(digits(size))) {
      for (const [before, after] of ends.flatMap((a) => ends.map((b) => [a, b]))) {
        const edges = [before, label, after].map((each, i) => [i, each, i + 1] as const);
        const transducer = graphOf(labelSet, { initial: [0], final: [3], edges });
        expect(verdictOn(transducer)).toBe(isIdentity(plainOf(transducer)));
      }
    }
  });

  it("accepts a delay that is made up later", () => {
    expect(verdictOn(machine(binary, [2], "0 0/ε 1", "1 0 1", "1 ε/0 2"))).toBe(true);
  });

  it("tries a second symbol of a copy under a delay", () => {
    expect(verdictOn(chain(binary, "0/ε", ".", "ε/0"))).toBe(false);
  });

  it("ignores empty labels and states that lead nowhere", () => {
    expect(verdictOn(chain(binary, "0/0!=", "./ε"))).toBe(true);
    expect(verdictOn(machine(binary, [0], "0 . 0", "0 ./.!= 1", "1 ./ε 1"))).toBe(true);
  });

  it("compares delays of tens of thousands of symbols at every state of two long chains", () => {
    const length = 30_000;
    const random = seededRandom(1);
    const word = Array.from({ length }, () => 48 + random.below(2));
    const ladder = (flaw: number) => {
      const edges: [number, PairingSpec, number][] = [];
      for (let step = 0; step < 2 * length; step++) {
        for (const [from, to] of [[0, 0], [1, 1], ...(step >= length ? [[1, 0]] : [])]) {
          const symbol = word[step % length] ^ (from === 1 && step === flaw ? 1 : 0);
          const set = [symbol, symbol + 1];
          edges.push([
            2 * step + from,
            step < length ? anyPair(set, EPSILON) : anyPair(EPSILON, set),
            2 * step + 2 + to,
          ]);
        }
      }
      return graphOf(pairingSpecs(binary), { initial: [0, 1], final: [4 * length], edges });
    };
    expect([ladder(-1), ladder(12_345)].map((transducer) => checkIdentity(transducer).holds)).toEqual([true, false]);
  });

  it("stops at the first witness, and honours its budget", () => {
    const tail = Array.from({ length: 100 }, (_, i) => `${i} . ${i + 1}`);
    const options = () => ({ budget: new Budget({ maxStates: 10 }) });
    expect(checkIdentity(machine(binary, [1, 100], "0 0/1 1", ...tail), options()).holds).toBe(false);
    expect(() => checkIdentity(machine(binary, [100], ...tail), options())).toThrow(BudgetError);
  });
});
