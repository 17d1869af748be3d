export { allDerivatives, derivativeGraph } from "./derivative-graph.js";
export {
  derivativesByLabel,
  derivativesByLabels,
  derivativesByWord,
  linearForm,
  type DerivativeOptions,
  type LinearTerm,
} from "./derivatives.js";
export { eliminateStates, type EliminationOptions } from "./eliminate-states.js";
export { ExpressionFactory, type Expression, type ExpressionFacts, type ExpressionShape } from "./expression.js";
export { formatExpression, type FormatOptions } from "./format.js";
export { constantPart, foldExpression, labelsOf, sameExpression } from "./inspect.js";
export { expressionLabels, type ExpressionLabelsOptions } from "./labels/expression-labels.js";
export { flattenExpression, flattenGraph } from "./labels/flatten.js";
export type { ConstructionOptions, ExpressionSizeOptions } from "./limits.js";
export type { Notation, NotationOptions } from "./notation.js";
export { parseExpression, type ParseOptions } from "./parse.js";
export { thompson } from "./thompson.js";
