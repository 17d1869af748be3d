export { complement, determinize, difference } from "./determinize.js";
export { checkDisjoint } from "./disjoint.js";
export { removeEpsilon } from "./epsilon.js";
export { checkEquivalent, checkSubset, type WordWitness } from "./inclusion.js";
export { intersect, intersectionOf } from "./intersect.js";
export { minimize } from "./minimize.js";
export { reverse } from "./reverse.js";
