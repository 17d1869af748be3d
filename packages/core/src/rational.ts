import { GraphBuilder } from "./graph-builder.js";
import { finalStates, type Graph } from "./graph.js";
import { assertGraph } from "./guards.js";
import { assertSameLabelSet } from "./label-set.js";

/** Copies a graph in between two states, with neutral edges into its initial states and out of its final ones. */
export function addBetween<B, M>(builder: GraphBuilder<B, M>, before: number, graph: Graph<B, M>, after: number): void {
  const offset: number = builder.addGraph(graph);
  const neutral: number = builder.labelId(builder.labelSet.neutral);
  for (const state of graph.initial) builder.addEdgeById(before, neutral, offset + state);
  for (const state of finalStates(graph)) builder.addEdgeById(offset + state, neutral, after);
}

/** The graph of the elements of any of the graphs. Linear. */
export function union<B, M>(first: Graph<B, M>, ...others: readonly Graph<NoInfer<B>, NoInfer<M>>[]): Graph<B, M> {
  assertGraph("union", first);
  for (const graph of others) assertGraph("union", graph);
  const builder: GraphBuilder<B, M> = new GraphBuilder(first.labelSet);
  for (const graph of [first, ...others]) {
    assertSameLabelSet("union", first.labelSet, graph.labelSet);
    const offset: number = builder.addGraph(graph);
    for (const state of graph.initial) builder.markInitial(offset + state);
    for (const state of finalStates(graph)) builder.markFinal(offset + state);
  }
  return builder.build();
}

/** The graph of an element of each graph in turn. Linear. */
export function concatenate<B, M>(
  first: Graph<B, M>,
  ...others: readonly Graph<NoInfer<B>, NoInfer<M>>[]
): Graph<B, M> {
  assertGraph("concatenate", first);
  for (const graph of others) assertGraph("concatenate", graph);
  const builder: GraphBuilder<B, M> = new GraphBuilder(first.labelSet);
  builder.addStates(others.length + 2);
  builder.markInitial(0);
  builder.markFinal(others.length + 1);
  [first, ...others].forEach((graph, i) => {
    assertSameLabelSet("concatenate", first.labelSet, graph.labelSet);
    addBetween(builder, i, graph, i + 1);
  });
  return builder.build();
}

/** The graph of any number of the graph's elements in a row, none included. Linear. */
export function star<B, M>(graph: Graph<B, M>): Graph<B, M> {
  assertGraph("star", graph);
  const builder: GraphBuilder<B, M> = new GraphBuilder(graph.labelSet);
  const hub: number = builder.addState();
  builder.markInitial(hub);
  builder.markFinal(hub);
  addBetween(builder, hub, graph, hub);
  return builder.build();
}
