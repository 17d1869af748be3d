import { Budget, finalStates, type BudgetOptions, type Graph, type LanguageGraph } from "@lbl/core";
import { buildReachable, type MoveSource } from "./build-reachable.js";
import { subsetAutomaton } from "./determinize.js";
import { overGenerators } from "./operand.js";
import { regionsOf } from "./list-regions.js";
import type { Regions } from "./regions.js";
import { reverse } from "./reverse.js";
import { StatePartition } from "./state-partition.js";

function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/**
 * The blocks of equivalent states of a trim deterministic automaton: Hopcroft's algorithm, but a block splits the
 * others by the whole set of generators that leads into it, so there is no loop over generators or minterms.
 */
function equivalentStates<B, M, S>(automaton: Graph<B, M>, regions: Regions<B, M, S>, budget: Budget): StatePartition {
  const { labels, firstEdge, edgeLabel, edgeTarget } = reverse(automaton);
  const labelRegions = labels.map((label) => regions.of(label));
  const partition = new StatePartition(automaton.stateCount);
  partition.splitOff(finalStates(automaton));
  // Each block is a splitter once. If it splits later, the new and smaller part is enough, as labels are disjoint.
  // Taking the newest first lets the large blocks shrink before their turn.
  const pending = Array.from({ length: partition.blockCount }, (_, block) => block);
  for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
    const setsBySource: Map<number, S[]> = new Map();
    for (const state of partition.statesOf(block)) {
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        addTo(setsBySource, edgeTarget[edge], labelRegions[edgeLabel[edge]]);
      }
      budget.step(1 + firstEdge[state + 1] - firstEdge[state]);
    }
    const sourcesBySet: Map<string | number, number[]> = new Map();
    for (const [source, sets] of setsBySource) addTo(sourcesBySet, regions.keyOf(regions.unite(sets)), source);
    const firstNew = partition.blockCount;
    for (const sources of sourcesBySet.values()) partition.splitOff(sources);
    for (let added = firstNew; added < partition.blockCount; added++) pending.push(added);
  }
  return partition;
}

/**
 * The trim deterministic automaton of the same words and label set with the fewest states. With set specs, automata
 * of the same words give the very same graph.
 * After {@link determinize}, it takes O(edges × log states) label operations.
 */
export function minimize<B, M>(
  automaton: LanguageGraph<B, M>,
  { budget = new Budget() }: BudgetOptions = {},
): Graph<B, M> {
  const operand = overGenerators<B, M>("minimize", automaton);
  const regions = regionsOf("minimize", operand.labelSet, budget);
  const deterministic = subsetAutomaton(operand, regions, budget);
  if (deterministic.stateCount === 0) return deterministic;
  const { initial, final, labels, firstEdge, edgeLabel, edgeTarget } = deterministic;
  const partition = equivalentStates(deterministic, regions, budget);
  const source: MoveSource<unknown> = {
    initial: [partition.blockOf[initial[0]]],
    isFinal: (block) => final[partition.statesOf(block)[0]] === 1,
    forEachMove(block, visit): void {
      const state = partition.statesOf(block)[0];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        visit(regions.of(labels[edgeLabel[edge]]), partition.blockOf[edgeTarget[edge]]);
      }
    },
  };
  return buildReachable(regions, source, budget);
}
