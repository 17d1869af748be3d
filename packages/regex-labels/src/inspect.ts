import { assertFunction } from "@lbl/core/internal";
import { childrenOf, type Expression } from "./expression.js";
import { foldTree } from "./fold-tree.js";
import { assertExpression } from "./guards.js";

/**
 * Computes a value from the leaves up. `combine` gets a subexpression and the values of its operands, and is called
 * once for each distinct subexpression. No depth overflows the stack.
 */
export function foldExpression<B, M, R>(
  expression: Expression<B, M>,
  combine: (node: Expression<B, M>, operands: R[]) => R,
): R {
  assertExpression("foldExpression", expression);
  assertFunction("foldExpression", combine);
  return foldTree(expression, childrenOf, combine);
}

/** The distinct labels that occur, from left to right. */
export function labelsOf<B, M>(expression: Expression<B, M>): B[] {
  assertExpression("labelsOf", expression);
  const labels: B[] = [];
  foldExpression(expression, (node) => {
    if (node.kind === "label") labels.push(node.label);
  });
  return labels;
}

/** The paper's constant part: the neutral expression if the expression is nullable, otherwise the empty one. */
export function constantPart<B, M>(expression: Expression<B, M>): Expression<B, M> {
  assertExpression("constantPart", expression);
  return expression.nullable ? expression.factory.neutral : expression.factory.empty;
}

/** Whether two expressions, from any factories, are written alike. This is not equivalence: `a|b` is not `b|a`. */
export function sameExpression<B, M>(first: Expression<B, M>, second: Expression<NoInfer<B>, NoInfer<M>>): boolean {
  for (const expression of [first, second]) assertExpression("sameExpression", expression);
  return first.factory.adopt(second) === first;
}
