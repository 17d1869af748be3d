/**
 * Cut a word into k + m blocks. After k errors, m of them are still whole, so a word is found under the key of some m
 * blocks. With one substitution and m = 1, ACGTTGCA is filed under ACGT···· and ····TGCA, and the read ACGTTGCT finds it
 * by the first. A larger m makes keys longer and so rarer, at the price of more keys for each word.
 *
 * Insertions and deletions move the blocks after them, so a read is also probed at shifted places. Only the first m whole
 * blocks need to be found. Each block skipped before them has an error, and each change of shift takes as many.
 */
import type { WordList } from "@lbl/core";

/** How errors damage the blocks of a word. */
export interface Damage {
  /** The most errors. */
  readonly count: number;
  /** Whether they can move the rest of the word. */
  readonly shifts: boolean;
  /** Whether one can swap two symbols. A key then leaves out each block's last symbol, so that it harms one block. */
  readonly swaps?: boolean;
  /** Whether the received word may go on, or stop short, at no cost. */
  readonly hasFreeEnd?: boolean;
}

const MOST_KEYS: number = 1 << 24;
const MOST_KEYS_PER_WORD: number = 128;

function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= k; i++) result = (result * (n - k + i)) / i;
  return result;
}

/** The places outside which some words of one length all agree, as barcodes with a fixed adapter do. */
function varyingSpan({ symbols, starts }: WordList, entries: readonly number[], length: number): [number, number] {
  const varies = (place: number): boolean =>
    entries.some((entry) => symbols[starts[entry] + place] !== symbols[starts[entries[0]] + place]);
  let [from, to] = [0, length];
  while (from < to && !varies(from)) from++;
  while (from < to && !varies(to - 1)) to--;
  return [from, to];
}

/** The blocks of the words of one length. */
export class BlockLayout {
  /** The keys of a word. A key is a number that tells it from other keys, and then the start and end of each block. */
  readonly keys: number[][] = [];
  /** Where each block starts, and the last one ends. */
  private readonly cuts: number[];
  /** The blocks in a key. With none, every word is tried. */
  private readonly kept: number = 0;

  constructor(
    list: WordList,
    /** The entries of this length. */
    readonly entries: readonly number[],
    private readonly length: number,
    symbolCount: number,
    private readonly damage: Damage,
    /** The time to try an entry, where a probe takes 1. */
    trialCost: number = 1,
  ) {
    const { count, shifts, swaps, hasFreeEnd } = damage;
    const [from, to] = varyingSpan(list, entries, hasFreeEnd ? Math.max(0, length - count) : length);
    const margin = swaps ? 1 : 0;
    for (let kept = 1, least = trialCost * entries.length; (count + kept) * (1 + margin) <= to - from; kept++) {
      const keyCount = binomial(count + kept, kept);
      if (kept > 8 || keyCount > MOST_KEYS_PER_WORD || (kept > 1 && keyCount * entries.length > MOST_KEYS)) break;
      const keyLength = kept * ((to - from) / (count + kept) - margin);
      const cost =
        keyCount * (shifts ? Math.sqrt(kept) : 1) * (1 + (trialCost * entries.length) / symbolCount ** keyLength);
      if (cost < least) [this.kept, least] = [kept, cost];
    }
    const blocks = count + this.kept;
    this.cuts = Array.from({ length: blocks + 1 }, (_, block) => from + Math.floor((block * (to - from)) / blocks));
    this.keys = this.keysIn(length, false);
  }

  /** The keys to look up for a received word of some length. */
  probesFor(length: number): number[][] {
    const { count, shifts, hasFreeEnd } = this.damage;
    const growth = length - this.length;
    const isPossible = hasFreeEnd ? growth >= -count : Math.abs(growth) <= (shifts ? count : 0);
    return isPossible ? this.keysIn(length, shifts) : [];
  }

  private keysIn(length: number, shifts: boolean): number[][] {
    const { cuts, kept, damage } = this;
    const keys: number[][] = [];
    const extend = (key: number[], next: number, shift: number, spare: number): void => {
      if (key.length > 2 * kept) {
        const isAtEnd = kept > 0 && cuts[next] === this.length;
        if (damage.hasFreeEnd || Math.abs(length - this.length - shift) <= (isAtEnd ? 0 : spare)) keys.push(key);
        return;
      }
      for (let block = next; block - next <= spare; block++) {
        const hasGap = block > next || (block === 0 && cuts[0] > 0);
        const most = shifts && hasGap ? spare : 0;
        for (let change = -most; change <= most; change++) {
          const [start, end] = [cuts[block], cuts[block + 1] - (damage.swaps ? 1 : 0)].map((at) => at + shift + change);
          if (start < 0 || end > length) continue;
          const longer = [(Math.imul(key[0], 31) + block + 1) | 0, ...key.slice(1), start, end];
          extend(longer, block + 1, shift + change, spare - Math.max(block - next, Math.abs(change)));
        }
      }
    };
    extend([this.length], 0, 0, damage.count);
    return keys;
  }
}
