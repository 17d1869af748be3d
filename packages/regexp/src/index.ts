export { checkPatternSubset, checkPatternsDisjoint, checkPatternsEquivalent, type PatternWitness } from "./compare.js";
export { fromRegExp, type PatternOptions } from "./from-regexp.js";
export type { Pattern } from "./parse.js";
export { toRegExp } from "./to-regexp.js";
