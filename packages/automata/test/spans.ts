// A label set for tests, and oracles that walk its graphs element by element. A word is a string: 0 is "0", 1 is "1"…
import { graphOf, type Graph, type LabelSet } from "@lbl/core";
import * as fc from "fast-check";

export type Span = readonly [low: number, high: number] | null;

const letter = (value: number) => String.fromCharCode(48 + value);

/** The spans within 0..last. An untidy algebra gives empty and overlapping labels, as the contract allows. */
export function spans(last: number, isUntidy = false): LabelSet<Span, string> {
  const tidy = (labels) => (isUntidy ? labels : labels.filter(([low, high]) => low <= high));
  const outside = (a, b) => [
    [a[0], Math.min(a[1], b[0] - 1)],
    [Math.max(a[0], b[1] + 1), a[1]],
  ];
  const withOverlaps = (labels) =>
    isUntidy
      ? labels.flatMap(([low, high]) => [
          [low + 1, high],
          [low, high],
        ])
      : labels;
  return {
    name: "spans",
    monoid: {
      neutral: "",
      concat: (u, v) => u + v,
      equals: (u, v) => u === v,
      format: JSON.stringify,
      factorize: (u) => [...u],
    },
    neutral: null,
    format: (span) => (span ? `[${span[0]}..${span[1]}]` : "ε"),
    read(text, start) {
      if (text[start] === "ε") return { label: null, end: start + 1 };
      const match = /^\[(\d+)\.\.(\d+)\]/.exec(text.slice(start));
      return match ? { label: [Number(match[1]), Number(match[2])], end: start + match[0].length } : undefined;
    },
    contains: (span, word) =>
      span ? word.length === 1 && letter(span[0]) <= word && word <= letter(span[1]) : word === "",
    *elements(span) {
      if (!span) yield "";
      else for (let value = span[0]; value <= span[1]; value++) yield letter(value);
    },
    isAtomic: () => true,
    algebra: {
      all: withOverlaps([[0, last]]),
      intersect: (a, b) => tidy([[Math.max(a[0], b[0]), Math.min(a[1], b[1])]]),
      subtract: (a, b) => tidy(withOverlaps(outside(a, b))),
    },
  };
}

/** Spans that cut 0..9 into classes of one, two, three and four elements, or unions of those. */
export const digitSpans: fc.Arbitrary<Span> = fc.constantFrom(
  [0, 0],
  [0, 0],
  [1, 2],
  [1, 2],
  [3, 5],
  [6, 9],
  [0, 2],
  [1, 5],
  [5, 9],
  [1, 1],
);

/** Small graphs. An acyclic one spells no word longer than `states - 1`. */
export function graphsOf<B, M>(labelSet: LabelSet<B, M>, label: fc.Arbitrary<B>, states: number, isAcyclic: boolean) {
  const state = fc.nat(states - 1);
  const edges = fc.array(fc.tuple(state, label, state), { minLength: 2, maxLength: 2 * states });
  const forwards = (all) => all.filter(([p, , q]) => p !== q).map(([p, b, q]) => [Math.min(p, q), b, Math.max(p, q)]);
  return fc
    .record({ final: fc.array(state, { minLength: 1, maxLength: 2 }), edges: isAcyclic ? edges.map(forwards) : edges })
    .map((parts): Graph<B, M> => graphOf(labelSet, { ...parts, states, initial: [0] }));
}

/** What the paths of a graph spell, as far as `isSmall` allows. */
export function elementsOf<B, M>(graph: Graph<B, M>, isSmall: (element: M) => boolean = () => true): M[] {
  const { labelSet, firstEdge } = graph;
  const places = new Map(
    graph.initial.map((state) => [
      `${state} ${JSON.stringify(labelSet.monoid.neutral)}`,
      { state, spelled: labelSet.monoid.neutral },
    ]),
  );
  for (const { state, spelled } of places.values()) {
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      for (const step of labelSet.elements(graph.labels[graph.edgeLabel[edge]])) {
        const next = { state: graph.edgeTarget[edge], spelled: labelSet.monoid.concat(spelled, step) };
        if (isSmall(next.spelled)) places.set(`${next.state} ${JSON.stringify(next.spelled)}`, next);
      }
    }
  }
  const ends = [...places.values()].filter(({ state }) => graph.final[state] === 1);
  return [...new Map(ends.map(({ spelled }) => [JSON.stringify(spelled), spelled])).values()].sort();
}

/** Pairing labels of every kind over the spans of `side`. */
export const pairingsOver = (side: fc.Arbitrary<Span>) =>
  fc.oneof(
    side.map((left) => ({ kind: "copy" as const, left, right: left })),
    fc.record({ kind: fc.constant("differ" as const), left: side, right: side }),
    side.map((left) => ({ kind: "differ" as const, left, right: left })),
    fc.record({
      kind: fc.constant("any" as const),
      left: fc.option(side, { freq: 2 }),
      right: fc.option(side, { freq: 2 }),
    }),
  );
