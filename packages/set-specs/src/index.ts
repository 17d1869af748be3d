export { allWords, fromWord, reverse, withAlphabet } from "./construct.js";
export { countWords, type CountOptions } from "./count.js";
export { complement, determinize, difference } from "./determinize.js";
export { removeEpsilon } from "./epsilon.js";
export { fromSteps, type StepScheme } from "./from-steps.js";
export { fromWords } from "./from-words.js";
export { checkEquivalent, checkSubset, type WordWitness } from "./inclusion.js";
export { intersect, intersection } from "./intersect.js";
export { setSpecs } from "./label-set.js";
export { isFiniteLanguage, shortestWord } from "./lengths.js";
export { accepts, isDeterministic, matcher } from "./match.js";
export { minimize } from "./minimize.js";
export { minterms, type Minterms } from "./minterms.js";
export { sampler, type SampleOptions } from "./sample.js";
export {
  EPSILON,
  formOf,
  hasOtherSymbol,
  intersectSpecs,
  noneOf,
  oneOf,
  respects,
  type Automaton,
  type SetSpec,
  type SpecForm,
} from "./set-spec.js";
export { formatAlphabet, parseAlphabet } from "./syntax/alphabet-text.js";
export { namesInText } from "./syntax/scanner.js";
export { typedSyntax, type SyntaxOptions } from "./syntax/typed.js";
export { words } from "./words.js";
