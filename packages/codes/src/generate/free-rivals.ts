// The words that k errors in a read can confuse with one word, by one automaton that serves all words.
//
// A rival is read symbol by symbol, and aligned with the word in 2k edits. A state holds the edits that are left for
// each a and b: the symbols that only the word has so far, and those that only the rival has. Its next state depends
// only on which of the 4k + 1 places around the current one hold the symbol, so steps are worked out once and kept.
// The two meet as soon as either of them ends, or the read does, which insertions into both can bring about sooner.
import type { IntList } from "@lbl/core";
import type { Effort } from "../effort.js";
import { DEAD, type WordSpace } from "./word-space.js";

/** The places around the current one must fit in the bits of a number. */
export const MOST_FREE_ERRORS: number = 7;

/** The state after the two have met. */
const MET: number = 0;

/** The rivals under `corrects free:errors` in a space of at most 2^30 words. */
export class FreeRivals {
  // By state: for each a and b, the edits left or -1; and how far past the current place the two are sure to meet.
  private readonly lefts: Int8Array[] = [new Int8Array(0)];
  private readonly reach: number[] = [Infinity];
  private readonly ids: Map<string, number> = new Map();
  private readonly steps: Map<number, number> = new Map();
  private readonly width: number;
  private readonly start: number;
  // For the word in hand: the places of each digit; and by state, place and digit, whether `children` has the next state.
  private readonly places: Int32Array;
  private readonly digits: Uint8Array;
  private isKnown: Uint8Array = new Uint8Array(0);
  private children: Int32Array = new Int32Array(0);

  constructor(
    private readonly errors: number,
    private readonly space: WordSpace,
    private readonly effort: Effort,
  ) {
    this.width = 2 * errors + 1;
    this.start = this.stateOf(new Int8Array(this.width ** 2).fill(-1).with(0, 2 * errors));
    [this.places, this.digits] = [new Int32Array(space.base), new Uint8Array(space.length)];
  }

  /** Appends the ranks of a word's rivals in the universe. */
  readonly list = (rank: number, into: IntList): void => {
    const before = into.length;
    this.take(rank);
    this.isKnown.fill(0);
    const nodes = this.walk(this.start, 0, 0, this.space.start, into);
    this.effort.spend(100 + 8 * nodes + 2 * (into.length - before));
  };

  private take(rank: number): void {
    const digits = this.space.spell(rank, this.digits);
    this.places.fill(0);
    for (let place = 0; place < digits.length; place++) this.places[digits[place]] |= 1 << place;
  }

  /** It returns the number of beginnings that it visited. */
  private walk(state: number, place: number, rank: number, inUniverse: number, into: IntList): number {
    const { base, length, next } = this.space;
    const first = (state * length + place) * base;
    let nodes = 1;
    for (let digit = 0; digit < base; digit++) {
      const after = next[inUniverse * base + digit];
      if (after === DEAD) continue;
      if (this.isKnown[first + digit] === 0) {
        const child = this.next(state, place, digit);
        this.children[first + digit] = child;
        this.isKnown[first + digit] = 1;
        this.effort.spend(20);
      }
      const child = this.children[first + digit];
      if (child === DEAD) continue;
      if (place + 1 === length) into.push(rank * base + digit);
      else nodes += this.walk(child, place + 1, rank * base + digit, after, into);
    }
    return nodes;
  }

  private makeRoom(states: number): void {
    const { isKnown, children } = this;
    const size = states * this.space.length * this.space.base;
    if (size <= isKnown.length) return;
    this.effort.budget.reserve(10 * size);
    [this.isKnown, this.children] = [new Uint8Array(2 * size), new Int32Array(2 * size)];
    this.isKnown.set(isKnown);
    this.children.set(children);
  }

  /** The state after the rival's symbol at a place. */
  private next(state: number, place: number, digit: number): number {
    const { length } = this.space;
    if (this.reach[state] >= length - place) return MET;
    const shift = place - 2 * this.errors;
    const window = 1 << (4 * this.errors + 1);
    const equal = (shift < 0 ? this.places[digit] << -shift : this.places[digit] >> shift) & (window - 1);
    let after = this.steps.get(state * window + equal);
    if (after === undefined) this.steps.set(state * window + equal, (after = this.step(this.lefts[state], equal)));
    return after !== DEAD && this.reach[after] >= length - place - 1 ? MET : after;
  }

  private step(before: Int8Array, equal: number): number {
    const { width, errors } = this;
    const lefts = new Int8Array(before.length);
    for (let a = 0, at = 0; a < width; a++) {
      for (let b = 0; b < width; b++, at++) {
        const isEqual = (equal >> (a - b + 2 * errors)) & 1;
        lefts[at] = Math.max(-1, before[at] - 1 + isEqual, b > 0 ? before[at - 1] - 1 : -1);
      }
    }
    this.effort.spend(20 * lefts.length);
    return this.stateOf(lefts);
  }

  /** The state of some alignments, once they have been allowed to skip symbols of the word. */
  private stateOf(lefts: Int8Array): number {
    const { width, errors } = this;
    let reach = -1;
    for (let at = 0; at < lefts.length; at++) {
      if (at >= width) lefts[at] = Math.max(lefts[at], lefts[at - width] - 1);
      const b = at % width;
      const a = (at - b) / width;
      // A lost and an added symbol gain one place at most, and so does an edit that is left.
      if (a > 0 && b > 0 && lefts[at - width - 1] > lefts[at]) lefts[at] = -1;
      const ahead = Math.max(0, a - b, Math.min(a, errors) + Math.min(b, errors) - b);
      if (lefts[at] >= 0) reach = Math.max(reach, lefts[at] + ahead);
    }
    if (reach < 0) return DEAD;
    const key = lefts.join();
    const known = this.ids.get(key);
    if (known !== undefined) return known;
    this.effort.budget.addStates();
    this.ids.set(key, this.lefts.push(lefts) - 1);
    this.makeRoom(this.lefts.length);
    return this.reach.push(reach) - 1;
  }
}
