import { GraphBuilder } from "./graph-builder.js";
import { finalStates, type Graph, type ReadonlyInts } from "./graph.js";
import { assertGraph } from "./guards.js";

/** By state: 1 if a walk from `starts` reaches it. */
function reached(starts: readonly number[], firstEdge: ReadonlyInts, edgeTarget: ReadonlyInts): Uint8Array {
  const seen: Uint8Array = new Uint8Array(firstEdge.length - 1);
  const pending: Int32Array = new Int32Array(seen.length);
  let count: number = 0;
  for (const state of starts) {
    seen[state] = 1;
    pending[count++] = state;
  }
  while (count > 0) {
    const state: number = pending[--count];
    for (let edge = firstEdge[state], end = firstEdge[state + 1]; edge < end; edge++) {
      const target: number = edgeTarget[edge];
      if (seen[target] === 1) continue;
      seen[target] = 1;
      pending[count++] = target;
    }
  }
  return seen;
}

function reachingFinal<B, M>(graph: Graph<B, M>): Uint8Array {
  const { stateCount, edgeCount, firstEdge, edgeTarget } = graph;
  const firstIncoming: Int32Array = new Int32Array(stateCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) firstIncoming[edgeTarget[edge]]++;
  for (let state = 1; state <= stateCount; state++) firstIncoming[state] += firstIncoming[state - 1];
  const sources: Int32Array = new Int32Array(edgeCount);
  for (let state = 0; state < stateCount; state++) {
    for (let edge = firstEdge[state], end = firstEdge[state + 1]; edge < end; edge++) {
      sources[--firstIncoming[edgeTarget[edge]]] = state;
    }
  }
  return reached(finalStates(graph), firstIncoming, sources);
}

/** By state: 1 if it lies on a path from an initial to a final state, otherwise 0. Linear. */
export function usefulStates<B, M>(graph: Graph<B, M>): Uint8Array {
  assertGraph("usefulStates", graph);
  const forwards: Uint8Array = reached(graph.initial, graph.firstEdge, graph.edgeTarget);
  return reachingFinal(graph).map((backwards, state) => backwards & forwards[state]);
}

/** The graph of the useful states, in their old order. It has no state if it stands for nothing. Linear. */
export function trim<B, M>(graph: Graph<B, M>): Graph<B, M> {
  assertGraph("trim", graph);
  const useful: Uint8Array = usefulStates(graph);
  if (!useful.includes(0)) return graph;
  const builder: GraphBuilder<B, M> = new GraphBuilder(graph.labelSet);
  const renamed: Int32Array = Int32Array.from(useful, (isUseful) => (isUseful ? builder.addState() : -1));
  const ids: number[] = graph.labels.map((label) => builder.labelId(label));
  for (const state of graph.initial) if (useful[state]) builder.markInitial(renamed[state]);
  for (let state = 0; state < graph.stateCount; state++) {
    if (!useful[state]) continue;
    if (graph.final[state]) builder.markFinal(renamed[state]);
    for (let edge = graph.firstEdge[state]; edge < graph.firstEdge[state + 1]; edge++) {
      const target: number = renamed[graph.edgeTarget[edge]];
      if (target >= 0) builder.addEdgeById(renamed[state], ids[graph.edgeLabel[edge]], target);
    }
  }
  return builder.build();
}
