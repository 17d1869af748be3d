import type { Budget, SymbolSet } from "@lbl/core";

/** The coarsest partition of some sets' union. The sets' bounds cut the numbers into intervals, each within one class. */
export interface IndexedMinterms {
  /** The classes, ordered by least number. None is empty. */
  readonly classes: SymbolSet[];
  /** By set: the indices of its classes, increasing. */
  readonly classesOf: number[][];
  /** Interval i runs from `bounds[i - 1]` up to `bounds[i]`. The first and the last are outside every set. */
  readonly bounds: Int32Array;
  /** By interval: its class, or `classes.length` if it is outside every set. */
  readonly classAt: Int32Array;
}

/** Indices of classes charged to the budget as one state, since k sets can hold k² of them. */
const INDICES_PER_STATE: number = 16;

/** The interval that holds a symbol: the number of the increasing bounds that do not exceed it. Logarithmic. */
export function intervalOf(bounds: ArrayLike<number>, symbol: number): number {
  let low = 0;
  for (let count = bounds.length; count > 0;) {
    const half = count >> 1;
    if (bounds[low + half] <= symbol) low += count - half;
    count = half;
  }
  return low;
}

/** Visits, in order, the intervals that share a symbol with a set. One may come up several times in a row. */
export function forEachInterval(bounds: Int32Array, set: SymbolSet, visit: (interval: number) => void): void {
  for (let i = 0; i < set.length; i += 2) {
    let interval = intervalOf(bounds, set[i]);
    do visit(interval);
    while (interval < bounds.length && bounds[interval++] < set[i + 1]);
  }
}

/** By interval: a colour, which two share when the same sets hold them. Those outside every set have colour 0. */
function colourIntervals(bounds: Int32Array, sets: readonly SymbolSet[], budget: Budget): Int32Array {
  const colours = new Int32Array(bounds.length + 1);
  // By colour: its intervals, the last set that met it, and the colour that this set gave them.
  const [sizes, metBy, successors] = [0, 1, 2].map(() => new Int32Array(colours.length + 2));
  sizes[0] = colours.length;
  const unused: number[] = [];
  let lastColour = 0;
  for (let stamp = 1; stamp <= sets.length; stamp++) {
    const set = sets[stamp - 1];
    for (let i = 0; i < set.length; i += 2) {
      const [first, end] = [intervalOf(bounds, set[i]), intervalOf(bounds, set[i + 1])];
      budget.step(end - first);
      for (let interval = first; interval < end; interval++) {
        const old = colours[interval];
        if (metBy[old] !== stamp) successors[old] = unused.pop() ?? ++lastColour;
        metBy[old] = stamp;
        sizes[(colours[interval] = successors[old])]++;
        if (--sizes[old] === 0) unused.push(old);
      }
    }
  }
  return colours;
}

/** The classes of numbers that the sets cannot tell apart. O(k × n) at worst, for k sets of n runs in all. */
export function indexedMinterms(sets: readonly SymbolSet[], budget: Budget): IndexedMinterms {
  const bounds = Int32Array.from(new Set(sets.flat())).sort();
  const colours = colourIntervals(bounds, sets, budget);
  const classes: number[][] = [];
  const classOfColour: Map<number, number> = new Map();
  colours.forEach((colour, interval) => {
    if (colour === 0) return;
    let index = classOfColour.get(colour);
    if (index === undefined) classOfColour.set(colour, (index = classes.push([]) - 1));
    classes[index].push(bounds[interval - 1], bounds[interval]);
  });
  const classAt = Int32Array.from(colours, (colour) => classOfColour.get(colour) ?? classes.length);

  const classesOf = sets.map((set) => {
    const indices: number[] = [];
    // A set holds its classes whole, so it meets them first at their least symbols, in order.
    forEachInterval(bounds, set, (interval) => {
      if (classAt[interval] > (indices.at(-1) ?? -1)) indices.push(classAt[interval]);
    });
    budget.step(indices.length);
    budget.addStates(Math.floor(indices.length / INDICES_PER_STATE));
    return indices;
  });
  return { classes, classesOf, bounds, classAt };
}
