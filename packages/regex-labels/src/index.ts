export { derivativeGraph } from "./derivative-graph.js";
export { eliminateStates, type EliminationOptions } from "./eliminate-states.js";
export { ExpressionFactory } from "./expression-factory.js";
export {
  constantPart,
  foldExpression,
  sameExpression,
  type Expression,
  type ExpressionFacts,
  type ExpressionShape,
} from "./expression.js";
export { formatExpression, type FormatOptions } from "./format.js";
export type { ConstructionOptions, ExpressionSizeOptions } from "./limits.js";
export type { Notation, NotationOptions } from "./notation.js";
export { parseExpression, type ParseOptions } from "./parse.js";
export { thompson } from "./thompson.js";
