import { InputError, type LabelSet } from "@lbl/core";
import * as fc from "fast-check";

/** How much of a label the laws look at. */
export interface ListingOptions {
  /** The most elements listed for one label. A larger label is tested on its first elements alone. Default 64. */
  readonly maxElements?: number;
}

const DEFAULT_MAX_ELEMENTS: number = 64;

/** The first elements of a label. */
export interface Listing<M> {
  readonly elements: readonly M[];
  /** Whether the label has no others. */
  readonly isComplete: boolean;
}

/** Lists the first elements of a label. */
export type Lister<B, M> = (label: B) => Listing<M>;

/** The lister of a label set, within the limit. */
export function listerOf<B, M>(
  labelSet: LabelSet<B, M>,
  { maxElements = DEFAULT_MAX_ELEMENTS }: ListingOptions,
): Lister<B, M> {
  if (!Number.isInteger(maxElements) || maxElements < 1) {
    throw new InputError(`maxElements must be a whole number from 1, not ${maxElements}`);
  }
  return (label) => {
    const elements: M[] = [];
    for (const element of labelSet.elements(label)) {
      if (elements.length === maxElements) return { elements, isComplete: false };
      elements.push(element);
    }
    return { elements, isComplete: true };
  };
}

/** What the laws of one label set work with. */
export interface Subject<B, M> {
  readonly labelSet: LabelSet<B, M>;
  readonly labels: fc.Arbitrary<B>;
  readonly list: Lister<B, M>;
}

/** The subject for the given labels and the neutral one, which every algorithm uses and generators tend to omit. */
export function subjectOf<B, M>(
  labelSet: LabelSet<B, M>,
  labels: fc.Arbitrary<B>,
  options: ListingOptions,
): Subject<B, M> {
  return {
    labelSet,
    labels: fc.oneof({ arbitrary: labels, weight: 7 }, { arbitrary: fc.constant(labelSet.neutral), weight: 1 }),
    list: listerOf(labelSet, options),
  };
}
