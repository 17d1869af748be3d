// Codes that correct one substitution and are a few cosets of an additive code, for 2, 4, 8, … symbols. Five cosets of
// a code of a quarter of the size beat the largest additive code, where there is room for them.
//
// A check matrix gives each single error a syndrome. The cosets form a code if "a coset's syndrome plus that of an
// error, or of none" never gives one value twice. Annealing changes the matrix and the cosets until that is so.
import type { Random } from "@lbl/core";
import { acceptsLoss, quickRandom, upTo, type Effort } from "../effort.js";
import type { WordSpace } from "./word-space.js";

const MOST_CHECKS: number = 14;

/** Whether {@link cosetUnion} can search a space. */
export function suitsCosets({ base, isFull }: WordSpace, distance: number): boolean {
  return distance === 3 && isFull && (base & (base - 1)) === 0;
}

/** The ranks of a code of distance 3 with more than `size` words, or none if `steps` do not find one. */
export function cosetUnion(space: WordSpace, size: number, steps: number, random: Random, effort: Effort): number[] {
  const { base, length } = space;
  const below = quickRandom(random);
  // The syndromes are 4 or 8 times as many as those of the largest additive code.
  const checks = Math.min(MOST_CHECKS, 32 - Math.clz32(Math.ceil(space.size / size) - 1) + 2 + (below(3) >> 1));
  const syndromes = 1 << checks;
  const cosets = Int32Array.from(upTo(1 + Math.floor((size * syndromes) / space.size)), () => below(syndromes));
  // By place and symbol: the syndrome. Symbols add as bits do, so those of the powers of two settle the rest.
  const errors = new Int32Array(length * base);
  const counts = new Int32Array(syndromes);
  let repeats = 0;
  const count = (syndrome: number, change: number): void => {
    repeats += change > 0 ? counts[syndrome]++ : -(--counts[syndrome]);
  };
  const countCoset = (coset: number, change: number): void => {
    count(coset, change);
    for (let i = 0; i < errors.length; i++) if ((i & (base - 1)) !== 0) count(coset ^ errors[i], change);
  };
  /** Adds a value to the syndromes of those symbols of a place that have an odd number of the bits of `mask`. */
  const shift = (place: number, mask: number, value: number): void => {
    for (let symbol = 1; symbol < base; symbol++) {
      if (!isOdd(symbol & mask)) continue;
      const before = errors[place * base + symbol];
      errors[place * base + symbol] ^= value;
      for (let i = 0; i < cosets.length; i++) {
        count(cosets[i] ^ before, -1);
        count(cosets[i] ^ before ^ value, 1);
      }
    }
  };
  const move = (index: number, value: number): void => {
    countCoset(cosets[index], -1);
    countCoset((cosets[index] ^= value), 1);
  };

  for (const coset of cosets) countCoset(coset, 1);
  const coldness = 7 / cosets.length;
  for (const until = effort.spent + steps; repeats > 0 && effort.spent < until;) {
    const [before, value, mask] = [repeats, below(syndromes), 1 + below(base - 1)];
    const isCoset = below(16) === 0;
    const index = below(isCoset ? cosets.length : length);
    for (let times = 0; times < 2; times++) {
      if (isCoset) move(index, value);
      else shift(index, mask, value);
      // Each change undoes itself.
      if (repeats <= before || acceptsLoss((repeats - before) * coldness, below)) break;
    }
    effort.spend(isCoset ? 2 * errors.length : base * cosets.length);
  }
  if (repeats > 0) return [];

  const ranks: number[] = [];
  const walk = (place: number, rank: number, syndrome: number): void => {
    if (place === length) return void (cosets.includes(syndrome) && ranks.push(rank));
    for (let symbol = 0; symbol < base; symbol++)
      walk(place + 1, rank * base + symbol, syndrome ^ errors[place * base + symbol]);
    effort.spend(4 * base);
  };
  walk(0, 0, 0);
  return ranks;
}

function isOdd(bits: number): boolean {
  return ((0x6996 >> ((bits ^ (bits >> 4)) & 15)) & 1) === 1;
}
