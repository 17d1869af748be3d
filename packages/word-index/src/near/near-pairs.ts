import type { Budget, WordList } from "@lbl/core";
import type { Metric } from "@lbl/properties";
import type { PairVisitor } from "../pairs.js";
import { extendHash, scramble } from "../word-table.js";
import { Aligner } from "./aligner.js";
import { Groups, entriesIn, pairsIn, type Group, type Key } from "./groups.js";
import { fits, mayFit, refine, roomiestRegion, wholeLayout, type Layout, type Region, type Run } from "./layout.js";
import { withoutSharedEnds } from "./shared-ends.js";
import { sketchesOf } from "./sketches.js";

/**
 * A weight for each place, such that certain errors never change the total weight of the places that hold a symbol.
 * That must stay true when the places are counted from any other start.
 */
export type Invariant = (place: number) => number;

/** Which pairs of words a search is for. */
export interface Neighbourhood {
  /** The least distance. */
  readonly least: number;
  /** The greatest distance. */
  readonly most: number;
  /** A tighter greatest distance for words whose lengths differ by `gap`. */
  readonly mostAt?: (gap: number) => number;
  /** Pairs that this tells apart do not matter, and may be left out. For `hamming` only. */
  readonly invariant?: Invariant;
}

/** Beyond this distance there are too many layouts for an index to pay. */
export const FURTHEST_INDEXED: number = 24;
// Hashing a run longer than this is work enough to poll the budget for.
const LONG_RUN: number = 256;
// Up to this distance, sketches dismiss nearly all pairs of unrelated words, and so many times faster.
const FURTHEST_SKETCHED: number = 6;
const SKETCH_GAIN: number = 12;

/**
 * Finds the pairs of entries within a distance, each once, without comparing all pairs or remembering any.
 *
 * Two words at distance e agree outside e edits. The search halves the words, tries each way to share the edits
 * between the halves, and groups the words by any part left without one; groups that are still large are treated
 * likewise. A pair may meet in several groups, but is reported only where its one alignment fits the layout.
 * Where splitting has cost more than it can save, the rest of a group is compared pair by pair.
 */
export class NearPairs {
  private readonly list: WordList;
  private readonly groups: Groups;
  private readonly aligner: Aligner;

  constructor(
    list: WordList,
    private readonly metric: Metric,
    private readonly budget: Budget,
  ) {
    this.list = withoutSharedEnds(list);
    this.groups = new Groups(this.list, budget, metric === "hamming" ? sketchesOf(this.list, budget) : undefined);
    this.aligner = new Aligner(this.list, metric, budget);
  }

  /** The entries hashed and the pairs compared so far. */
  get work(): number {
    return this.groups.work;
  }

  /**
   * Visits the pairs of an entry of `first` and one of `second` in the neighbourhood. Both must increase.
   * If they are one array, it visits unordered pairs of different entries.
   */
  some(first: Int32Array, second: Int32Array, near: Neighbourhood, visit: PairVisitor): boolean {
    const widestGap = this.metric === "hamming" ? 0 : near.most;
    return this.groups.someByLength(first, second, widestGap, (group, firstLength, secondLength) => {
      const gap = Math.abs(firstLength - secondLength);
      const least = Math.max(near.least, gap);
      const most = Math.min(near.mostAt?.(gap) ?? near.most, firstLength + secondLength);
      if (least > most) return false;
      const search = (part: Group): boolean => this.someOfLengths(part, firstLength, secondLength, least, most, visit);
      if (!near.invariant) return search(group);
      const key = this.keyOfInvariant(near.invariant, firstLength);
      return this.groups.someByKey(group, key, key, search);
    });
  }

  /** Visits every pair that may be within `most`, without an index. */
  someComparable(entries: Int32Array, most: number, visit: PairVisitor): boolean {
    const gap = this.metric === "hamming" ? 0 : most;
    return this.groups.someByLength(entries, entries, gap, (group) => this.groups.somePair(group, visit, most));
  }

  /** Whether hashing a group for each layout of a region's `edits` beats comparing its pairs up to `distance`. */
  private isWorthSplitting(group: Group, edits: number, distance: number): boolean {
    const gain = this.metric === "hamming" && distance <= FURTHEST_SKETCHED ? SKETCH_GAIN : 1;
    return pairsIn(group) > gain * entriesIn(group) * (2 + (edits * (edits + 1)) / 2);
  }

  private someOfLengths(
    group: Group,
    firstLength: number,
    secondLength: number,
    least: number,
    most: number,
    visit: PairVisitor,
  ): boolean {
    const workLimit = this.work + pairsIn(group) / 2;
    // If even the pairs at the greatest distance need comparing one by one, that pass may as well find them all.
    const isIndexed = most <= FURTHEST_INDEXED && this.isWorthSplitting(group, most, most);
    let edits = least;
    for (; isIndexed && edits <= most && this.work < workLimit; edits++) {
      const layout = wholeLayout(firstLength, secondLength, edits, this.metric);
      if (layout && this.someInLayouts(group, [layout], edits, visit)) return true;
    }
    if (edits > most) return false;
    return this.groups.somePair(group, (a, b) => this.aligner.distance(a, b, most) >= edits && visit(a, b), most);
  }

  /** Visits the pairs of a group whose alignment is in one of the layouts. Recurses once for each halving. */
  private someInLayouts(group: Group, pending: Layout[], edits: number, visit: PairVisitor): boolean {
    const workLimit = this.work + pairsIn(group) / 2;
    while (this.work < workLimit) {
      const layout = pending.pop();
      if (layout === undefined) return false;
      const isEnded =
        layout.intact.length > 0
          ? this.someByIntactRuns(group, layout, edits, visit)
          : !this.tryRefining(group, layout, edits, pending) &&
            this.groups.somePair(group, this.fitting([layout], edits, visit), edits);
      if (isEnded) return true;
    }
    return pending.length > 0 && this.groups.somePair(group, this.fitting(pending, edits, visit), edits);
  }

  private someByIntactRuns(group: Group, layout: Layout, edits: number, visit: PairVisitor): boolean {
    const firstKey = this.keyOfRuns(layout.intact, 0);
    const secondKey = layout.intact.some(({ shift }) => shift !== 0) ? this.keyOfRuns(layout.intact, 1) : firstKey;
    const compare = this.fitting([layout], edits, visit);
    const region = roomiestRegion(layout);
    const parts: Layout[] = [];
    return this.groups.someByKey(group, firstKey, secondKey, (part) => {
      if (region === undefined || !this.isWorthSplitting(part, region.edits, edits)) {
        return this.groups.somePair(part, compare, edits);
      }
      if (parts.length === 0) refine(layout, region, this.metric, parts);
      return this.someInLayouts(part, parts.slice(), edits, visit);
    });
  }

  private tryRefining(group: Group, layout: Layout, edits: number, pending: Layout[]): boolean {
    const region = roomiestRegion(layout);
    if (region === undefined || !this.isWorthSplitting(group, region.edits, edits)) return false;
    refine(layout, region, this.metric, pending);
    this.groups.spend(region.edits);
    return true;
  }

  /** The visitor, kept to the pairs at that distance whose alignment is in one of the layouts. */
  private fitting(layouts: readonly Layout[], edits: number, visit: PairVisitor): PairVisitor {
    const { aligner } = this;
    const { starts } = this.list;
    const isFitting = (layout: Layout): boolean => fits(layout, aligner, edits);
    return (first, second) =>
      (layouts.length > 1 || mayFit(layouts[0], aligner, starts[first], starts[second])) &&
      aligner.align(first, second, edits) &&
      layouts.some(isFitting) &&
      visit(first, second);
  }

  /** The hash of the runs in the first word (side 0) or in the second (side 1). */
  private keyOfRuns(runs: readonly Run[], side: 0 | 1): Key {
    const { symbols } = this.list;
    return (start) => {
      let hash = 0;
      for (let i = 0; i < runs.length; i++) {
        const { from, to, shift } = runs[i];
        const offset = start + side * shift;
        for (let at = offset + from; at < offset + to; at++) hash = extendHash(hash, symbols[at]);
        if (to - from > LONG_RUN) this.budget.step(to - from);
      }
      return hash;
    };
  }

  private keyOfInvariant(invariant: Invariant, length: number): Key {
    const { symbols } = this.list;
    const weights = Int32Array.from({ length }, (_, place) => invariant(place));
    return (start) => {
      let hash = 0;
      for (let i = 0; i < length; i++) hash = (hash + Math.imul(weights[i], scramble(symbols[start + i] + 1))) | 0;
      return hash;
    };
  }
}
