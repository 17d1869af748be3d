import {
  Budget,
  TripleTable,
  assertSameLabelSet,
  intersectSets,
  pickSymbols,
  trim,
  type BudgetOptions,
  type Decision,
  type Word,
} from "@lbl/core";
import { NO_NODE, Trail } from "@lbl/core/internal";
import { contractEpsilon } from "./epsilon.js";
import { forEachInterval } from "./minterms.js";
import { EPSILON, symbolsIn, type Automaton, type SetSpec } from "./set-spec.js";
import { SubsetSpace } from "./subset-space.js";

/** A word that one automaton accepts and the other does not. */
export interface WordWitness {
  /** The word. None is shorter. */
  readonly word: Word;
}

const NONE: number = -1;
/** Subsets kept for each state to prune by. Pruning only saves time, and a longer list could cost more than it saves. */
const LONGEST_ANTICHAIN: number = 128;

/**
 * A breadth-first search of the pairs of a state of `smaller` and the subset of `bigger` that the same word reaches.
 * A pair is pruned if the state is already paired, by a word no longer, with a part of the subset (the antichains of
 * De Wulf, Doyen, Henzinger and Raskin). What tells the automata apart from the pruned pair does so from that one too.
 */
class InclusionSearch {
  private readonly smaller: Automaton;
  private readonly space: SubsetSpace;
  private readonly pairs: TripleTable = new TripleTable();
  /** By pair, how it was first reached: the edge of `smaller` and the move of the subset. */
  private readonly trail: Trail = new Trail(2);
  /** By state: the subsets to prune by. */
  private readonly antichains: (number[] | undefined)[];
  /** The pairs that the words of the next length reach. */
  private level: number[] = [];

  constructor(
    smaller: Automaton,
    bigger: Automaton,
    private readonly budget: Budget,
  ) {
    this.smaller = contractEpsilon(trim(smaller));
    this.space = new SubsetSpace(bigger, budget);
    this.antichains = new Array<number[] | undefined>(this.smaller.stateCount);
    for (const state of this.smaller.initial) this.reach(state, this.space.start, NO_NODE, NONE, NONE);
  }

  get isDone(): boolean {
    return this.level.length === 0;
  }

  /** Tries the words of the next length, and gives one that only `smaller` accepts, if there is one. */
  tryNextLength(): Word | undefined {
    const { pairs, space, smaller } = this;
    const kept: number[] = [];
    // Small subsets go first, so that they prune the larger ones of the same length.
    const candidates: number[] = this.level.sort(
      (a, b) => space.sizeOf(pairs.second(a)) - space.sizeOf(pairs.second(b)),
    );
    for (const candidate of candidates) {
      // Empty moves add to the level while it is walked.
      this.level = [candidate];
      for (const pair of this.level) {
        if (!this.joinsAntichain(pair)) continue;
        if (smaller.final[pairs.first(pair)] === 1 && !space.isFinal(pairs.second(pair))) return this.wordTo(pair);
        kept.push(pair);
        this.followEmptyMoves(pair);
      }
    }
    this.level = [];
    for (const pair of kept) this.followSymbols(pair);
    return undefined;
  }

  private reach(state: number, subset: number, before: number, edge: number, move: number): void {
    const known: number = this.pairs.size;
    if (this.pairs.intern(state, subset) < known) return;
    this.budget.addStates();
    this.level.push(this.trail.add(before, edge, move));
  }

  private joinsAntichain(pair: number): boolean {
    const subset: number = this.pairs.second(pair);
    const antichain: number[] = (this.antichains[this.pairs.first(pair)] ??= []);
    this.budget.step(antichain.length);
    if (antichain.some((other) => this.space.isPartOf(other, subset))) return false;
    if (antichain.length < LONGEST_ANTICHAIN) antichain.push(subset);
    return true;
  }

  private followEmptyMoves(pair: number): void {
    const { firstEdge, edgeTarget } = this.smaller;
    const state: number = this.pairs.first(pair);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      if (this.labelOf(edge) === EPSILON) this.reach(edgeTarget[edge], this.pairs.second(pair), pair, edge, NONE);
    }
  }

  private followSymbols(pair: number): void {
    const { firstEdge, edgeTarget } = this.smaller;
    const state: number = this.pairs.first(pair);
    const { partition, targets } = this.space.movesOf(this.pairs.second(pair));
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      forEachInterval(partition.bounds, symbolsIn(this.labelOf(edge)), (interval) => {
        this.budget.step();
        const move: number = partition.classAt[interval];
        this.reach(edgeTarget[edge], targets[move], pair, edge, move);
      });
    }
  }

  private labelOf(edge: number): SetSpec {
    return this.smaller.labels[this.smaller.edgeLabel[edge]];
  }

  private wordTo(last: number): Word {
    const { trail, space, pairs } = this;
    return trail.pathTo(last).flatMap((pair) => {
      const [edge, move] = [trail.noteOf(pair, 0), trail.noteOf(pair, 1)];
      if (move === NONE) return [];
      const symbols = space.symbolsOfMove(space.movesOf(pairs.second(trail.parentOf(pair))).partition, move);
      return pickSymbols(intersectSets(symbols, symbolsIn(this.labelOf(edge))), 1);
    });
  }
}

/** Runs the searches side by side, one length at a time, so that the first word found is a shortest of all. */
function firstCounterexample(searches: readonly InclusionSearch[]): Decision<WordWitness> {
  while (searches.some((search) => !search.isDone)) {
    for (const search of searches) {
      const word: Word | undefined = search.tryNextLength();
      if (word) return { holds: false, witness: { word } };
    }
  }
  return { holds: true };
}

/**
 * Whether `bigger` accepts every word of `smaller`, with a shortest word that it does not. Neither is determinised
 * beforehand. The question is PSPACE-complete, so the search may still be exponential in `bigger`.
 */
export function checkSubset(
  smaller: Automaton,
  bigger: Automaton,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<WordWitness> {
  assertSameLabelSet("checkSubset", smaller.labelSet, bigger.labelSet);
  return firstCounterexample([new InclusionSearch(smaller, bigger, budget)]);
}

/** Whether both accept the same words, with a shortest word that only one does. It is {@link checkSubset} both ways. */
export function checkEquivalent(
  a: Automaton,
  b: Automaton,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<WordWitness> {
  assertSameLabelSet("checkEquivalent", a.labelSet, b.labelSet);
  return firstCounterexample([new InclusionSearch(a, b, budget), new InclusionSearch(b, a, budget)]);
}
