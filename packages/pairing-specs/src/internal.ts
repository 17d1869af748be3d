// What the other @lbl packages share. It is not public, and may change in any release.
export { ENOUGH_SPARES, Lowering, generatorName, sidesIn, type LoweringScope } from "./generic/lowering.js";
export { algebraOfSides, assertTransducer, isTransducerOver } from "./generic/pairing.js";
