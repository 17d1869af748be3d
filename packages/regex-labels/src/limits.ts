import { LimitError, type BudgetOptions } from "@lbl/core";

/** The limit on an expression that is read or computed. */
export interface ExpressionSizeOptions {
  /** The most occurrences of labels, with counted repetitions written out. Default 2 million. */
  readonly maxExpressionSize?: number;
}

/** The options of the functions that turn an expression into a graph. */
export interface ConstructionOptions extends BudgetOptions {
  /** The most edges that the graph may have. An expression of a greater size is refused at once. Default 20 million. */
  readonly maxEdges?: number;
}

export const DEFAULT_MAX_EXPRESSION_SIZE: number = 2_000_000;
export const DEFAULT_MAX_EDGES: number = 20_000_000;
const COPIES_PER_LABEL: number = 24;

/** The error for an expression that is larger than `maxExpressionSize`. */
export function expressionTooLarge(limit: number): LimitError {
  return new LimitError("the size of the expression, with its repetitions written out,", "maxExpressionSize", limit);
}

/**
 * Throws a `LimitError` if simplifying has copied too many operands. A simplification can lay bare a long list of
 * operands for the next one to copy, and a factory keeps every copy, so the size alone does not bound the memory.
 */
export function checkCopying(operands: number, maxExpressionSize: number): void {
  if (operands <= COPIES_PER_LABEL * Math.max(maxExpressionSize, DEFAULT_MAX_EXPRESSION_SIZE)) return;
  throw new LimitError("the work of simplifying the expression", "maxExpressionSize", maxExpressionSize);
}

/** Throws a `LimitError` if the graph of an expression has too many edges. */
export function checkEdgeCount(edges: number, maxEdges: number): void {
  if (edges > maxEdges) throw new LimitError("the number of edges in the expression's graph", "maxEdges", maxEdges);
}
