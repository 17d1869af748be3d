import type { Word } from "@lbl/core";

/** Is given two entries, and returns true to end the search, like the callback of `Array.prototype.some`. */
export type PairVisitor = (first: number, second: number) => boolean;

/** Shows pairs of entries to a visitor, and returns whether the visitor ended it. */
export type PairFinder = (visit: PairVisitor) => boolean;

/** How the entries of one list break one property. */
export interface Collisions {
  /** Whether the two entries, in this order, are a witness. */
  readonly collide: (first: number, second: number) => boolean;
  /** Visits each unordered pair of words that collide once, as their first entries and in an order that collides. */
  readonly some: PairFinder;
  /** The `received` word of two entries that collide, if the property has one. */
  readonly received?: (first: number, second: number) => Word | undefined;
}

/** A search over ordered pairs, less the second visit to those that collide both ways. */
export function unordered(search: PairFinder, collide: Collisions["collide"]): PairFinder {
  return (visit) => search((first, second) => (first <= second || !collide(second, first)) && visit(first, second));
}

/** A {@link PairVisitor} that is also given the distance of the two entries. */
export type DistanceVisitor = (first: number, second: number, distance: number) => boolean;
