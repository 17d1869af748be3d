import {
  assertSameLabelSet,
  type BudgetOptions,
  type Graph,
  type LabelSet,
  type LanguageGraph,
  type PolymorphicOp,
} from "@lbl/core";
import { algebraOf } from "@lbl/core/internal";
import { product } from "@lbl/product";
import { overGenerators } from "./operand.js";
import { bringsRegions } from "./regions.js";

/** Intersection as an operation for products, from a label set's algebra: a word meets itself, and nothing else. */
export function intersectionOf<B, M>(labelSet: LabelSet<B, M>): PolymorphicOp<B, M, B, M, B, M> {
  const algebra = algebraOf("intersect", labelSet);
  const joinKey = bringsRegions<B, M>(algebra) ? algebra.joinKey : undefined;
  const isNeutral = (label: B): boolean => labelSet.contains(label, labelSet.monoid.neutral);
  return {
    name: "intersect",
    left: labelSet,
    right: labelSet,
    result: labelSet,
    onLabels(left: B, right: B): readonly B[] {
      if (isNeutral(left)) return isNeutral(right) ? [labelSet.neutral] : [];
      return isNeutral(right) ? [] : algebra.intersect(left, right);
    },
    onElements: (left, right) => (labelSet.monoid.equals(left, right) ? left : undefined),
    ...(joinKey && { joinKeys: { left: joinKey, right: joinKey } }),
  };
}

/** The operands of a binary operation, guarded. */
export function twoOverGenerators<B, M>(operation: string, a: Graph<B, M>, b: Graph<B, M>): [Graph<B, M>, Graph<B, M>] {
  const operands: [Graph<B, M>, Graph<B, M>] = [overGenerators(operation, a), overGenerators(operation, b)];
  assertSameLabelSet(operation, a.labelSet, b.labelSet);
  return operands;
}

/** The automaton of the words that both accept: the reachable part of their product, not trimmed. */
export function intersect<B, M>(a: LanguageGraph<B, M>, b: Graph<B, M>, options: BudgetOptions = {}): Graph<B, M> {
  const [left, right] = twoOverGenerators<B, M>("intersect", a, b);
  return product(intersectionOf(left.labelSet), left, right, options);
}
