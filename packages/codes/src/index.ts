export type { BrokenProperty } from "./addable.js";
export {
  audit,
  type Audit,
  type DistanceRow,
  type MeasuredDistance,
  type PropertyRow,
  type Shape,
  type Undecided,
} from "./audit.js";
export { decode, decoder, type DecodeOptions, type Decoding } from "./decode.js";
export { generate, type GenerateOptions, type Generated } from "./generate.js";
export type { KraftSum, LengthFacts } from "./lengths.js";
export {
  checkMaximal,
  sampleMaximal,
  type MaximalOptions,
  type Maximality,
  type NotACode,
  type ProbablyMaximal,
  type SamplingOptions,
} from "./maximal.js";
