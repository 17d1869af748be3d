import {
  Budget,
  TripleTable,
  concatAll,
  trim,
  type BudgetOptions,
  type Decision,
  type Graph,
  type LanguageGraph,
  type Word,
} from "@lbl/core";
import { NO_NODE, Trail } from "@lbl/core/internal";
import { contractEpsilon } from "./epsilon.js";
import { missingFirstWord } from "./first-word.js";
import { twoOverGenerators } from "./intersect.js";
import { neutralIndex } from "./label-lists.js";
import { regionsOf } from "./list-regions.js";
import type { Regions } from "./regions.js";
import { SubsetSpace } from "./subset-space.js";

/** A word that settles a question about two automata. */
export interface WordWitness<M = Word> {
  /** The word. None is shorter. */
  readonly word: M;
}

const NONE: number = -1;
/** Subsets kept for each state to prune by. Pruning only saves time, and a longer list could cost more than it saves. */
const LONGEST_ANTICHAIN: number = 128;

/**
 * A breadth-first search of the pairs of a state of `smaller` and the subset of `bigger` that the same word reaches.
 * A pair is pruned if the state is already paired, by a word no longer, with a part of the subset (the antichains of
 * De Wulf, Doyen, Henzinger and Raskin). What tells the automata apart from the pruned pair does so from that one too.
 */
class InclusionSearch<B, M, S> {
  private readonly smaller: Graph<B, M>;
  private readonly epsilon: number;
  /** By label of `smaller`: its region. */
  private readonly labelRegions: readonly S[];
  private readonly space: SubsetSpace<B, M, S>;
  private readonly pairs: TripleTable = new TripleTable();
  /** By pair, how it was first reached: the edge of `smaller` and the move of the subset. */
  private readonly trail: Trail = new Trail(2);
  /** By state: the subsets to prune by. */
  private readonly antichains: (number[] | undefined)[];
  /** The pairs that the words of the next length reach. */
  private level: number[] = [];

  constructor(
    smaller: Graph<B, M>,
    bigger: Graph<B, M>,
    private readonly regions: Regions<B, M, S>,
    private readonly budget: Budget,
  ) {
    this.smaller = contractEpsilon(trim(smaller));
    this.epsilon = neutralIndex(this.smaller);
    this.labelRegions = this.smaller.labels.map((label) => regions.of(label));
    this.space = new SubsetSpace(bigger, regions, budget);
    this.antichains = new Array<number[] | undefined>(this.smaller.stateCount);
    for (const state of this.smaller.initial) this.reach(state, this.space.start, NO_NODE, NONE, NONE);
  }

  get isDone(): boolean {
    return this.level.length === 0;
  }

  /** Tries the words of the next length, and gives one that only `smaller` accepts, if there is one. */
  tryNextLength(): WordWitness<M> | undefined {
    const { pairs, space, smaller } = this;
    const kept: number[] = [];
    // Small subsets go first, so that they prune the larger ones of the same length.
    const candidates = this.level.sort((a, b) => space.sizeOf(pairs.second(a)) - space.sizeOf(pairs.second(b)));
    for (const candidate of candidates) {
      // Empty moves add to the level while it is walked.
      this.level = [candidate];
      for (const pair of this.level) {
        if (!this.joinsAntichain(pair)) continue;
        if (smaller.final[pairs.first(pair)] === 1 && !space.isFinal(pairs.second(pair)))
          return { word: this.wordTo(pair) };
        kept.push(pair);
        this.followEmptyMoves(pair);
      }
    }
    this.level = [];
    for (const pair of kept) this.followGenerators(pair);
    return undefined;
  }

  private reach(state: number, subset: number, before: number, edge: number, move: number): void {
    const known = this.pairs.size;
    if (this.pairs.intern(state, subset) < known) return;
    this.budget.addStates();
    this.level.push(this.trail.add(before, edge, move));
  }

  private joinsAntichain(pair: number): boolean {
    const subset = this.pairs.second(pair);
    const antichain = (this.antichains[this.pairs.first(pair)] ??= []);
    this.budget.step(antichain.length);
    if (antichain.some((other) => this.space.isPartOf(other, subset))) return false;
    if (antichain.length < LONGEST_ANTICHAIN) antichain.push(subset);
    return true;
  }

  private followEmptyMoves(pair: number): void {
    const { firstEdge, edgeLabel, edgeTarget } = this.smaller;
    const state = this.pairs.first(pair);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      if (edgeLabel[edge] === this.epsilon) this.reach(edgeTarget[edge], this.pairs.second(pair), pair, edge, NONE);
    }
  }

  private followGenerators(pair: number): void {
    const { firstEdge, edgeLabel, edgeTarget } = this.smaller;
    const state = this.pairs.first(pair);
    const { partition, targets } = this.space.movesOf(this.pairs.second(pair));
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      if (edgeLabel[edge] === this.epsilon) continue;
      partition.forEachClass(this.labelRegions[edgeLabel[edge]], (move) => {
        this.budget.step();
        this.reach(edgeTarget[edge], targets[move], pair, edge, move);
      });
    }
  }

  private wordTo(last: number): M {
    const { trail, space, pairs, regions } = this;
    const generators = trail.pathTo(last).flatMap((pair) => {
      const [edge, move] = [trail.noteOf(pair, 0), trail.noteOf(pair, 1)];
      if (move === NONE) return [];
      const { partition } = space.movesOf(pairs.second(trail.parentOf(pair)));
      const region = move < partition.classes.length ? partition.classes[move] : partition.rest();
      return [regions.common(region, this.labelRegions[this.smaller.edgeLabel[edge]])];
    });
    return concatAll(regions.labelSet.monoid, generators);
  }
}

/** Runs the searches side by side, one length at a time, so that the first word found is a shortest of all. */
function firstCounterexample<B, M, S>(searches: readonly InclusionSearch<B, M, S>[]): Decision<WordWitness<M>> {
  while (searches.some((search) => !search.isDone)) {
    for (const search of searches) {
      const witness = search.tryNextLength();
      if (witness) return { holds: false, witness };
    }
  }
  return { holds: true };
}

/**
 * Whether `bigger` accepts every word of `smaller`, with a shortest word that it does not. Neither is determinised
 * beforehand. The question is PSPACE-complete, so the search may still be exponential in `bigger`.
 */
export function checkSubset<B, M>(
  smaller: LanguageGraph<B, M>,
  bigger: Graph<B, M>,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<WordWitness<M>> {
  const [part, whole] = twoOverGenerators<B, M>("checkSubset", smaller, bigger);
  const word = missingFirstWord(part, whole, budget);
  if (word !== undefined) return { holds: false, witness: { word } };
  return firstCounterexample([
    new InclusionSearch(part, whole, regionsOf("checkSubset", part.labelSet, budget), budget),
  ]);
}

/** Whether both accept the same words, with a shortest word that only one does. It is {@link checkSubset} both ways. */
export function checkEquivalent<B, M>(
  a: LanguageGraph<B, M>,
  b: Graph<B, M>,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<WordWitness<M>> {
  const [first, second] = twoOverGenerators<B, M>("checkEquivalent", a, b);
  const regions = regionsOf("checkEquivalent", first.labelSet, budget);
  return firstCounterexample([
    new InclusionSearch(first, second, regions, budget),
    new InclusionSearch(second, first, regions, budget),
  ]);
}
