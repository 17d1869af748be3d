import { VECTOR, hitSize, type Band, type Kernel } from "./band.js";

/** The kernel in JavaScript, 32 lanes at a time. It serves where WebAssembly has no vectors, and for small jobs. */
export function plainKernel(band: Band, memory: ArrayBuffer): Kernel {
  const { width, origin, goal, countBits, bias } = band;
  const [isIndel, isOsa, isDamerau] = ["indel", "osa", "damerau"].map((name) => band.metric === name);
  const bytes = new Uint8Array(memory);
  const ints = new Int32Array(memory);
  // By diagonal, for the row above: the lanes in which the next cell to the right is one more, or one less; and those
  // in which the diagonal rose; and those in which a swap has begun, with only deletions since.
  const [morePerColumn, lessPerColumn, rose, begun] = [0, 1, 2, 3].map(() => new Int32Array(width + 1));

  /** Does the lanes of one integer of each vector. `block` and `hit` are indices of such integers. */
  const compare = (word: number, length: number, block: number, rowInts: number, hit: number): number => {
    let alive = ints[block];
    for (let bit = 0; bit < countBits; bit++) ints[hit + 8 + 4 * bit] = -((bias >>> bit) & 1);
    for (let diagonal = 0; diagonal < width; diagonal++) {
      morePerColumn[diagonal] = diagonal >= origin ? -1 : 0;
      lessPerColumn[diagonal] = ~morePerColumn[diagonal];
      rose[diagonal] = begun[diagonal] = 0;
    }
    for (let place = 0, above = block; place < length && alive !== 0; place++) {
      const row = block + 4 + bytes[word + place] * rowInts + 4 * place;
      for (let diagonal = 0, morePerRow = -1, lessPerRow = 0, inserting = 0; diagonal < width; diagonal++) {
        const more = morePerColumn[diagonal];
        const less = lessPerColumn[diagonal];
        const at = 4 * diagonal;
        let rises = ints[row + at + 4] & ~(less | lessPerRow);
        if (isOsa || isDamerau) {
          // The lanes in which a swap has begun with this row's symbol, with only insertions since.
          const swapping = inserting | (rose[diagonal] & ~ints[row + at]);
          rises &= ~((swapping & ~ints[above + at + 8]) | (begun[diagonal] & ~ints[row + at]));
          if (isDamerau) inserting = swapping & more;
        }
        rose[diagonal] = rises;
        if (diagonal > 0) {
          morePerColumn[diagonal - 1] = lessPerRow | (isIndel ? rises : rises & ~morePerRow);
          lessPerColumn[diagonal - 1] = morePerRow & ~rises;
        }
        morePerRow = less | (isIndel ? rises : rises & ~more);
        lessPerRow = more & ~rises;
        if (isDamerau) begun[diagonal] = (rises & ~ints[row + at + 8]) | (begun[diagonal + 1] & morePerRow);
      }
      let carry = rose[goal];
      for (let at = hit + 8; at < hit + 8 + 4 * countBits; at += 4) {
        ints[at] ^= carry;
        carry &= ~ints[at];
      }
      alive &= ~carry;
      above = row;
    }
    return (ints[hit + 4] = alive);
  };

  return (from, to, length, block, rowSize, hits) => {
    let end = hits;
    for (let at = from; at < to; at += 4) {
      let alive = 0;
      for (let part = 0; part < VECTOR / 4; part++) {
        alive |= compare(ints[at >>> 2] >>> 0, length, (block >>> 2) + part, rowSize >>> 2, (end >>> 2) + part);
      }
      if (alive === 0) continue;
      ints[end >>> 2] = at;
      end += hitSize(band);
    }
    return end;
  };
}
