export { allWords, fromWord, reverse, withAlphabet } from "./construct.js";
export { removeEpsilon } from "./epsilon.js";
export { fromWords } from "./from-words.js";
export { intersect, intersection } from "./intersect.js";
export { setSpecs } from "./label-set.js";
export { accepts, isDeterministic, matcher } from "./match.js";
export { minterms, type Minterms } from "./minterms.js";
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
export { formatSetSpec, readSetSpec, typedSyntax, type SyntaxOptions } from "./syntax/typed.js";
