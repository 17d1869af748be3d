import * as fc from "fast-check";
import { polynomialChecksum } from "../src/index.js";

/** Checksums over GF(2) and GF(4) with any start and remainder, at one length, a few, or all from some length on. */
export const smallChecksums = fc
  .constantFrom({ symbols: "ab", field: 0b11, degree: 4 }, { symbols: "bdac", field: 0b111, degree: 2 })
  .chain(({ symbols, field, degree }) => {
    const value = fc.nat(symbols.length - 1);
    const values = fc.array(value, { maxLength: degree - 1 });
    const extra = fc.oneof(fc.nat(3), fc.nat(9));
    return fc
      .tuple(
        values,
        value.map((last) => last || 1),
        values,
        values,
        extra,
        fc.constantFrom(0, 0, 0, 1, 2, Infinity),
      )
      .map(([middle, last, prefix, remainder, data, more]) => {
        const shortest = middle.length + 1 + data;
        const length = { shortest, longest: shortest + more };
        return polynomialChecksum({ symbols, field, generator: [1, ...middle, last], prefix, remainder, length });
      });
  });
