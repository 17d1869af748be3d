import { Alphabet, Budget, BudgetError, MismatchError, checkEmpty, edgesOf, graphOf } from "@lbl/core";
import { lazyProduct, product } from "@lbl/product";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { distinct, elementsOf, graphsOver, pairSets, shortStrings, stringSets } from "../../core/test/finite-sets.js";

/** The operation on finite sets that an operation on elements gives. Each result is a label of its own. */
function lifted(name: string, [left, right, result], onElements, [leftTape, rightTape]) {
  const keyBy = (tape) => (label) => (label.length === 1 ? (tape(label[0]).codePointAt(0) ?? -1) : undefined);
  const onLabels = (a, b) =>
    a.flatMap((x) => b.map((y) => onElements(x, y))).map((value) => (value === undefined ? [] : [value]));
  return {
    name,
    left,
    right,
    result,
    onElements,
    onLabels,
    joinKeys: { left: keyBy(leftTape), right: keyBy(rightTape) },
  };
}

const [whole, input, output] = [(text) => text, (pair) => pair[0], (pair) => pair[1]];
const intersection = lifted("intersect", [stringSets, stringSets, stringSets], (x, y) => (x === y ? x : undefined), [
  whole,
  whole,
]);
const restriction = lifted("restrict", [pairSets, stringSets, pairSets], (x, y) => (x[0] === y ? x : undefined), [
  input,
  whole,
]);
const composition = lifted(
  "compose",
  [pairSets, pairSets, pairSets],
  (x, y) => (x[1] === y[0] ? [x[0], y[1]] : undefined),
  [output, input],
);

const languages = graphsOver(stringSets, shortStrings, true);
const relations = graphsOver(pairSets, fc.tuple(shortStrings, shortStrings), true);
const path = (labelSet, ...elements) =>
  graphOf(labelSet, { initial: [0], final: [elements.length], edges: elements.map((each, i) => [i, [each], i + 1]) });
const cycle = (length: number) =>
  graphOf(stringSets, {
    initial: [0],
    final: [1],
    edges: Array.from({ length }, (_, i) => [i, ["a"], (i + 1) % length]),
  });

/** The reachable part of a lazy graph. */
function built(lazy) {
  const states = new Set(lazy.initial);
  const edges = [];
  for (const state of states) {
    for (const { source, label, target } of lazy.edgesFrom(state)) {
      expect([source, label.length > 0]).toEqual([state, true]);
      edges.push([source, label, target]);
      states.add(target);
    }
  }
  return graphOf(lazy.labelSet, { initial: lazy.initial, final: [...states].filter(lazy.isFinal), edges });
}

describe.each([
  ["intersection", intersection, languages, languages],
  ["restriction", restriction, relations, languages],
  ["composition", composition, relations, relations],
])("the product under %s", (_, op, lefts, rights) => {
  it("is the operation on the elements: built or lazy, with join keys or without", () => {
    fc.assert(
      fc.property(lefts, rights, (a, b) => {
        const values = op.onLabels(elementsOf(a), elementsOf(b)).flat();
        const expected = distinct(op.result.monoid, values);
        for (const each of [op, { ...op, joinKeys: undefined }]) {
          expect(elementsOf(product(each, a, b))).toEqual(expected);
          expect(elementsOf(built(lazyProduct(each, a, b)))).toEqual(expected);
        }
        expect(checkEmpty(lazyProduct(op, a, b)).holds).toBe(expected.length === 0);
      }),
      { numRuns: 200 },
    );
  });
});

describe("products", () => {
  it("are right on cycles, hold no neutral loop, and may be operands while lazy", () => {
    const cyclic = graphsOver(stringSets, shortStrings);
    const language = (graph) => elementsOf(graph, (text) => text.length <= 3);
    fc.assert(
      fc.property(cyclic, cyclic, cyclic, (a, b, c) => {
        const [x, y, z] = [a, b, c].map(language);
        const inner = () => lazyProduct(intersection, a, b);
        for (const result of [product(intersection, inner(), c), product(intersection, c, inner())]) {
          expect(language(result)).toEqual(x.filter((text) => y.includes(text) && z.includes(text)));
          expect([...edgesOf(result)].filter((e) => e.source === e.target && e.label[0] === "")).toEqual([]);
        }
      }),
      { numRuns: 50 },
    );
  });

  it("let either operand wait for an empty move of the other", () => {
    const [plain, delayed] = [path(stringSets, "0"), path(stringSets, "", "0")];
    expect(elementsOf(product(intersection, plain, delayed))).toEqual(["0"]);
    expect(elementsOf(product(intersection, delayed, plain))).toEqual(["0"]);
  });

  it("let an operand without edges wait for a deletion or an insertion", () => {
    expect(elementsOf(product(composition, path(pairSets, ["0", ""]), path(pairSets)))).toEqual([["0", ""]]);
    expect(elementsOf(product(composition, path(pairSets), path(pairSets, ["", "0"])))).toEqual([["", "0"]]);
  });

  it("split a long label, or refuse it", () => {
    const steps = path(stringSets, "0", "1");
    expect(elementsOf(product(intersection, path(stringSets, "01"), steps))).toEqual(["01"]);
    const unsplittable = path({ ...stringSets, split: undefined }, "01");
    expect(() => product(intersection, unsplittable, steps)).toThrow(/longer than one generator/);
    const lazy = { labelSet: stringSets, initial: [0], isFinal: () => false, edgesFrom: () => edgesOf(unsplittable) };
    expect(() => product(intersection, steps, lazy)).toThrow(/longer than one/);
  });

  it("split nothing under a homomorphism", () => {
    const tallies = { ...stringSets, split: undefined };
    const sum = lifted("add", [tallies, tallies, tallies], (x, y) => x + y, [() => "", () => ""]);
    expect(elementsOf(product({ ...sum, isHomomorphism: true }, path(tallies, "aa"), path(tallies, "aaa")))).toEqual([
      "aaaaa",
    ]);
  });

  it("try only the pairs of edges with equal join keys", () => {
    const edges = Array.from({ length: 200 }, (_, i) => [0, [String.fromCodePoint(0x100 + i)], 0]);
    const wide = graphOf(stringSets, { initial: [0], final: [0], edges });
    let calls = 0;
    const counted = { ...intersection, onLabels: (a, b) => (calls++, intersection.onLabels(a, b)) };
    expect([product(counted, wide, wide).edgeCount, calls]).toEqual([200, 201]);
  });

  it("make only the states that a search reaches, and say what they pair", () => {
    const budget = new Budget({ maxStates: 10 });
    const lazy = lazyProduct(intersection, cycle(100), cycle(101), { budget });
    expect(lazy.pairOf(checkEmpty(lazy).witness.path[0].target)).toEqual([1, 1]);
    expect(() => product(intersection, cycle(100), cycle(101), { budget })).toThrow(BudgetError);
    expect(product(intersection, cycle(100), cycle(101)).stateCount).toBe(10_100);
  });

  it.each([product, lazyProduct])("%o refuses another label set or alphabet on either side", (multiply) => {
    const good = path(stringSets, "a");
    for (const bad of [path(pairSets), path({ ...stringSets, alphabets: [Alphabet.ascii()] })]) {
      expect(() => multiply(intersection, good, bad)).toThrow(MismatchError);
      expect(() => multiply(intersection, bad, good)).toThrow(/^intersect: expected strings/);
    }
  });
});
