// Codes with symmetry. A code that a group maps to itself is a union of orbits, so the search is among the few orbits
// whose own words are far enough apart: the heaviest set of them with no two too close. Most records among short codes
// that are not additive were found this way. Groups are drawn at random, and those that do well are varied.
import type { Random } from "@lbl/core";
import { shuffle, upTo, type Effort } from "../effort.js";
import { anneal } from "../select/anneal.js";
import { groupOf, randomAction, randomGroup, type Group, type Symmetry } from "./symmetries.js";
import type { WordSpace } from "./word-space.js";

/** The largest space that is searched. */
const LARGEST_SEARCHED: number = 1 << 18;

const LARGEST_GROUP: number = 400;
/** With more orbits than this, some are taken at random until the others are so few. */
const MOST_ORBITS: number = 400;
/** The number of trials that are kept to be varied. */
const MOST_KEPT: number = 24;
/** A group is too small to help if the code would need more orbits than this; a subgroup of a good one, four times. */
const MOST_TAKEN: number = 12;

/** In runs. */
const PATIENCE: number = 8;

/** The packed words of an orbit. */
type Orbit = readonly number[];

interface Trial {
  readonly group: Group;
  readonly symmetries: readonly Symmetry[];
  readonly code: readonly number[];
}

/** A search for a code of some Hamming distance among all words of a space. A word is packed into one number. */
export class OrbitSearch {
  /** The best trials so far, the very best first. */
  private readonly kept: Trial[] = [];
  private improvedAt: number = 0;
  private readonly bits: number;
  /** The lowest bit of each place. */
  private readonly lowest: number;
  /** The packed words that are zero in all but the first places, and in all but the others. */
  private readonly halves: readonly [Int32Array, Int32Array];

  constructor(
    private readonly space: WordSpace,
    private readonly distance: number,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { base, length } = space;
    this.bits = 32 - Math.clz32(base - 1);
    this.lowest = upTo(length).reduce((mask, place) => mask | (1 << (place * this.bits)), 0);
    this.halves = this.imagesOfHalves(upTo(base * length));
  }

  /** Whether the words of a space fit into one number each, and are few enough. */
  static suits({ base, length, size, isFull }: WordSpace): boolean {
    return isFull && size <= LARGEST_SEARCHED && length * (32 - Math.clz32(base - 1)) <= 30;
  }

  /** Searches for about `steps`, and gives the ranks of the best code that it keeps. `goal` is the size to beat. */
  run(steps: number, goal: number): number[] {
    const { random, effort, kept, bits } = this;
    const { base, length } = this.space;
    // The trials that are kept grow alike, so after a while without a better code they are dropped.
    if (effort.spent - this.improvedAt > PATIENCE * steps) [kept.length, this.improvedAt] = [0, effort.spent];
    const leastOrder = Math.min(goal / MOST_TAKEN, LARGEST_GROUP / 5);
    for (const until = effort.spent + steps; effort.spent < until;) {
      const parent =
        kept.length > 0 && random.below(5) < 2 ? kept[random.below(1 + random.below(kept.length))] : undefined;
      if (parent && random.below(2) === 0) {
        const generators = upTo(1 + random.below(4)).map(() => parent.symmetries[random.below(parent.group.order)]);
        const group = groupOf(generators, LARGEST_GROUP, effort);
        const known = random.below(2) === 0 ? parent.code : undefined;
        if (group && 4 * group.order >= leastOrder) this.attempt(group, group.elements, goal, known);
        continue;
      }
      const group = parent?.group ?? randomGroup(LARGEST_GROUP, random, effort);
      for (let tries = 0; group && group.order >= leastOrder && tries < 8; tries++) {
        const symmetries = randomAction(group, base, length, random, effort);
        if (symmetries) this.attempt(group, symmetries, goal);
      }
    }
    const rankOf = (word: number): number =>
      upTo(length).reduce((rank, place) => rank * base + ((word >> (place * bits)) & ((1 << bits) - 1)), 0);
    return kept.at(0)?.code.map(rankOf) ?? [];
  }

  /** Looks for a code with these symmetries, if a greedy try looks promising, or near a `known` one that has them. */
  private attempt(group: Group, symmetries: readonly Symmetry[], goal: number, known?: readonly number[]): void {
    const { kept, random, effort } = this;
    const orbits = this.orbitsOf(symmetries);
    const sizeOf = (some: readonly Orbit[]): number => some.reduce((size, orbit) => size + orbit.length, 0);
    const floor = kept.length < MOST_KEPT ? goal / 2 : kept[MOST_KEPT - 1].code.length;
    if (sizeOf(orbits) <= floor) return;
    const narrowed = (most: number, preferred: Orbit[] = []): { taken: Orbit[]; open: Orbit[] } => {
      let open = orbits;
      const taken: Orbit[] = [];
      while (open.length > most) {
        const [a, b] = [open[random.below(open.length)], open[random.below(open.length)]];
        const orbit = preferred.pop() ?? (a.length > b.length ? a : b);
        taken.push(orbit);
        open = open.filter((other) => !this.clash(orbit, other));
      }
      return { taken, open };
    };
    if (!known && upTo(2).every(() => sizeOf(narrowed(0).taken) < 0.85 * floor)) return;
    const isKnown = new Set(known);
    const { taken, open } = narrowed(
      MOST_ORBITS,
      shuffle(
        orbits.filter(([word]) => isKnown.has(word)),
        random,
      ),
    );
    const neighbours = open.map((): number[] => []);
    for (let a = 0; a < open.length; a++) {
      for (let b = 0; b < a; b++) {
        if (!this.clash(open[a], open[b])) continue;
        neighbours[a].push(b);
        neighbours[b].push(a);
      }
    }
    const graph = { neighbours, weights: open.map((orbit) => orbit.length) };
    const chosen = anneal(graph, 10 * open.length ** 2, Infinity, random, effort);
    const code = [...taken, ...chosen.map((index) => open[index])].flat();
    if (
      code.length <= floor ||
      kept.some((trial) => trial.code.length === code.length && trial.group.order === group.order)
    )
      return;
    kept.push({ group, symmetries, code });
    kept.sort((a, b) => b.code.length - a.code.length).splice(MOST_KEPT);
    if (kept[0].code === code) this.improvedAt = effort.spent;
  }

  private imagesOfHalves(symmetry: Symmetry): [Int32Array, Int32Array] {
    const { base, length } = this.space;
    const images = (first: number, end: number): Int32Array => {
      let words = Int32Array.of(0);
      for (let place = first; place < end; place++) {
        const longer = new Int32Array(words.length * base);
        for (let symbol = 0; symbol < base; symbol++) {
          const point = symmetry[place * base + symbol];
          const image = (point % base) << (((point / base) | 0) * this.bits);
          for (let i = 0; i < words.length; i++) longer[symbol * words.length + i] = words[i] | image;
        }
        words = longer;
      }
      this.effort.spend(300 + 2 * words.length);
      return words;
    };
    return [images(0, length >> 1), images(length >> 1, length)];
  }

  private isClose(a: number, b: number): boolean {
    let differing = a ^ b;
    for (let shift = 1; shift < this.bits; shift++) differing |= (a ^ b) >> shift;
    differing &= this.lowest;
    differing -= (differing >> 1) & 0x55555555;
    differing = (differing & 0x33333333) + ((differing >> 2) & 0x33333333);
    return Math.imul((differing + (differing >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24 < this.distance;
  }

  private clash(a: Orbit, b: Orbit): boolean {
    const [word, others] = a.length < b.length ? [b[0], a] : [a[0], b];
    let i = 0;
    while (i < others.length && !this.isClose(word, others[i])) i++;
    this.effort.spend(4 + i);
    return i < others.length;
  }

  /** The orbits whose words are far enough apart. Each is found from its least word. */
  private orbitsOf(symmetries: readonly Symmetry[]): Orbit[] {
    const images = symmetries.slice(1).map((symmetry) => this.imagesOfHalves(symmetry));
    const [lows, highs] = [images.map(([low]) => low), images.map(([, high]) => high)];
    const [low, high] = this.halves;
    const orbits: Orbit[] = [];
    for (let j = 0; j < high.length; j++) {
      let work = 0;
      for (let i = 0; i < low.length; i++) {
        const word = low[i] | high[j];
        let element = 0;
        for (; element < lows.length; element++) {
          const image = lows[element][i] | highs[element][j];
          if (image < word || (image !== word && this.isClose(word, image))) break;
        }
        work += 1 + element;
        if (element < lows.length) continue;
        orbits.push([...new Set([word, ...lows.map((each, element) => each[i] | highs[element][j])])]);
        work += 8 * lows.length;
      }
      this.effort.spend(work);
    }
    return orbits;
  }
}
