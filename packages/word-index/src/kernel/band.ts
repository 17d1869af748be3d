// A kernel compares one word with a block of 128 others at once, by giving each of those one bit of every variable.
//
// In the table of distances between prefixes, neighbouring cells differ by -1, 0 or +1, and a cell exceeds the one
// diagonally before it by 0 or 1 (by 0 or 2 for indels). So a cell is a few bits, and follows from its neighbours by
// eight logical operations (Myers 1999; Hyyrö 2003 for swaps). Those papers put a column of one table in a machine
// word. Here a word holds the same cell of many tables, which needs no carries and so no limit on the length.
//
// Only the diagonals that an alignment within the bound can touch are filled. The distance is the difference of the
// lengths plus the rises along the diagonal that ends in the last cell. They are counted, again one bit a word, and
// the block is given up once every count is over the bound. For `abc` and `acb` that diagonal reads 0, 0, 1, 2.
import type { EditMetric } from "@lbl/properties";

/**
 * What a kernel measures. Under `damerau`, unlike `osa`, symbols may be deleted from between the two of a swap or be
 * inserted there. Such a swap saves a rise just if the way round it, by a substitution and those edits, is a shortest one.
 */
export type KernelMetric = EditMetric | "damerau";

/** The number of words in a block. */
export const LANES: number = 128;
/** The bytes of a vector, which has one bit for each word of a block. */
export const VECTOR: number = LANES / 8;

/** The diagonals that a kernel fills, numbered from 0 at the left. */
export interface Band {
  readonly metric: KernelMetric;
  /** Equal for equal bands. */
  readonly key: string;
  /** The number of diagonals. */
  readonly width: number;
  /** The diagonal that starts in the table's first cell. */
  readonly origin: number;
  /** The diagonal that ends in its last. */
  readonly goal: number;
  /** The most rises that keep a pair within the bound. */
  readonly mostRises: number;
  /** The bits of the count of rises. */
  readonly countBits: number;
  /** What the count starts from, so that it overflows just when it passes `mostRises`. */
  readonly bias: number;
}

/** The band for the distances up to `most` from words of one length to words of another, which must be in reach. */
export function bandOf(metric: KernelMetric, firstLength: number, secondLength: number, most: number): Band {
  const growth = secondLength - firstLength;
  const longest = metric === "indel" ? firstLength + secondLength : Math.max(firstLength, secondLength);
  const spare = Math.min(most, longest) - Math.abs(growth);
  // Each diagonal further out takes one edit to reach and one to leave.
  const margin = metric === "hamming" ? 0 : spare >>> 1;
  const mostRises = metric === "indel" ? margin : spare;
  const countBits = 32 - Math.clz32(mostRises);
  const origin = margin + Math.max(-growth, 0);
  const width = Math.abs(growth) + 2 * margin + 1;
  const key = [metric, growth, spare].join();
  return {
    key,
    metric,
    width,
    origin,
    goal: origin + growth,
    mostRises,
    countBits,
    bias: 2 ** countBits - 1 - mostRises,
  };
}

/**
 * Compares words of `length` symbols with a block. All arguments but that one are byte addresses or sizes.
 *
 * - From `from` to `to` are the addresses of the words. A word is one byte a symbol.
 * - At `block` is the vector of the lanes in use, and then for each symbol a row of `rowSize` bytes. Its vector number
 *   `origin + 1 + place` has the lanes that do not have the symbol at that place; all others are full.
 * - From `hits` on, it writes some vectors for each word that is within the bound of any lane: one that starts with
 *   the address of the word's address, one of those lanes, and the bits of their counts from the lowest.
 *
 * It returns the end of what it wrote.
 */
export type Kernel = (from: number, to: number, length: number, block: number, rowSize: number, hits: number) => number;

/** The bytes that a kernel writes for a hit. */
export function hitSize(band: Band): number {
  return (2 + band.countBits) * VECTOR;
}
