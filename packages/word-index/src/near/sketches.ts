import type { Budget, WordList } from "@lbl/core";

const LOW_BYTE: number = 0xff;

/**
 * By entry: 16 cells of two bits, into which the word's symbols are folded in turn. A substitution changes at most
 * one cell. The first four symbols to occur get different bits, so a sketch holds a DNA word of up to 16 whole.
 */
export function sketchesOf({ symbols, starts, length }: WordList, budget: Budget): Int32Array {
  const sketches = new Int32Array(length);
  const bitsOf = new Int8Array(LOW_BYTE + 1).fill(-1);
  for (let entry = 0, seen = 0; entry < length; entry++) {
    let sketch = 0;
    for (let at = starts[entry], end = starts[entry + 1]; at < end; at++) {
      const byte = symbols[at] & LOW_BYTE;
      if (bitsOf[byte] < 0) bitsOf[byte] = seen++ & 3;
      sketch = ((sketch << 2) | (sketch >>> 30)) ^ bitsOf[byte];
    }
    sketches[entry] = sketch;
  }
  budget.step(length);
  return sketches;
}

/** The number of cells in which two sketches differ: at most the Hamming distance of their words. */
function differingCells(first: number, second: number): number {
  const bits = first ^ second;
  const cells = (bits | (bits >>> 1)) & 0x55555555;
  const fours = (cells + (cells >>> 2)) & 0x33333333;
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The first index from `from` on of `others` whose sketch is within `most` cells of the entry's, or else `to`. */
export function nextSimilar(
  sketches: Int32Array,
  entry: number,
  most: number,
  others: Int32Array,
  from: number,
  to: number,
): number {
  const sketch = sketches[entry];
  let at = from;
  while (at < to && differingCells(sketch, sketches[others[at]]) > most) at++;
  return at;
}
