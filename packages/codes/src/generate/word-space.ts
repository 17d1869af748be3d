import { alphabetOf, edgesOf, setSize, symbolsOf, uniteSets, type Alphabet, type Budget, type Word } from "@lbl/core";
import { EPSILON, type Automaton } from "@lbl/set-specs";
import { lengthFacts } from "../lengths.js";

/** In {@link WordSpace.next}: no word of the universe goes on that way. */
export const DEAD: number = -1;

const MOST_SYMBOLS: number = 256;
const MOST_TRANSITIONS: number = 1 << 24;

/**
 * A universe whose words have one length and few symbols. A symbol's digit is its index in `symbols`, and a word's
 * rank is the number that its digits spell, the first being the highest.
 */
export class WordSpace {
  /** The number of symbols that occur. */
  readonly base: number;
  /** The number of ranks, in the universe or not. Ranks are exact while it is below 2^53. */
  readonly size: number;
  /** Whether every rank is in the universe. */
  readonly isFull: boolean;

  private constructor(
    readonly alphabet: Alphabet,
    readonly symbols: readonly number[],
    readonly length: number,
    /** By state times `base` plus digit: the next state, or {@link DEAD}. Every path of `length` digits is a word. */
    readonly next: Int32Array,
    readonly start: number,
  ) {
    this.base = symbols.length;
    this.size = Number(BigInt(this.base) ** BigInt(length));
    this.isFull = next.reduce((dead, state) => dead + Number(state === DEAD), 0) === this.base;
  }

  /** The space of a minimal automaton, if its words are of that kind. */
  static of(universe: Automaton, budget: Budget): WordSpace | undefined {
    const { shortest, longest } = lengthFacts(universe);
    const used = uniteSets(universe.labels.filter((label) => label !== EPSILON));
    const base = setSize(used);
    const fits = base >= 2 && base <= MOST_SYMBOLS && base * universe.stateCount <= MOST_TRANSITIONS;
    if (!fits || shortest === null || shortest !== longest) return undefined;
    budget.reserve(4 * base * universe.stateCount);
    const symbols = [...symbolsOf(used)];
    const next = new Int32Array(universe.stateCount * base).fill(DEAD);
    for (const { source, label, target } of edgesOf(universe)) {
      if (label !== EPSILON)
        for (const symbol of symbolsOf(label)) next[source * base + symbols.indexOf(symbol)] = target;
    }
    return new WordSpace(alphabetOf(universe), symbols, shortest, next, universe.initial[0]);
  }

  /** The same ranks, all of them in the universe. */
  whole(): WordSpace {
    const { base, length } = this;
    const next = new Int32Array((length + 1) * base).fill(DEAD);
    for (let place = 0; place < length; place++) next.fill(place + 1, place * base, (place + 1) * base);
    return new WordSpace(this.alphabet, this.symbols, length, next, 0);
  }

  /** The same ranks, with only some of them in the universe. Its automaton is their trie. */
  narrowedTo(ranks: readonly number[], budget: Budget): WordSpace {
    const { base, length } = this;
    budget.reserve(4 * base * length * ranks.length);
    const next = new Int32Array(base * (1 + length * ranks.length)).fill(DEAD);
    const digits = new Uint8Array(length);
    let states = 1;
    for (const rank of ranks) {
      let state = 0;
      for (const digit of this.spell(rank, digits)) {
        if (next[state * base + digit] === DEAD) next[state * base + digit] = states++;
        state = next[state * base + digit];
      }
    }
    return new WordSpace(this.alphabet, this.symbols, length, next.subarray(0, states * base), 0);
  }

  /** Writes the digits of a rank, which is below 2^31. */
  spell(rank: number, digits: Uint8Array): Uint8Array {
    for (let place = this.length - 1; place >= 0; place--, rank = (rank / this.base) | 0)
      digits[place] = rank % this.base;
    return digits;
  }

  /** The word of a rank. */
  wordOf(rank: number): Word {
    return Array.from(this.spell(rank, new Uint8Array(this.length)), (digit) => this.symbols[digit]);
  }

  /** The rank of a word of the space's length and symbols; otherwise `undefined`. */
  rankOf(word: Word): number | undefined {
    const digits = word.map((symbol) => this.symbols.indexOf(symbol));
    if (digits.length !== this.length || digits.includes(-1)) return undefined;
    return digits.reduce((rank, digit) => rank * this.base + digit, 0);
  }
}
