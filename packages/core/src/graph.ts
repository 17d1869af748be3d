import type { LabelSet } from "./label-set.js";

/** An array of integers that must not be changed. */
export type ReadonlyInts = ArrayLike<number> & Iterable<number>;

/**
 * An immutable labelled graph: an automaton, a transducer or whatever its labels make it. It stands for the elements
 * spelled by its paths from an initial to a final state. Make one with {@link GraphBuilder} or {@link graphOf}.
 *
 * States are 0 to `stateCount - 1`; there may be none. The edges out of state `p` are numbered from `firstEdge[p]`
 * up to, but not including, `firstEdge[p + 1]`.
 */
// Without `out`, the cycle through `LabelSet.split` lets the compiler take graphs over any two monoids for one type.
export interface Graph<out B, out M> {
  /** What the labels mean. */
  readonly labelSet: LabelSet<B, M>;
  /** The number of states. */
  readonly stateCount: number;
  /** The number of edges. */
  readonly edgeCount: number;
  /** The initial states, in increasing order. */
  readonly initial: readonly number[];
  /** By state: 1 if it is final, otherwise 0. */
  readonly final: ReadonlyInts;
  /** The labels in use, each once. None is empty. */
  readonly labels: readonly B[];
  /** By state: its first edge. One more entry holds `edgeCount`. */
  readonly firstEdge: ReadonlyInts;
  /** By edge: its label's index in `labels`. */
  readonly edgeLabel: ReadonlyInts;
  /** By edge: the state it leads to. */
  readonly edgeTarget: ReadonlyInts;
}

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
  for (let state = 0; state < graph.stateCount; state++) yield* edgesFrom(graph, state);
}

/** The final states, in increasing order. */
export function finalStates<B, M>(graph: Graph<B, M>): number[] {
  const states: number[] = [];
  for (let state = 0; state < graph.stateCount; state++) if (graph.final[state] === 1) states.push(state);
  return states;
}

/** The paper's size: the number of states, plus one and the length of its label's text for each edge. */
export function graphSize<B, M>(graph: Graph<B, M>): number {
  const lengths: number[] = graph.labels.map((label) => [...graph.labelSet.format(label)].length);
  let size: number = graph.stateCount + graph.edgeCount;
  for (const label of graph.edgeLabel) size += lengths[label];
  return size;
}
