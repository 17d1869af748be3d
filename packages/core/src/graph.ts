import { assertGraph } from "./guards.js";
import type { Graph, LabelSet, ReadonlyInts } from "./label-set.js";

export type { Graph, ReadonlyInts };

/** An edge of a graph. */
export interface Edge<B> {
  /** The state it leaves. */
  readonly source: number;
  /** Its label. */
  readonly label: B;
  /** The state it leads to. */
  readonly target: number;
}

/** A graph that is discovered as it is searched. Its states are small integers from 0, and no label is empty. */
export interface LazyGraph<B, M> {
  /** What the labels mean. */
  readonly labelSet: LabelSet<B, M>;
  /** The initial states. */
  readonly initial: readonly number[];
  /** Whether a state is final. */
  isFinal(state: number): boolean;
  /** The edges out of a state that is initial or was given as a target. */
  edgesFrom(state: number): Iterable<Edge<B>>;
}

/** The edges out of one state. */
export function edgesFrom<B, M>(graph: Graph<B, M>, source: number): Edge<B>[] {
  const edges: Edge<B>[] = [];
  for (let edge = graph.firstEdge[source]; edge < graph.firstEdge[source + 1]; edge++) {
    edges.push({ source, label: graph.labels[graph.edgeLabel[edge]], target: graph.edgeTarget[edge] });
  }
  return edges;
}

/** Every edge, in order of source. */
export function* edgesOf<B, M>(graph: Graph<B, M>): Generator<Edge<B>, void> {
  assertGraph("edgesOf", graph);
  for (let state = 0; state < graph.stateCount; state++) yield* edgesFrom(graph, state);
}

/** The final states, in increasing order. */
export function finalStates<B, M>(graph: Graph<B, M>): number[] {
  assertGraph("finalStates", graph);
  const states: number[] = [];
  for (let state = 0; state < graph.stateCount; state++) if (graph.final[state] === 1) states.push(state);
  return states;
}

/** The paper's size: the number of states, plus one and the length of its label's text for each edge. */
export function graphSize<B, M>(graph: Graph<B, M>): number {
  assertGraph("graphSize", graph);
  const lengths: number[] = graph.labels.map((label) => [...graph.labelSet.format(label)].length);
  let size: number = graph.stateCount + graph.edgeCount;
  for (const label of graph.edgeLabel) size += lengths[label];
  return size;
}
