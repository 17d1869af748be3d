import { GraphBuilder, type Budget } from "@lbl/core";
import { EPSILON, type Automaton } from "@lbl/set-specs";

/** The work allowed for each state and edge. */
const WORK_PER_ITEM: number = 16;

/** The states, each after all that its empty moves lead to. Those that reach a cycle of empty moves are missing. */
function lastFirst(successors: readonly number[][]): number[] {
  const predecessors = successors.map((): number[] => []);
  successors.forEach((targets, state) => targets.forEach((target) => predecessors[target].push(state)));
  const waiting = successors.map((targets) => targets.length);
  const order = [...waiting.keys()].filter((state) => waiting[state] === 0);
  for (const state of order)
    for (const earlier of predecessors[state]) if (--waiting[earlier] === 0) order.push(earlier);
  return order;
}

/**
 * An automaton of the same words without empty moves, in linear time, or `undefined` if this way is too costly.
 *
 * The states are cut into chains of empty moves. A state accepts all that a later one on its chain does, so of the edges
 * with one label into one chain, only that to the earliest state is kept. In `(a?b?){n}` that leaves two edges a state,
 * where copying every edge in reach leaves n on average.
 */
export function withoutEmptyChains(automaton: Automaton, budget: Budget): Automaton | undefined {
  const { stateCount, edgeCount, labels, firstEdge, edgeLabel, edgeTarget } = automaton;
  const empty = labels.indexOf(EPSILON);
  const edgesFrom = (state: number): number[] =>
    Array.from({ length: firstEdge[state + 1] - firstEdge[state] }, (_, i) => firstEdge[state] + i);
  if (empty < 0) return undefined;
  budget.addStates(stateCount);
  const successors = Array.from(automaton.final, (_, state) =>
    edgesFrom(state).flatMap((edge) => (edgeLabel[edge] === empty ? [edgeTarget[edge]] : [])),
  );
  const order = lastFirst(successors);
  if (order.length < stateCount) return undefined;

  // A chain is named by its last state. A state's height is the number of states that follow it there.
  const [chain, height, isContinued] = [
    Int32Array.from(successors.keys()),
    new Int32Array(stateCount),
    new Uint8Array(stateCount),
  ];
  for (const state of order) {
    const [next] = successors[state].filter((each) => isContinued[each] === 0).sort((a, b) => height[b] - height[a]);
    if (next !== undefined) [chain[state], height[state], isContinued[next]] = [chain[next], height[next] + 1, 1];
  }

  const builder = new GraphBuilder(automaton.labelSet);
  builder.addStates(stateCount);
  for (const state of automaton.initial) builder.markInitial(state);
  const ids = labels.map((label) => builder.labelId(label));
  const isFinal = Uint8Array.from(automaton.final);
  const kept: number[][] = successors.map(() => []);
  let work = WORK_PER_ITEM * (stateCount + edgeCount);
  for (const state of order) {
    const best = new Map<number, number>();
    for (const edges of [edgesFrom(state), ...successors[state].map((next) => kept[next])]) {
      if ((work -= edges.length) < 0) return undefined;
      budget.step(edges.length);
      for (const edge of edges.filter((each) => edgeLabel[each] !== empty)) {
        const key = chain[edgeTarget[edge]] * labels.length + edgeLabel[edge];
        if (height[edgeTarget[edge]] >= height[edgeTarget[best.get(key) ?? edge]]) best.set(key, edge);
      }
    }
    kept[state] = [...best.values()];
    for (const edge of kept[state]) builder.addEdgeById(state, ids[edgeLabel[edge]], edgeTarget[edge]);
    for (const next of successors[state]) isFinal[state] |= isFinal[next];
    if (isFinal[state] === 1) builder.markFinal(state);
  }
  return builder.build();
}
