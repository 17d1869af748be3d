// What the other @lbl packages share. It is not public, and may change in any release.
export { assertProperty } from "@lbl/properties/internal";
export { LabelNumbers, lowerEntries, readLabels } from "./labels/entries.js";
export {
  generatorsMovedBy,
  liftWitness,
  lowerProperty,
  lowerQuestion,
  lowerRelation,
  needsLowering,
} from "./labels/lower-question.js";
export type { PatternMeaning } from "./labels/pattern-field.js";
export { PatternList } from "./labels/pattern-pairs.js";
