// Local search among the few words that nearly fit into a code. A word may have a million rivals in its space, but has
// only some hundreds on a shortlist. Those are listed when they are first needed and then kept, so a swap is cheap.
import { IntList, type Random } from "@lbl/core";
import { quickRandom, type Effort } from "../effort.js";
import { listRivals, type Rivalry } from "./rivals.js";

/** A word that pushes out two others enters once in so many tries. Without such losses, the search gets stuck. */
const TRIES_PER_LOSS: number = 200;
/** The last part of a search takes no losses, so that it ends on a peak. */
const COLD_SHARE: number = 0.2;
const TRIES_AT_ONCE: number = 64;

/** Some words of a space, each known by its place in `ranks`, and a code among them. */
export class Shortlist {
  private size: number = 0;
  private readonly places: ReadonlyMap<number, number>;
  /** By place: the places of its rivals, once they are known. `null` for a word that clashes with its own image. */
  private readonly rivals: (Int32Array | null | undefined)[];
  private readonly isIn: Uint8Array;
  /** By place: its rivals in the code. */
  private readonly counts: Int32Array;
  /** The words that have entered or left since the code was last at its largest. */
  private readonly changed: IntList = new IntList();
  private readonly listed: IntList = new IntList();

  constructor(
    private readonly ranks: readonly number[],
    private readonly rivalry: Rivalry,
    private readonly effort: Effort,
  ) {
    this.places = new Map(ranks.map((rank, place) => [rank, place]));
    this.rivals = ranks.map(() => undefined);
    [this.isIn, this.counts] = [new Uint8Array(ranks.length), new Int32Array(ranks.length)];
    effort.spend(100 * ranks.length);
  }

  /** Searches once from a code on the list, for about `steps` or until it has `most` words. The result is no smaller. */
  improve(code: readonly number[], steps: number, most: number, random: Random): number[] {
    const { effort, isIn, counts, changed, ranks } = this;
    const below = quickRandom(random);
    for (const rank of code) this.flip(this.places.get(rank) ?? 0);
    changed.length = 0;
    let largest = this.size;
    for (const until = effort.spent + steps; effort.spent < until && largest < most; effort.spend(4 * TRIES_AT_ONCE)) {
      const isCold = until - effort.spent < COLD_SHARE * steps;
      for (let tries = 0; tries < TRIES_AT_ONCE; tries++) {
        const place = below(ranks.length);
        if (counts[place] > 2 || isIn[place] || (counts[place] === 2 && (isCold || below(TRIES_PER_LOSS) > 0)))
          continue;
        this.force(place);
        if (this.size >= largest) [largest, changed.length] = [this.size, 0];
      }
    }
    while (changed.length > 0) isIn[changed.pop()] ^= 1;
    return ranks.filter((_, place) => isIn[place]);
  }

  /** Puts a word in and its rivals out, and then fills any room that they leave. */
  private force(place: number): void {
    const { isIn, counts } = this;
    const rivals = this.rivalsOf(place);
    if (!rivals) return;
    const leaving: number[] = [];
    for (let i = 0; i < rivals.length; i++) if (isIn[rivals[i]]) leaving.push(rivals[i]);
    for (const other of leaving) this.flip(other);
    this.flip(place);
    for (const other of leaving) {
      const near = this.rivalsOf(other) ?? [];
      for (let i = 0; i < near.length; i++) if (counts[near[i]] === 0 && !isIn[near[i]]) this.flip(near[i]);
    }
  }

  private flip(place: number): void {
    const { counts, isIn } = this;
    const rivals = this.rivalsOf(place);
    if (!rivals) return;
    isIn[place] ^= 1;
    const change = isIn[place] ? 1 : -1;
    for (let i = 0; i < rivals.length; i++) counts[rivals[i]] += change;
    this.size += change;
    this.changed.push(place);
    this.effort.spend(20 + 2 * rivals.length);
  }

  private rivalsOf(place: number): Int32Array | null {
    const known = this.rivals[place];
    if (known !== undefined) return known;
    const { listed, places, effort } = this;
    if (!listRivals(this.rivalry, this.ranks[place], listed)) return (this.rivals[place] = null);
    const found = new Set<number>();
    for (let i = 0; i < listed.length; i++) {
      const other = places.get(listed.items[i]);
      if (other !== undefined && other !== place) found.add(other);
    }
    effort.spend(10 * listed.length + 20 * found.size);
    effort.budget.reserve(4 * found.size);
    return (this.rivals[place] = Int32Array.from(found));
  }
}
