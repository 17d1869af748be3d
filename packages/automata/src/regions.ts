import type { Budget, LabelAlgebra, LabelSet } from "@lbl/core";

/** The classes of generators that some regions cannot tell apart. */
export interface Partition<S> {
  /** The classes within the regions. None is empty. */
  readonly classes: readonly S[];
  /** By region: the indices of its classes. */
  readonly classesOf: readonly (readonly number[])[];
  /** The generators in no class. They count as one more class, which may be empty. */
  rest(): S;
  /** Visits the classes that share a generator with any region, some perhaps several times. */
  forEachClass(region: S, visit: (index: number) => void): void;
}

/** How labels are gathered into regions of type `S` and written out again. It needs no algebra. */
export interface Unions<B, M, S> {
  readonly labelSet: LabelSet<B, M>;
  /** The region of a label. That of the neutral label is never looked at. */
  of(label: B): S;
  unite(regions: readonly S[]): S;
  /** Labels for a region: none if it is empty. */
  labelsOf(region: S): readonly B[];
}

/**
 * All that the algorithms know of labels. A region is any set of generators, whether or not one label stands for it.
 * For most label sets it is a list of labels; set specs are closed under the Boolean operations, and are their own.
 */
export interface Regions<B, M, S, P extends Partition<S> = Partition<S>> extends Unions<B, M, S> {
  /** A value that is equal for exactly the regions of the same generators. */
  keyOf(region: S): string | number;
  partition(regions: readonly S[]): P;
  /** A generator of both regions, which have one. */
  common(a: S, b: S): M;
}

/** An algebra that brings regions of its own, which are faster than lists of labels. */
export interface AlgebraWithRegions<B, M> extends LabelAlgebra<B> {
  regions(labelSet: LabelSet<B, M>, budget: Budget): Regions<B, M, unknown>;
  /** For products: labels that both have a key are disjoint unless the keys are equal. */
  readonly joinKey: (label: B) => number | undefined;
}

/** Whether an algebra brings regions of its own. */
export function bringsRegions<B, M>(algebra: LabelAlgebra<B> | undefined): algebra is AlgebraWithRegions<B, M> {
  return algebra !== undefined && "regions" in algebra && "joinKey" in algebra;
}
