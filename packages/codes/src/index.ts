export type { BrokenProperty } from "./addable.js";
export {
  audit,
  type Audit,
  type AuditRowOptions,
  type DistanceRow,
  type MeasuredDistance,
  type PropertyRow,
  type Undecided,
} from "./audit.js";
export type { Shape } from "./shape.js";
export { shardOpener } from "./decode/batch.js";
export { decode, decoder, type DecodeOptions, type Decoding } from "./decode/decode.js";
export type { SearchOptions } from "./effort.js";
export {
  generate,
  type GenerateOptions,
  type GenerateOverOptions,
  type GenerateWordsOptions,
  type Generated,
} from "./generate/generate.js";
export type { Filters } from "./generate/universe.js";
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
export { select, type SelectOptions } from "./select/select.js";
export type { KeptConflict, Removal, Selection } from "./select/selection.js";
export { sparesForMaximality } from "./labels.js";
