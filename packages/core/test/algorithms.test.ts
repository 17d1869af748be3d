import {
  Budget,
  BudgetError,
  LimitError,
  MismatchError,
  acceptsSequence,
  checkEmpty,
  concatenate,
  edgesFrom,
  edgesOf,
  expand,
  expandedEdgeCount,
  graphOf,
  mapLabels,
  splitLabels,
  star,
  trim,
  union,
  usefulStates,
  withNeutralLoops,
} from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  distinct,
  elementsOf,
  finiteSets,
  graphsOver,
  sequenceSets,
  shortStrings,
  stringSets,
  strings,
} from "./finite-sets.js";

const graphs = graphsOver(stringSets, shortStrings);
const isShort = (text: string) => text.length <= 4;
const language = (graph) => elementsOf(graph, isShort);
const joined = (xs: string[], ys: string[]) =>
  distinct(strings, xs.flatMap((x) => ys.map((y) => x + y)).filter(isShort));
const oneEdge = (labelSet, label) => graphOf(labelSet, { initial: [0], final: [1], edges: [[0, label, 1]] });

describe("rational operations", () => {
  it("union and concatenate agree with the operations on sets", () => {
    fc.assert(
      fc.property(graphs, graphs, graphs, (a, b, c) => {
        const [x, y, z] = [a, b, c].map(language);
        expect(language(union(a, b, c))).toEqual(distinct(strings, [...x, ...y, ...z]));
        expect(language(concatenate(a, b, c))).toEqual(joined(joined(x, y), z));
      }),
    );
  });

  it("star is any number of elements in a row", () => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const optional = ["", ...language(graph)];
        expect(language(star(graph))).toEqual([optional, optional, optional, optional].reduce(joined));
      }),
    );
  });

  it.each([union, concatenate])("%o refuses another label set", (operation) => {
    const other = oneEdge(finiteSets("other", strings), ["a"]);
    expect(() => operation(oneEdge(stringSets, ["a"]), other)).toThrow(MismatchError);
  });
});

describe("trim", () => {
  it("keeps the states between an initial and a final one, and so the elements", () => {
    const reaches = (graph) => elementsOf(mapLabels(graph, stringSets, () => [[""]])).length > 0;
    fc.assert(
      fc.property(graphs, (graph) => {
        const useful = [0, 1, 2, 3].map((state) => {
          const final = [0, 1, 2, 3].map((other) => Number(other === state));
          return Number(reaches({ ...graph, final }) && reaches({ ...graph, initial: [state] }));
        });
        const trimmed = trim(graph);
        expect([...usefulStates(graph)]).toEqual(useful);
        expect([trimmed.stateCount, language(trimmed)]).toEqual([useful.filter(Boolean).length, language(graph)]);
        expect(trim(trimmed)).toBe(trimmed);
      }),
    );
  });
});

describe("relabelling", () => {
  it("expand gives each element an edge of its own", () => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const expected = [...edgesOf(graph)].flatMap((edge) => edge.label.map((each) => ({ ...edge, label: [each] })));
        expect([...edgesOf(expand(graph))]).toEqual(expected);
        expect([expandedEdgeCount(graph), language(expand(graph))]).toEqual([expected.length, language(graph)]);
      }),
    );
  });

  it("expand refuses too many edges, even of an endless label, and a label set without singletons", () => {
    const endless = {
      ...stringSets,
      *elements() {
        for (;;) yield "a";
      },
    };
    expect(expand(oneEdge(stringSets, ["a", "b"]), { maxEdges: 2 }).edgeCount).toBe(2);
    expect(() => expand(oneEdge(stringSets, ["a", "b"]), { maxEdges: 1 })).toThrow(LimitError);
    expect(() => expand(oneEdge(endless, ["a"]), { maxEdges: 9 })).toThrow(/endlessly many/);
    expect(() => expand(oneEdge({ ...stringSets, singleton: undefined }, ["a"]))).toThrow(/singleton/);
  });

  it("withNeutralLoops gives each state one loop, and splitLabels makes labels atomic", () => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const [looped, split] = [withNeutralLoops(graph), splitLabels(graph)];
        const loops = [...edgesOf(looped)].filter(
          (e) => e.source === e.target && stringSets.format(e.label) === '[""]',
        );
        expect(loops.map((edge) => edge.source)).toEqual([0, 1, 2, 3]);
        expect(split.labels.every(stringSets.isAtomic)).toBe(true);
        expect([language(looped), language(split)]).toEqual([language(graph), language(graph)]);
      }),
    );
  });
});

describe("checkEmpty", () => {
  it("gives a shortest element and a path that spells it, for a built or a lazy graph", () => {
    fc.assert(
      fc.property(graphsOver(stringSets, fc.constantFrom("", "a", "b")), (graph) => {
        const isFinal = (state: number) => graph.final[state] === 1;
        const lazy = { labelSet: stringSets, initial: graph.initial, isFinal, edgesFrom: (p) => edgesFrom(graph, p) };
        const [decision, all] = [checkEmpty(graph), language(graph)];
        expect([decision.holds, checkEmpty(lazy)]).toEqual([all.length === 0, decision]);
        if (decision.holds) return;
        const { element, path } = decision.witness;
        expect(element.length).toBe(Math.min(...all.map((each) => each.length)));
        const start = path[0]?.source ?? graph.initial.find(isFinal);
        const states = [start, ...path.map((edge) => edge.target)];
        expect([graph.initial.includes(start), isFinal(states.at(-1))]).toEqual([true, true]);
        path.forEach((edge, i) => expect(edgesFrom(graph, states[i])).toContainEqual(edge));
        expect(path.map((edge) => edge.label).reduce(joined, [""])).toContain(element);
      }),
      { numRuns: 500 },
    );
  });

  it("stops at the first witness of an endless graph, or at the budget", () => {
    const counter = (last: number) => ({
      labelSet: stringSets,
      initial: [0],
      isFinal: (state: number) => state === last,
      edgesFrom: (source: number) => [{ source, label: ["a"], target: source + 1 }],
    });
    expect(checkEmpty(counter(50_000)).witness.element).toHaveLength(50_000);
    expect(() => checkEmpty(counter(-1), { budget: new Budget({ timeoutMs: 0 }) })).toThrow(BudgetError);
  });
});

describe("acceptsSequence", () => {
  it("agrees with listing the elements", () => {
    fc.assert(
      fc.property(graphs, (graph) => {
        const sequences = mapLabels(graph, sequenceSets, (label) => [label.map((text) => [...text])]);
        const all = Array(4).fill(["", "a", "b"]).reduce(joined);
        expect(all.filter((text) => acceptsSequence(sequences, [...text]))).toEqual(language(graph));
      }),
    );
  });
});
