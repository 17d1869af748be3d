import { Budget, type BudgetOptions, type Edge, type Graph, type LanguageGraph, type LazyGraph } from "@lbl/core";
import { product } from "@lbl/product";
import { buildReachable, type MoveSource } from "./build-reachable.js";
import { intersectionOf, twoOverGenerators } from "./intersect.js";
import { overGenerators } from "./operand.js";
import { regionsOf } from "./list-regions.js";
import type { Regions } from "./regions.js";
import { DEAD, SubsetSpace } from "./subset-space.js";

/** {@link determinize}, for an operand that has been guarded. */
export function subsetAutomaton<B, M, S>(
  automaton: Graph<B, M>,
  regions: Regions<B, M, S>,
  budget: Budget,
): Graph<B, M> {
  const space = new SubsetSpace(automaton, regions, budget);
  const source: MoveSource<S> = {
    initial: space.start === DEAD ? [] : [space.start],
    isFinal: (subset) => space.isFinal(subset),
    forEachMove(subset, visit): void {
      const { partition, targets } = space.movesOf(subset);
      partition.classes.forEach((region, move) => visit(region, targets[move]));
    },
  };
  return buildReachable(regions, source, budget);
}

/**
 * A deterministic automaton of the same words and label set, which needs an `algebra`. Each subset of states is split
 * by the minterms of its own labels alone. The result is trim, so it need not be complete; with set specs it has one
 * edge between any two states. It may have exponentially many states.
 */
export function determinize<B, M>(
  automaton: LanguageGraph<B, M>,
  { budget = new Budget() }: BudgetOptions = {},
): Graph<B, M> {
  const operand = overGenerators<B, M>("determinize", automaton);
  return subsetAutomaton(operand, regionsOf("determinize", operand.labelSet, budget), budget);
}

/** The complete deterministic automaton of the other words, whose states are made as they are reached. */
function lazyComplement<B, M, S>(automaton: Graph<B, M>, regions: Regions<B, M, S>, budget: Budget): MoveSource<S> {
  const space = new SubsetSpace(automaton, regions, budget);
  return {
    initial: [space.start],
    isFinal: (subset) => !space.isFinal(subset),
    forEachMove(subset, visit): void {
      const { partition, targets } = space.movesOf(subset);
      partition.classes.forEach((region, move) => visit(region, targets[move]));
      if (regions.labelsOf(partition.rest()).length > 0) visit(partition.rest(), DEAD);
    },
  };
}

/** A complete deterministic automaton of all the other words over `algebra.all`. Costs as {@link determinize} does. */
export function complement<B, M>(
  automaton: LanguageGraph<B, M>,
  { budget = new Budget() }: BudgetOptions = {},
): Graph<B, M> {
  const operand = overGenerators<B, M>("complement", automaton);
  const regions = regionsOf("complement", operand.labelSet, budget);
  return buildReachable(regions, lazyComplement(operand, regions, budget), budget);
}

/**
 * The automaton of the words of `a` that `b` does not accept, not trimmed.
 * Only `b` is determinised, and only as far as the words of `a` lead into it.
 */
export function difference<B, M>(
  a: LanguageGraph<B, M>,
  b: Graph<B, M>,
  { budget = new Budget() }: BudgetOptions = {},
): Graph<B, M> {
  const [kept, removed] = twoOverGenerators<B, M>("difference", a, b);
  const { labelSet } = kept;
  const regions = regionsOf("difference", labelSet, budget);
  const moves = lazyComplement(removed, regions, budget);
  const others: LazyGraph<B, M> = {
    labelSet,
    initial: moves.initial,
    isFinal: (state) => moves.isFinal(state),
    edgesFrom(source: number): Edge<B>[] {
      const edges: Edge<B>[] = [];
      moves.forEachMove(source, (region, target) => {
        for (const label of regions.labelsOf(region)) edges.push({ source, label, target });
      });
      return edges;
    },
  };
  return product(intersectionOf(labelSet), kept, others, { budget });
}
