import { InputError } from "./errors.js";

/** A repeatable source of random numbers. Not for secrets. */
export interface Random {
  /** A uniform integer from 0 up to, but not including, `bound`, which is from 1 to 2^32. */
  below(bound: number): number;
  /** The same for a positive bound of any size. */
  bigBelow(bound: bigint): bigint;
}

const WORD: number = 0x100000000;

/** The source that a seed names: the sfc32 generator, which gives the same numbers on every platform. */
export function seededRandom(seed: number): Random {
  if (!Number.isSafeInteger(seed)) throw new InputError(`a seed must be an integer, not ${seed}`);
  let [a, b, c, counter] = [0, seed | 0, Math.floor(seed / WORD) | 0, 1];
  const next = (): number => {
    const value: number = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + value) | 0;
    return value >>> 0;
  };
  // The first outputs of nearby seeds resemble each other.
  for (let i = 0; i < 16; i++) next();

  return {
    below(bound: number): number {
      if (!(bound >= 1 && bound <= WORD)) throw new InputError(`cannot draw a number below ${bound}`);
      for (const fair: number = WORD - (WORD % bound); ;) {
        const value: number = next();
        if (value < fair) return value % bound;
      }
    },
    bigBelow(bound: bigint): bigint {
      if (bound < 1n) throw new InputError(`cannot draw a number below ${bound}`);
      for (const bits: number = bound.toString(2).length; ;) {
        let value: bigint = 0n;
        for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(next());
        value = BigInt.asUintN(bits, value);
        if (value < bound) return value;
      }
    },
  };
}
