import {
  checkEquivalent,
  checkSubset,
  complement,
  determinize,
  difference,
  intersect,
  minimize,
  removeEpsilon,
  reverse,
} from "@lbl/automata";
import {
  Alphabet,
  Budget,
  BudgetError,
  MismatchError,
  edgesFrom,
  graphOf,
  mapLabels,
  productAlgebra,
  sequenceMonoid,
  union,
} from "@lbl/core";
import { pairingSpecs } from "@lbl/pairing-specs";
import { wordLabels } from "@lbl/plain-labels";
import { parseExpression, thompson } from "@lbl/regex-labels";
import { EPSILON, setSpecs } from "@lbl/set-specs";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { elementsOf, graphsOf, spans } from "./spans.js";

const short = (graph) => elementsOf<unknown, string>(graph, (word) => word.length <= 3);
const graphFrom = (labelSet, text: string) => thompson(parseExpression(labelSet, text));
const span = fc.option(
  fc.tuple(fc.nat(4), fc.nat(4)).map((ends) => ends.sort()),
  { freq: 6 },
);

describe.each([false, true])("an algebra that is untidy: %s", (isUntidy) => {
  const labelSet = spans(4, isUntidy);
  const graphs = graphsOf(labelSet, span, 4, false);
  const everything = short(graphFrom(labelSet, "[0..4]*"));

  it("builds the automata that the definitions ask for", () => {
    fc.assert(
      fc.property(graphs, graphs, (a, b) => {
        const [ofA, ofB] = [short(a), new Set(short(b))];
        for (const same of [determinize(a), minimize(a), removeEpsilon(a)]) expect(short(same)).toEqual(ofA);
        expect(short(complement(b))).toEqual(everything.filter((word) => !ofB.has(word)));
        expect(short(difference(a, b))).toEqual(ofA.filter((word) => !ofB.has(word)));
        expect(short(intersect(a, b))).toEqual(ofA.filter((word) => ofB.has(word)));
        expect(short(reverse(a))).toEqual(ofA.map((word) => [...word].reverse().join("")).sort());
        const smallest = minimize(a);
        const asSpecs = mapLabels(a, setSpecs(Alphabet.ascii()), (label) => [
          label ? [label[0], label[1] + 1] : EPSILON,
        ]);
        expect(smallest.stateCount).toBe(minimize(asSpecs).stateCount);
        for (let state = 0; state < smallest.stateCount; state++) {
          const targets = (x: string) =>
            edgesFrom(smallest, state)
              .filter(({ label }) => labelSet.contains(label, x))
              .map(({ target }) => target);
          for (const x of "01234") expect(new Set(targets(x)).size).toBeLessThan(2);
        }
      }),
      { numRuns: 50 },
    );
  });

  it("finds a shortest word that tells two automata apart", () => {
    fc.assert(
      fc.property(graphs, graphs, (a, b) => {
        const ofB = new Set(short(b));
        const only = short(a).filter((word) => !ofB.has(word));
        const word = checkSubset(a, b).witness?.word;
        if (only.length === 0) expect(word?.length ?? Infinity).toBeGreaterThan(3);
        else expect(only.filter(({ length }) => only.every((other) => other.length >= length))).toContain(word);
        expect(checkEquivalent(union(a, b), minimize(union(b, a))).holds).toBe(true);
      }),
      { numRuns: 60 },
    );
  });
});

describe("the cost", () => {
  const statesFor = (last: number) => {
    const budget = new Budget();
    minimize(graphFrom(spans(last), `([0..${last - 3}] | [3..${last}])* [5..${last - 1}]`), { budget });
    return budget.states;
  };
  it("does not depend on the number of elements", () => expect(statesFor(60_000)).toBe(statesFor(10)));

  it("follows the edges of many overlapping labels to one state", () => {
    const edges = Array.from({ length: 2000 }, (_, i) => [0, [i, i + 2000], 1] as const);
    const many = graphOf(spans(9999), { initial: [0], final: [1], edges });
    const budget = new Budget({ maxStates: 100_000 });
    expect(checkEquivalent(minimize(many, { budget }), graphFrom(many.labelSet, "[0..3999]"), { budget }).holds).toBe(
      true,
    );
  });

  it("merges the states of a graph with many labels, and keeps its words", () => {
    const labelSet = spans(199);
    const padding = graphOf(labelSet, {
      initial: [],
      final: [],
      edges: Array.from({ length: 100 }, (_, i) => [0, [100 + i, 199], 0] as const),
    });
    fc.assert(
      fc.property(graphsOf(labelSet, span, 5, false), (a) => {
        expect(short(minimize(union(a, padding)))).toEqual(short(a));
      }),
      { numRuns: 60 },
    );
    const tagged = Array.from({ length: 1000 }, (_, i) => `[${i}..${i + 1000}] [${i % 2}..${i % 2}]`).join("|");
    expect(minimize(graphFrom(spans(9999), tagged), { budget: new Budget({ maxStates: 60_000 }) }).stateCount).toBe(5);
  });

  const bit = { all: [3], intersect: (a, b) => [a & b].filter(Boolean), subtract: (a, b) => [a & ~b].filter(Boolean) };
  const keys = Array.from({ length: 40 }, (_, i) => `f${i}`);
  const flags = {
    name: "flags",
    monoid: sequenceMonoid(),
    neutral: null,
    format: (label) => JSON.stringify(label),
    read: () => undefined,
    contains: (label, word) =>
      label ? word.length === 1 && keys.every((key, i) => label[key] & word[0][i]) : word.length === 0,
    elements: (label) => [label ? [keys.map((key) => label[key] & -label[key])] : []],
    isAtomic: () => true,
    algebra: productAlgebra(Object.fromEntries(keys.map((key) => [key, bit]))),
  };
  const withFlag = (key: string) => ({ ...flags.algebra.all[0], [key]: 1 });

  it("is that of each state's own minterms", () => {
    const chain = graphOf(flags, { initial: [0], final: [40], edges: keys.map((key, i) => [i, withFlag(key), i + 1]) });
    expect(checkEquivalent(complement(complement(chain)), minimize(chain)).holds).toBe(true);
  });

  it("counts minterms against the budget", () => {
    const fan = graphOf(flags, {
      initial: [0],
      final: keys.map((_, i) => i + 1),
      edges: keys.map((key, i) => [0, withFlag(key), i + 1]),
    });
    expect(() => determinize(fan, { budget: new Budget({ maxStates: 5000 }) })).toThrow(BudgetError);
  });
});

describe("an operand that is not understood", () => {
  const alphabet = Alphabet.of("abc");
  const strangers: [unknown, RegExp][] = [
    [graphFrom(pairingSpecs(alphabet), "a/b"), /pairing-specs, which stands for pairs/],
    [graphFrom(wordLabels(alphabet), '<"ab">'), /lacks the member algebra/],
    [graphFrom({ ...spans(4), algebra: { all: [], intersect: () => [] } }, "[0..1]"), /lacks algebra.subtract/],
    [graphFrom(spans(4), "[0..7]"), /holds "5", but algebra.all does not/],
    ["abc", /but got a string/],
  ];
  it.each([determinize, minimize, complement, difference, intersect, checkSubset, checkEquivalent])(
    "is refused by $name",
    (operation) => {
      for (const [operand, message] of strangers) {
        const call = () => operation(operand, operation.length === 2 ? operand : undefined);
        expect(call).toThrow(MismatchError);
        expect(call).toThrow(message);
      }
    },
  );

  it("is reversed after its long labels are split", () => {
    const words = elementsOf(reverse(graphFrom(wordLabels(alphabet), '<"ab"> <"c">')));
    expect(words.map((word) => alphabet.decode(word))).toEqual(["cba"]);
  });
});
