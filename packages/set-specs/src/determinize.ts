import {
  Budget,
  alphabetOf,
  assertSameLabelSet,
  type BudgetOptions,
  type Edge,
  type LazyGraph,
  type SymbolSet,
  type Word,
} from "@lbl/core";
import { product } from "@lbl/product";
import { buildReachable, type MoveSource, type MoveVisitor } from "./build-reachable.js";
import { intersection } from "./intersect.js";
import type { Automaton, SetSpec } from "./set-spec.js";
import { DEAD, SubsetSpace } from "./subset-space.js";

/**
 * A deterministic automaton of the same words, by the subset construction over minterms. It is trim, so it need not
 * be complete, and has one edge between any two states. It may have exponentially many states.
 */
export function determinize(automaton: Automaton, { budget = new Budget() }: BudgetOptions = {}): Automaton {
  const space: SubsetSpace = new SubsetSpace(automaton, budget);
  const source: MoveSource = {
    initial: space.start === DEAD ? [] : [space.start],
    isFinal: (subset) => space.isFinal(subset),
    forEachMove(subset: number, visit: MoveVisitor): void {
      const { partition, targets } = space.movesOf(subset);
      partition.classes.forEach((symbols, move) => visit(symbols, targets[move]));
    },
  };
  return buildReachable(automaton.labelSet, source, budget);
}

/** The complete deterministic automaton of the other words, whose states are made as they are reached. */
function lazyComplement(automaton: Automaton, budget: Budget): MoveSource {
  const space: SubsetSpace = new SubsetSpace(automaton, budget);
  return {
    initial: [space.start],
    isFinal: (subset) => !space.isFinal(subset),
    forEachMove(subset: number, visit: MoveVisitor): void {
      const { partition, targets } = space.movesOf(subset);
      targets.forEach((target, move) => {
        const symbols: SymbolSet = space.symbolsOfMove(partition, move);
        if (symbols.length > 0) visit(symbols, target);
      });
    },
  };
}

/** A complete deterministic automaton of all the other words over the alphabet. Costs as {@link determinize} does. */
export function complement(automaton: Automaton, { budget = new Budget() }: BudgetOptions = {}): Automaton {
  return buildReachable(automaton.labelSet, lazyComplement(automaton, budget), budget);
}

/**
 * The automaton of the words of `a` that `b` does not accept, not trimmed.
 * Only `b` is determinised, and only as far as the words of `a` lead into it.
 */
export function difference(a: Automaton, b: Automaton, { budget = new Budget() }: BudgetOptions = {}): Automaton {
  assertSameLabelSet("difference", a.labelSet, b.labelSet);
  const source: MoveSource = lazyComplement(b, budget);
  const others: LazyGraph<SetSpec, Word> = {
    labelSet: b.labelSet,
    initial: source.initial,
    isFinal: (state) => source.isFinal(state),
    edgesFrom(state: number): Edge<SetSpec>[] {
      const edges: Edge<SetSpec>[] = [];
      source.forEachMove(state, (label, target) => edges.push({ source: state, label, target }));
      return edges;
    },
  };
  return product(intersection(alphabetOf(a)), a, others, { budget });
}
