import {
  alphabetOf,
  sameWord,
  type Alphabet,
  type BudgetOptions,
  type LabelSet,
  type PolymorphicOp,
  type Word,
} from "@lbl/core";
import { product } from "@lbl/product";
import { setSpecs } from "./label-set.js";
import { intersectSpecs, numberOf, type Automaton, type SetSpec } from "./set-spec.js";

/** Intersection as an operation for products: a word meets itself, and nothing else. */
export function intersection(alphabet: Alphabet): PolymorphicOp<SetSpec, Word, SetSpec, Word, SetSpec, Word> {
  const labelSet: LabelSet<SetSpec, Word> = setSpecs(alphabet);
  return {
    name: "intersect",
    left: labelSet,
    right: labelSet,
    result: labelSet,
    onLabels(left: SetSpec, right: SetSpec): SetSpec[] {
      const common: SetSpec | undefined = intersectSpecs(left, right);
      return common === undefined ? [] : [common];
    },
    onElements: (left, right) => (sameWord(left, right) ? left : undefined),
    joinKeys: { left: numberOf, right: numberOf },
  };
}

/** The automaton of the words that both accept: the reachable part of their product, not trimmed. */
export function intersect(a: Automaton, b: Automaton, options: BudgetOptions = {}): Automaton {
  return product(intersection(alphabetOf(a)), a, b, options);
}
