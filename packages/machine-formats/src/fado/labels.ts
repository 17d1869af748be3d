import { TripleTable, type Alphabet } from "@lbl/core";
import { anyPair, copyOf, differing, type PairingSpec } from "@lbl/pairing-specs";
import { EPSILON, noneOf, oneOf, type SetSpec } from "@lbl/set-specs";

// A side is a number: one of these three, a single symbol (odd), or a list (even) that extends an earlier side.
/** The side `@epsilon`. */
export const EMPTY_WORD: number = 0;
/** The side `@o` with no symbol yet. */
export const ONE_OF: number = 1;
/** The side `@n` with no symbol yet, which is `@a`. */
export const NONE_OF: number = 2;
const FIRST_FREE: number = 3;

/** How the two sides of a pair are tied. */
export const PAIR_KINDS = { any: 0, copy: 1, differ: 2 } as const;

/** The side of one symbol, given its number among the file's names. */
export function sideOfSymbol(symbol: number): number {
  return FIRST_FREE + 2 * symbol;
}

/** Gives numbers to the labels of a FAdo file as it is read, and tells their meaning when its names are known. */
export class FadoLabels {
  /** Whether `@a` or `@n` occurs. */
  usesAny: boolean = false;
  private readonly lists: TripleTable = new TripleTable();
  private readonly pairs: TripleTable = new TripleTable();

  /** The side that lists one more symbol than the given one. */
  extend(side: number, symbol: number): number {
    return side === ONE_OF ? sideOfSymbol(symbol) : FIRST_FREE + 2 * this.lists.intern(side, symbol) + 1;
  }

  /** The number of a pair of sides. */
  pair(input: number, output: number, kind: number = PAIR_KINDS.any): number {
    return this.pairs.intern(input, output, kind);
  }

  /** The meaning of a side. */
  setSpec(side: number, names: readonly string[], alphabet: Alphabet): SetSpec {
    if (side === EMPTY_WORD) return EPSILON;
    const listed: string[] = [];
    let rest: number = side;
    while (rest >= FIRST_FREE) {
      const index: number = (rest - FIRST_FREE) >> 1;
      const isList: boolean = (rest - FIRST_FREE) % 2 === 1;
      listed.push(names[isList ? this.lists.second(index) : index]);
      rest = isList ? this.lists.first(index) : ONE_OF;
    }
    return rest === ONE_OF ? oneOf(listed, alphabet) : noneOf(listed, alphabet);
  }

  /** The meaning of a pair. */
  pairingSpec(pair: number, names: readonly string[], alphabet: Alphabet): PairingSpec {
    const input: SetSpec = this.setSpec(this.pairs.first(pair), names, alphabet);
    const output: SetSpec = this.setSpec(this.pairs.second(pair), names, alphabet);
    const kind: number = this.pairs.third(pair);
    if (kind === PAIR_KINDS.any || input === EPSILON || output === EPSILON) return anyPair(input, output);
    return kind === PAIR_KINDS.copy ? copyOf(input) : differing(input, output);
  }
}
