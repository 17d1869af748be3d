import { scramble, slotsFor } from "../word-table.js";

const HASHES_PER_CELL: number = 2;

/** The two bits of its cell that stand for a hash. A shift uses only the low five bits of its count. */
function bitsOf(scrambled: number): number {
  return (1 << (scrambled >>> 27)) | (1 << (scrambled >>> 22));
}

/** A set of hashes that now and then claims one too many: a Bloom filter, small enough for the processor's cache. */
export class Sieve {
  private readonly cells: Int32Array;

  /** Makes room for `capacity` hashes. */
  constructor(capacity: number) {
    this.cells = new Int32Array(slotsFor(Math.ceil(capacity / HASHES_PER_CELL)));
  }

  /** Adds a hash. */
  add(hash: number): void {
    const scrambled = scramble(hash);
    this.cells[scrambled & (this.cells.length - 1)] |= bitsOf(scrambled);
  }

  /** False only if the hash was not added. */
  mayHave(hash: number): boolean {
    const scrambled = scramble(hash);
    return (~this.cells[scrambled & (this.cells.length - 1)] & bitsOf(scrambled)) === 0;
  }
}
