export { fromSymbolPairs, fromSymbols, toSymbolPairs, toSymbols } from "./convert.js";
export { elementIntersection, elementLabels, wordLabels, type ElementNotation } from "./elements.js";
export {
  symbolComposition,
  symbolInputRestriction,
  symbolOutputRestriction,
  symbolPairs,
  type SymbolPair,
} from "./symbol-pairs.js";
export { symbolIntersection, symbols, type PlainSymbol } from "./symbols.js";
