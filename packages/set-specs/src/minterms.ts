import { Budget, type BudgetOptions, type SymbolSet } from "@lbl/core";

/** The coarsest partition of some sets' union in which each set is a union of classes. */
export interface Minterms {
  /** The classes, ordered by least symbol. None is empty. */
  readonly classes: SymbolSet[];
  /** By set: the indices of its classes, increasing. */
  readonly classesOf: number[][];
}

/** Minterms that can be searched. The sets' bounds cut the symbols into intervals, each within one class. */
export interface IndexedMinterms extends Minterms {
  /** Interval i runs from `bounds[i - 1]` up to `bounds[i]`. The first and the last are outside every set. */
  readonly bounds: Int32Array;
  /** By interval: its class, or `classes.length` if it is outside every set. */
  readonly classAt: Int32Array;
}

/** The interval that holds a symbol: the number of the increasing bounds that do not exceed it. Logarithmic. */
export function intervalOf(bounds: ArrayLike<number>, symbol: number): number {
  let low: number = 0;
  for (let count = bounds.length; count > 0;) {
    const half: number = count >> 1;
    if (bounds[low + half] <= symbol) low += count - half;
    count = half;
  }
  return low;
}

/** Visits, in order, the intervals that share a symbol with a set. One may come up several times in a row. */
export function forEachInterval(bounds: Int32Array, set: SymbolSet, visit: (interval: number) => void): void {
  for (let i = 0; i < set.length; i += 2) {
    let interval: number = intervalOf(bounds, set[i]);
    do visit(interval);
    while (interval < bounds.length && bounds[interval++] < set[i + 1]);
  }
}

/** {@link minterms}, with the index that finds a symbol's class. */
export function indexedMinterms(sets: readonly SymbolSet[], budget: Budget): IndexedMinterms {
  const bounds: Int32Array = Int32Array.from(new Set(sets.flat())).sort();
  // Each set recolours its intervals, so that two intervals share a colour when the same sets hold them.
  const colours: Float64Array = new Float64Array(bounds.length + 1);
  let lastColour: number = 0;
  for (const set of sets) {
    const recoloured: Map<number, number> = new Map();
    forEachInterval(bounds, set, (interval) => {
      budget.step();
      let colour: number | undefined = recoloured.get(colours[interval]);
      if (colour === undefined) recoloured.set(colours[interval], (colour = ++lastColour));
      colours[interval] = colour;
    });
  }

  const classes: number[][] = [];
  const classOfColour: Map<number, number> = new Map();
  colours.forEach((colour, interval) => {
    if (colour === 0) return;
    let index: number | undefined = classOfColour.get(colour);
    if (index === undefined) classOfColour.set(colour, (index = classes.push([]) - 1));
    classes[index].push(bounds[interval - 1], bounds[interval]);
  });
  const classAt: Int32Array = Int32Array.from(colours, (colour) => classOfColour.get(colour) ?? classes.length);

  const classesOf: number[][] = sets.map((set) => {
    const indices: number[] = [];
    // A set holds its classes whole, so it meets them first at their least symbols, in order.
    forEachInterval(bounds, set, (interval) => {
      if (classAt[interval] > (indices.at(-1) ?? -1)) indices.push(classAt[interval]);
    });
    budget.step(indices.length);
    return indices;
  });
  return { classes, classesOf, bounds, classAt };
}

/** The classes of symbols that the sets cannot tell apart. O(k × n) at worst, for k sets of n runs in all. */
export function minterms(sets: readonly SymbolSet[], { budget = new Budget() }: BudgetOptions = {}): Minterms {
  const { classes, classesOf } = indexedMinterms(sets, budget);
  return { classes, classesOf };
}
