// Most words of most lists start and end with no other word. These loops pass over such words on hashes alone. They
// return at the first that may be different, since Node throws a compiled loop away when a rare branch is first taken.
import type { WordList } from "@lbl/core";
import { HASH_BASE, extendHash, type WordTable } from "../word-table.js";
import type { Sieve } from "./sieve.js";

/** What the filters look at. */
export interface HashedWords {
  readonly list: WordList;
  readonly table: WordTable;
  /** The lengths of the words, each once and in increasing order. */
  readonly lengths: Int32Array;
  /** The hashes of the words. */
  readonly sieve: Sieve;
}

/** The first index from `from` on of a different word that may start with another, or else `to`. */
export function nextWithPrefix({ list, table, lengths, sieve }: HashedWords, from: number, to: number): number {
  const { symbols, starts } = list;
  const { distinct } = table;
  for (let index = from; index < to; index++) {
    const start = starts[distinct[index]];
    const length = starts[distinct[index] + 1] - start;
    for (let i = 0, done = 0, hash = 0; lengths[i] < length; i++) {
      for (; done < lengths[i]; done++) hash = extendHash(hash, symbols[start + done]);
      if (sieve.mayHave(hash) && table.hasHash(hash)) return index;
    }
  }
  return to;
}

/** The same for a word that may end with another. */
export function nextWithSuffix({ list, table, lengths, sieve }: HashedWords, from: number, to: number): number {
  const { symbols, starts } = list;
  const { distinct } = table;
  for (let index = from; index < to; index++) {
    const end = starts[distinct[index] + 1];
    const length = end - starts[distinct[index]];
    for (let i = 0, done = 0, hash = 0, power = 1; lengths[i] < length; i++) {
      for (; done < lengths[i]; power = Math.imul(power, HASH_BASE)) {
        hash = (hash + Math.imul(symbols[end - ++done] + 1, power)) | 0;
      }
      if (sieve.mayHave(hash) && table.hasHash(hash)) return index;
    }
  }
  return to;
}
