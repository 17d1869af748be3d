import { Budget, finalStates, labelKey, uniteSets, type BudgetOptions, type SymbolSet } from "@lbl/core";
import { buildReachable, type MoveSource, type MoveVisitor } from "./build-reachable.js";
import { reverse } from "./construct.js";
import { determinize } from "./determinize.js";
import { symbolsIn, type Automaton } from "./set-spec.js";
import { StatePartition } from "./state-partition.js";

function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group: V[] | undefined = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/**
 * The blocks of equivalent states of a trim deterministic automaton: Hopcroft's algorithm, but a block splits the
 * others by the whole set of symbols that leads into it, so there is no loop over symbols or minterms.
 */
function equivalentStates(automaton: Automaton, budget: Budget): StatePartition {
  const { labelSet, labels, firstEdge, edgeLabel, edgeTarget } = reverse(automaton);
  const partition: StatePartition = new StatePartition(automaton.stateCount);
  partition.splitOff(finalStates(automaton));
  // Each block is a splitter once. If it splits later, the new and smaller part is enough, as labels are disjoint.
  // Taking the newest first lets the large blocks shrink before their turn.
  const pending: number[] = Array.from({ length: partition.blockCount }, (_, block) => block);
  for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
    const setsBySource: Map<number, SymbolSet[]> = new Map();
    for (const state of partition.statesOf(block)) {
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        addTo(setsBySource, edgeTarget[edge], symbolsIn(labels[edgeLabel[edge]]));
      }
      budget.step(1 + firstEdge[state + 1] - firstEdge[state]);
    }
    const sourcesBySet: Map<string | number, number[]> = new Map();
    for (const [source, sets] of setsBySource) addTo(sourcesBySet, labelKey(labelSet, uniteSets(sets)), source);
    const firstNew: number = partition.blockCount;
    for (const sources of sourcesBySet.values()) partition.splitOff(sources);
    for (let added = firstNew; added < partition.blockCount; added++) pending.push(added);
  }
  return partition;
}

/**
 * The trim deterministic automaton of the same words with the fewest states and edges. Automata of the same words give
 * the very same graph. After {@link determinize}, it takes O(edges × log states) label operations.
 */
export function minimize(automaton: Automaton, { budget = new Budget() }: BudgetOptions = {}): Automaton {
  const deterministic: Automaton = determinize(automaton, { budget });
  if (deterministic.stateCount === 0) return deterministic;
  const { labelSet, initial, final, labels, firstEdge, edgeLabel, edgeTarget } = deterministic;
  const partition: StatePartition = equivalentStates(deterministic, budget);
  const source: MoveSource = {
    initial: [partition.blockOf[initial[0]]],
    isFinal: (block) => final[partition.statesOf(block)[0]] === 1,
    forEachMove(block: number, visit: MoveVisitor): void {
      const state: number = partition.statesOf(block)[0];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        visit(symbolsIn(labels[edgeLabel[edge]]), partition.blockOf[edgeTarget[edge]]);
      }
    },
  };
  return buildReachable(labelSet, source, budget);
}
