export { isSchemeOperand, listSchemes, scheme, type CatalogueEntry } from "./catalogue.js";
export {
  luhnModN,
  quasigroup,
  weightedSum,
  type CheckDigitOptions,
  type QuasigroupOptions,
  type WeightedSumOptions,
} from "./check-digits.js";
export { bech32, crc, polynomialChecksum, type Bech32Options, type PolynomialOptions } from "./checksums.js";
export {
  compareSchemes,
  type Comparison,
  type ComparisonCell,
  type ComparisonOptions,
  type ComparisonRow,
  type ErrorColumn,
} from "./compare.js";
export { lastLength, type LastLength } from "./last-length.js";
export type { Lengths } from "./lengths.js";
export { isScheme, type Scheme, type SchemeOptions } from "./scheme.js";
export { formatShare, undetectedShare } from "./share/share.js";
export type { Share } from "./share/types.js";
