import { Budget, BudgetError, GraphBuilder, InputError, edgesOf, finalStates, graphOf, graphSize } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stringSets } from "./finite-sets.js";

describe("GraphBuilder", () => {
  it("groups edges by source in their order, interns labels and drops empty ones", () => {
    const state = fc.nat(4);
    const edge = fc.tuple(state, fc.subarray(["a", "b"]), state);
    fc.assert(
      fc.property(
        fc.array(state),
        fc.array(state),
        fc.array(edge, { maxLength: 40, size: "max" }),
        (initial, final, edges) => {
          const graph = graphOf(stringSets, { states: 5, initial, final, edges });
          const kept = edges.filter(([, label]) => label.length > 0).sort((a, b) => a[0] - b[0]);
          expect([...edgesOf(graph)]).toEqual(kept.map(([source, label, target]) => ({ source, label, target })));
          expect(graph.labels.map(String).sort()).toEqual([...new Set(kept.map(([, label]) => String(label)))].sort());
          expect([graph.initial, finalStates(graph)]).toEqual(
            [initial, final].map((each) => [...new Set(each)].sort()),
          );
          expect([graph.edgeCount, graph.firstEdge[5]]).toEqual([kept.length, kept.length]);
        },
      ),
    );
  });

  it("leaves a built graph alone when more is added, and lists no unused label", () => {
    const builder = new GraphBuilder(stringSets);
    builder.addStates(2);
    builder.labelId(["unused"]);
    builder.addEdge(1, ["a"], 0);
    const graph = builder.build();
    builder.addEdge(0, ["b"], builder.addState());
    expect([graph.stateCount, graph.labels, [...graph.edgeTarget]]).toEqual([2, [["a"]], [0]]);
    expect(Object.isFrozen(graph)).toBe(true);
  });

  it.each([-1, 1, 0.5, NaN])("refuses the state %d of one", (state) => {
    const builder = new GraphBuilder(stringSets);
    builder.addState();
    expect(() => builder.addEdge(0, ["a"], state)).toThrow(InputError);
    expect(() => builder.markInitial(state)).toThrow(InputError);
    expect(() => builder.markFinal(state)).toThrow(InputError);
  });

  it("charges its states to a budget", () => {
    const builder = new GraphBuilder(stringSets, { budget: new Budget({ maxStates: 3 }) });
    builder.addStates(3);
    expect(() => builder.addState()).toThrow(BudgetError);
  });
});

describe("graphSize", () => {
  it("counts states, edges and the code points of their labels", () => {
    const graph = graphOf(stringSets, {
      initial: [0],
      final: [],
      edges: [
        [0, ["😀"], 2],
        [2, ["😀"], 2],
      ],
    });
    expect(graphSize(graph)).toBe(3 + 2 * (1 + [...'["😀"]'].length));
  });
});
