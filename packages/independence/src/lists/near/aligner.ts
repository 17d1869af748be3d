import type { Budget, WordList } from "@lbl/core";
import type { Metric } from "../../metric.js";

/** The kinds of edit, as they are stored in {@link Aligner.edits}. */
export const Edit = { substitution: 0, deletion: 1, insertion: 2, swap: 3 } as const;

/** By how much an edit moves the rest of the word to the right. */
export function shiftOf(edit: number): number {
  if (edit === Edit.insertion) return 1;
  return edit === Edit.deletion ? -1 : 0;
}

const UNREACHED: number = -0x40000000;
// A row is read up to two diagonals beyond those that were written.
const MARGIN: number = 2;

/**
 * Measures and aligns entries of one list. It follows each diagonal as far as e edits reach (Ukkonen 1985), so words
 * at distance e cost about their length plus e², and words that are too far apart are given up early.
 */
export class Aligner {
  /** After {@link Aligner.align}: the edits that turn the first word into the second, from left to right. */
  edits: Uint8Array = new Uint8Array(0);
  /** By edit: its place in the first word. An insertion goes before that place. */
  places: Int32Array = new Int32Array(0);
  // By number of edits and diagonal: the furthest place reached in the first word, and the last edit on the way.
  private furthest: Int32Array = new Int32Array(0);
  private lastEdit: Uint8Array = new Uint8Array(0);
  private readonly shifts: boolean;
  private readonly substitutes: boolean;
  private readonly swaps: boolean;

  constructor(
    private readonly list: WordList,
    metric: Metric,
    private readonly budget: Budget,
  ) {
    this.shifts = metric !== "hamming";
    this.substitutes = metric !== "indel";
    this.swaps = metric === "osa";
  }

  /** The distance of two entries, or -1 if it is over `bound` or there is none. */
  distance(first: number, second: number, bound: number): number {
    const n: number = this.list.lengthOf(first);
    const m: number = this.list.lengthOf(second);
    const most: number = Math.min(bound, this.substitutes ? Math.max(n, m) : n + m);
    return this.shifts ? this.advance(first, second, most, false) : this.compare(first, second, most, false);
  }

  /** Whether two entries are at exactly that distance. If so it records the edits, which depend on nothing else. */
  align(first: number, second: number, distance: number): boolean {
    if (this.places.length < distance) {
      this.edits = new Uint8Array(distance);
      this.places = new Int32Array(distance);
    }
    if (!this.shifts) return this.compare(first, second, distance, true) === distance;
    if (this.advance(first, second, distance, true) !== distance) return false;
    const width: number = 2 * (distance + MARGIN) + 1;
    const goal: number = this.list.lengthOf(second) - this.list.lengthOf(first);
    for (let count = distance, cell = distance * width + distance + MARGIN + goal; count > 0; count--) {
      const edit: number = this.lastEdit[cell];
      cell -= width + shiftOf(edit);
      this.edits[count - 1] = edit;
      this.places[count - 1] = this.furthest[cell];
    }
    return true;
  }

  private compare(first: number, second: number, bound: number, records: boolean): number {
    const { symbols, starts } = this.list;
    const u: number = starts[first];
    const v: number = starts[second];
    const length: number = starts[first + 1] - u;
    if (starts[second + 1] - v !== length) return -1;
    this.budget.step(1 + (length >>> 4));
    let count: number = 0;
    for (let i = 0; i < length; i++) {
      if (symbols[u + i] === symbols[v + i]) continue;
      if (count === bound) return -1;
      if (records) this.places[count] = i;
      count++;
    }
    return count;
  }

  /** Fills the table row by row. Unless it `keepsRows`, two rows take turns. */
  private advance(first: number, second: number, bound: number, keepsRows: boolean): number {
    const { symbols, starts } = this.list;
    const u: number = starts[first];
    const v: number = starts[second];
    const n: number = starts[first + 1] - u;
    const m: number = starts[second + 1] - v;
    const goal: number = m - n;
    if (Math.abs(goal) > bound) return -1;
    const width: number = 2 * (bound + MARGIN) + 1;
    this.reserve(width * (keepsRows ? bound + 1 : 2));
    const { furthest, lastEdit, substitutes, swaps } = this;
    for (let count = 0, above = 0; count <= bound; count++) {
      const row: number = (keepsRows ? count : count & 1) * width + bound + MARGIN;
      const low: number = Math.max(-count, goal - bound + count);
      const high: number = Math.min(count, goal + bound - count);
      for (let diagonal = low; diagonal <= high; diagonal++) {
        const end: number = Math.min(n, m - diagonal);
        const w: number = v + diagonal;
        let place: number = 0;
        if (count > 0) {
          // An edit that runs off a word is dropped: the place that it starts from is already nearer to the goal.
          const inserted: number = furthest[above + diagonal - 1];
          const deleted: number = furthest[above + diagonal + 1] + 1;
          const at: number = furthest[above + diagonal];
          let edit: number = Edit.insertion;
          place = inserted <= end ? inserted : UNREACHED;
          if (deleted > place && deleted <= end) {
            place = deleted;
            edit = Edit.deletion;
          }
          if (substitutes && at >= place && at < end) {
            place = at + 1;
            edit = Edit.substitution;
          }
          const maySwap: boolean = swaps && at >= 0 && at + 2 > place && at + 2 <= end;
          if (maySwap && symbols[u + at] === symbols[w + at + 1] && symbols[u + at + 1] === symbols[w + at]) {
            place = at + 2;
            edit = Edit.swap;
          }
          lastEdit[row + diagonal] = edit;
        }
        if (place < 0) place = UNREACHED;
        else while (place < end && symbols[u + place] === symbols[w + place]) place++;
        furthest[row + diagonal] = place;
        if (diagonal === goal && place === n) return count;
      }
      furthest[row + low - 2] = furthest[row + low - 1] = UNREACHED;
      furthest[row + high + 1] = furthest[row + high + 2] = UNREACHED;
      above = row;
      this.budget.step(1 + high - low);
    }
    return -1;
  }

  private reserve(cells: number): void {
    if (this.furthest.length >= cells) return;
    this.furthest = new Int32Array(cells);
    this.lastEdit = new Uint8Array(cells);
  }
}
