import type { Random, Word } from "@lbl/core";
import { quickRandom, shuffle, upTo, type Effort } from "../effort.js";
import { symbolsOfRow, type Matrix, type Shape } from "./additive-code.js";
import { ShiftCodes, bchCode, greedyCode, paritySums } from "./constructions.js";
import { addDigits, primePowerOf } from "./field.js";
import { DEAD, type WordSpace } from "./word-space.js";

/** Longer words get no constructions: their matrices cost the cube of this. */
export const LONGEST_ALGEBRAIC: number = 128;
/** A code is fitted to a universe on this many of its words. */
const SAMPLE: number = 4096;
/** The most code words that are looked at. */
const MOST_LISTED: number = 1 << 25;

/** How a code's words become those of a universe. Any such map keeps all Hamming distances. */
interface Fit {
  /** By place in the word: the place in the code word that it shows. */
  readonly sources: number[];
  /** By place in the word, then by the code's symbol: its digit. One that is too high is outside the universe. */
  readonly digits: number[][];
}

/**
 * The largest additive code found so far for a length and a Hamming distance. If the number of symbols is no power of
 * a prime, the code has the next such number, and its words with the symbols that are too many are left out.
 */
export class AlgebraicCode {
  private rows: Matrix = [];
  private readonly shape: Shape;
  private readonly symbolCount: number;
  private readonly shiftCodes: ShiftCodes | undefined;
  private fit: Fit | undefined;

  constructor(
    private readonly space: WordSpace,
    private readonly distance: number,
    /** No code has more words. */
    private readonly bound: number,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { base, length } = space;
    this.symbolCount = base;
    while (distance > 2 && !primePowerOf(this.symbolCount)) this.symbolCount++;
    const [prime, width] = (distance > 2 && primePowerOf(this.symbolCount)) || [base, 1];
    this.shape = { prime, width, length };
    if (distance <= 2) {
      this.rows = [
        ...paritySums(base, length),
        ...(distance === 1 ? [upTo(length).map((place) => Number(place === 0))] : []),
      ];
      return;
    }
    this.take(upTo(width).map((digit) => upTo(length * width).map((i) => Number(i % width === digit))));
    this.take(bchCode(this.shape, distance, effort));
    if (this.canGrow) this.take(greedyCode(this.shape, distance, length * width - this.rows.length - 1, effort));
    this.shiftCodes = new ShiftCodes(this.shape, distance, random, effort);
  }

  /** The number of its words, in the universe or not. */
  get size(): number {
    return this.rows.reduce((size) => size * this.shape.prime, 1);
  }

  /** Whether the bound leaves room for a larger additive code. */
  get canGrow(): boolean {
    return this.distance > 2 && (this.symbolCount > this.space.base || this.size * this.shape.prime <= this.bound);
  }

  /** Whether some of its words may be outside the universe. */
  get needsFitting(): boolean {
    return !this.space.isFull || this.symbolCount > this.space.base;
  }

  /** Looks for a code with more rows for about `steps`, and tells whether it found one. */
  enlarge(steps: number): boolean {
    const { shape, effort, shiftCodes } = this;
    const [until, before] = [effort.spent + steps, this.rows.length];
    for (let greedySteps = 0; shiftCodes && this.canGrow && effort.spent < until && this.rows.length === before;) {
      this.take(shiftCodes.attempt(before + 1));
      effort.spend(100);
      if (4 * greedySteps > effort.spent + steps - until) continue;
      greedySteps -= effort.spent;
      this.take(greedyCode(shape, this.distance, shape.length * shape.width - before - 1, effort, this.random));
      greedySteps += effort.spent + 100;
    }
    return this.rows.length > before;
  }

  /**
   * Looks for about `steps` for the order of places, and for each place the names of the symbols, that put most words
   * into the universe. Cosets are among these. It climbs by exchanging two places, or two symbols in one place.
   */
  refit(steps: number): void {
    const { effort } = this;
    const { base, length, next, start } = this.space;
    const below = quickRandom(this.random);
    const sample: number[] = [];
    this.forEachWord((word) => sample.push(...word) < SAMPLE * length);
    const symbols = Uint8Array.from(sample);
    const score = ({ sources, digits }: Fit): number => {
      let inside = 0;
      for (let first = 0; first < symbols.length; first += length) {
        let state = start;
        for (let place = 0; place < length && state !== DEAD; place++) {
          const digit = digits[place][symbols[first + sources[place]]];
          state = digit < base ? next[state * base + digit] : DEAD;
        }
        if (state !== DEAD) inside++;
      }
      effort.spend(50 + 2 * symbols.length);
      return inside;
    };
    const exchange = <T>(items: T[], i: number, j: number): void => void ([items[i], items[j]] = [items[j], items[i]]);
    let best = score((this.fit ??= this.randomFit()));
    const until = effort.spent + steps;
    while (effort.spent < until && best < symbols.length / length) {
      const fit = this.randomFit();
      for (let current = score(fit), idle = 0; idle < 4 * length * base && effort.spent < until; idle++) {
        const [place, other, a, b] = [below(length), below(length), below(this.symbolCount), below(this.symbolCount)];
        const change = (): void => {
          if (a !== b) return exchange(fit.digits[place], a, b);
          exchange(fit.sources, place, other);
          exchange(fit.digits, place, other);
        };
        change();
        const changed = score(fit);
        if (changed < current) change();
        if (changed > current) [current, idle] = [changed, 0];
        if (current > best)
          [this.fit, best] = [{ sources: [...fit.sources], digits: fit.digits.map((each) => [...each]) }, current];
      }
    }
  }

  /** Its words in the universe, up to `most`. The first of them are spread over the whole code. */
  words(most: number): Word[] {
    const { base, length, next, start, symbols } = this.space;
    const { sources, digits } = (this.fit ??= this.randomFit());
    const words: Word[] = [];
    const word = upTo(length);
    this.forEachWord((codeWord) => {
      let state = start;
      for (let place = 0; place < length && state !== DEAD; place++) {
        const digit = digits[place][codeWord[sources[place]]];
        state = digit < base ? next[state * base + digit] : DEAD;
        word[place] = symbols[digit] ?? 0;
      }
      if (state !== DEAD && words.length < most) words.push([...word]);
      this.effort.budget.step(length);
      return words.length < Math.min(most, this.effort.budget.maxStates + 1);
    });
    return words;
  }

  private randomFit(): Fit {
    const { length } = this.space;
    return {
      sources: shuffle(upTo(length), this.random),
      digits: upTo(length).map(() => shuffle(upTo(this.symbolCount), this.random)),
    };
  }

  /** Keeps a code if it is larger. */
  private take(rows: Matrix): void {
    if (rows.length > this.rows.length) [this.rows, this.fit] = [rows, undefined];
  }

  /** Visits the code words until `visit` returns false. Each is the one before it plus a row (a Gray code). */
  private forEachWord(visit: (word: Uint8Array) => boolean): void {
    const { prime, length } = this.shape;
    const rows = this.rows.map((row) => symbolsOfRow(row, this.shape));
    // Adding other rows to a row leaves the span as it is, and makes the first words look random.
    for (const row of rows) {
      for (const other of rows) {
        for (let times = other === row ? 0 : this.random.below(Math.min(prime, 4)); times > 0; times--)
          other.forEach((symbol, place) => (row[place] = addDigits(row[place], symbol, prime)));
      }
    }
    const word = new Uint8Array(length);
    for (let count = 1, size = Math.min(this.size, MOST_LISTED); visit(word) && count < size; count++) {
      let index = 0;
      for (let rest = count; rest % prime === 0; rest /= prime) index++;
      for (let place = 0; place < length; place++) word[place] = addDigits(word[place], rows[index][place], prime);
      this.effort.spend(2 * length);
    }
  }
}
