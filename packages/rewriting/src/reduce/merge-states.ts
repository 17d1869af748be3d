import { GraphBuilder, labelKey, uniteSets, type Budget, type SymbolSet } from "@lbl/core";
import { EPSILON, reverse, type Automaton, type SetSpec } from "@lbl/set-specs";

/** A state's edges, with those into one block united, by block. */
function movesOf(automaton: Automaton, state: number, blockOf: Int32Array): [block: number, label: SetSpec][] {
  const { firstEdge, edgeLabel, edgeTarget, labels } = automaton;
  // An even key collects the symbols that lead to a block, and the next odd one records an empty move to it.
  const sets = new Map<number, SymbolSet[]>();
  for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
    const label = labels[edgeLabel[edge]];
    const key = 2 * blockOf[edgeTarget[edge]] + Number(label === EPSILON);
    const parts = sets.get(key) ?? [];
    if (label !== EPSILON) parts.push(label);
    sets.set(key, parts);
  }
  return [...sets].sort(([a], [b]) => a - b).map(([key, parts]) => [key >> 1, key & 1 ? EPSILON : uniteSets(parts)]);
}

/**
 * By state: its block in the coarsest bisimulation. Only a state with an edge to one that has just changed its block
 * is looked at again. It then differs from those of its block that have no such edge, so it leaves them.
 */
function bisimilarStates(automaton: Automaton, budget: Budget): Int32Array {
  const { stateCount, final, labelSet } = automaton;
  const { firstEdge: firstIncoming, edgeTarget: sources } = reverse(automaton);
  const blockOf = new Int32Array(stateCount);
  const sizes = [stateCount];
  for (let stale = new Set(blockOf.keys()); stale.size > 0;) {
    const groups = new Map<string, number[]>();
    for (const state of stale) {
      const moves = movesOf(automaton, state, blockOf).map(([block, label]) => `${block}:${labelKey(labelSet, label)}`);
      budget.step(1 + moves.length);
      const signature = `${blockOf[state]} ${final[state]} ${moves.join(" ")}`;
      const group = groups.get(signature);
      if (group) group.push(state);
      else groups.set(signature, [state]);
    }
    stale = new Set();
    // The largest group comes last, and keeps the block if no other state does.
    for (const group of [...groups.values()].sort((a, b) => a.length - b.length)) {
      if (group.length === sizes[blockOf[group[0]]]) continue;
      sizes[blockOf[group[0]]] -= group.length;
      const block = sizes.push(group.length) - 1;
      for (const state of group) {
        blockOf[state] = block;
        for (let edge = firstIncoming[state]; edge < firstIncoming[state + 1]; edge++) stale.add(sources[edge]);
      }
    }
  }
  return blockOf;
}

/** An automaton of the same words, with bisimilar states and parallel edges merged. It is never larger. */
export function mergeStates(automaton: Automaton, budget: Budget): Automaton {
  const blockOf = bisimilarStates(automaton, budget);
  const builder = new GraphBuilder(automaton.labelSet);
  const firstStates = new Map<number, number>();
  const built = new Int32Array(automaton.stateCount);
  blockOf.forEach((block, state) => {
    if (firstStates.has(block)) return;
    firstStates.set(block, state);
    built[block] = builder.addState();
  });
  for (const state of automaton.initial) builder.markInitial(built[blockOf[state]]);
  for (const [block, state] of firstStates) {
    if (automaton.final[state]) builder.markFinal(built[block]);
    for (const [target, label] of movesOf(automaton, state, blockOf))
      builder.addEdge(built[block], label, built[target]);
  }
  return builder.build();
}
