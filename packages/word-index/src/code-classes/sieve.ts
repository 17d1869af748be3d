import { slotsFor } from "../word-table.js";

const HASHES_PER_CELL: number = 2;
// The high bits of a product with an odd number depend on all bits of the hash.
const [TO_CELL, TO_BITS]: readonly number[] = [0x9e3779b1 | 0, 0x85ebca6b | 0];

/** The two bits of its cell that stand for a hash. A shift uses only the low five bits of its count. */
function bitsOf(hash: number): number {
  const spread = Math.imul(hash, TO_BITS);
  return (1 << (spread >>> 27)) | (1 << (spread >>> 22));
}

/** A set of hashes that now and then claims one too many: a Bloom filter, small enough for the processor's cache. */
export class Sieve {
  private readonly cells: Int32Array;
  private readonly shift: number;

  /** Makes room for `capacity` hashes. */
  constructor(capacity: number) {
    this.cells = new Int32Array(2 * slotsFor(Math.ceil(capacity / HASHES_PER_CELL / 2)));
    this.shift = Math.clz32(this.cells.length - 1);
  }

  /** The sieve of some hashes. */
  static of(hashes: Int32Array): Sieve {
    const sieve = new Sieve(hashes.length);
    for (let i = 0; i < hashes.length; i++) sieve.add(hashes[i]);
    return sieve;
  }

  /** Adds a hash. */
  add(hash: number): void {
    this.cells[Math.imul(hash, TO_CELL) >>> this.shift] |= bitsOf(hash);
  }

  /** False only if the hash was not added. */
  mayHave(hash: number): boolean {
    return (~this.cells[Math.imul(hash, TO_CELL) >>> this.shift] & bitsOf(hash)) === 0;
  }
}
