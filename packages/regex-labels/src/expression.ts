import type { LabelSet } from "@lbl/core";
import type { ExpressionFactory } from "./expression-factory.js";

/** The operator and the operands of an expression. `empty` and `neutral` are never operands. */
export type ExpressionShape<B, M> =
  | {
      /** No element at all, or the monoid's neutral element alone. */
      readonly kind: "empty" | "neutral";
    }
  | {
      /** The elements of one label. */
      readonly kind: "label";
      /** The label, which is neither empty nor the neutral one. */
      readonly label: B;
    }
  | {
      /** An element of any operand, or an element of each operand in turn. */
      readonly kind: "union" | "concat";
      /** Two or more, none of them of this same kind. */
      readonly operands: readonly Expression<B, M>[];
    }
  | {
      /** Several elements of the body in a row. The star is `min` 0 and `max` `Infinity`. */
      readonly kind: "repeat";
      /** What is repeated. */
      readonly body: Expression<B, M>;
      /** The fewest repetitions. */
      readonly min: number;
      /** The most repetitions, or `Infinity`. */
      readonly max: number;
    };

/** What every expression knows about itself. */
export interface ExpressionFacts<B, M> {
  /** What the labels mean. */
  readonly labelSet: LabelSet<B, M>;
  /** The maker of the expression. Within one factory, equal expressions are the same object. */
  readonly factory: ExpressionFactory<B, M>;
  /** The expression's number in its factory. */
  readonly id: number;
  /** The number of occurrences of labels, with counted repetitions written out: `a{3}b*` has size 4. */
  readonly size: number;
  /** Whether the neutral element can be spelled, with every label on the way giving the neutral element. */
  readonly nullable: boolean;
}

/** An immutable regular expression with labels of type `B`. It stands for a set of elements of the monoid `M`. */
export type Expression<B, M> = ExpressionShape<B, M> & ExpressionFacts<B, M>;

/** The direct subexpressions. */
export function childrenOf<B, M>(shape: ExpressionShape<B, M>): readonly Expression<B, M>[] {
  if (shape.kind === "repeat") return [shape.body];
  return "operands" in shape ? shape.operands : [];
}

/** The expressions whose concatenation this is: none for the neutral expression. */
export function factorsOf<B, M>(expression: Expression<B, M>): readonly Expression<B, M>[] {
  if (expression.kind === "concat") return expression.operands;
  return expression.kind === "neutral" ? [] : [expression];
}

/**
 * Computes a value from the leaves up. `combine` gets a subexpression and the values of its operands, and is called
 * once for each distinct subexpression. No depth overflows the stack.
 */
export function foldExpression<B, M, R>(
  expression: Expression<B, M>,
  combine: (node: Expression<B, M>, operands: R[]) => R,
): R {
  const known: Map<Expression<B, M>, { value: R }> = new Map();
  const ancestors: { node: Expression<B, M>; values: R[] }[] = [];
  let current: { node: Expression<B, M>; values: R[] } = { node: expression, values: [] };
  for (;;) {
    const child: Expression<B, M> | undefined = childrenOf(current.node).at(current.values.length);
    if (child) {
      const result: { value: R } | undefined = known.get(child);
      if (result) current.values.push(result.value);
      else {
        ancestors.push(current);
        current = { node: child, values: [] };
      }
      continue;
    }
    const value: R = combine(current.node, current.values);
    const parent: typeof current | undefined = ancestors.pop();
    if (!parent) return value;
    known.set(current.node, { value });
    parent.values.push(value);
    current = parent;
  }
}

/** The distinct labels that occur, from left to right. */
export function labelsOf<B, M>(expression: Expression<B, M>): B[] {
  const labels: B[] = [];
  foldExpression(expression, (node) => {
    if (node.kind === "label") labels.push(node.label);
  });
  return labels;
}

/** The paper's constant part: the neutral expression if the expression is nullable, otherwise the empty one. */
export function constantPart<B, M>({ factory, nullable }: Expression<B, M>): Expression<B, M> {
  return nullable ? factory.neutral : factory.empty;
}

/** Whether two expressions, from any factories, are written alike. This is not equivalence: `a|b` is not `b|a`. */
export function sameExpression<B, M>(first: Expression<B, M>, second: Expression<NoInfer<B>, NoInfer<M>>): boolean {
  return first.factory.adopt(second) === first;
}
