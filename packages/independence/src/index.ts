export {
  formatChannel,
  looksLikeChannel,
  parseChannel,
  type Channel,
  type CountedErrorKind,
  type ErrorKind,
  type ErrorPattern,
} from "./channel.js";
export { check } from "./check.js";
export { distance } from "./distance.js";
export { missingPartners, parseInvolution, type Involution } from "./involution.js";
export type { FieldList, Language } from "./language.js";
export {
  checkFields,
  closestPairs,
  findRepeats,
  findViolations,
  nearestDistances,
  wordDistance,
  type ClosestOptions,
  type ClosestPairs,
  type DistanceCount,
  type NearestDistances,
  type Violation,
  type ViolationOptions,
  type Violations,
} from "./lists/index.js";
export { METRICS, type Distance, type Metric } from "./metric.js";
export {
  CODE_CLASSES,
  avoidsImages,
  corrects,
  detects,
  is,
  isChannel,
  type AmbiguityWitness,
  type CodeClass,
  type Decodability,
  type PairProperty,
  type PairWitness,
  type Property,
  type Relation,
  type Witness,
} from "./property.js";
export { propertyTransducer, transducerOf, type ChannelOptions } from "./relations/transducer-of.js";
export * from "./toolbox/index.js";
