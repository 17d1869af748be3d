// An index never lists the pairs that it has to look at. It holds them as groups: a group is two sets of entries, and
// stands for all pairs with one entry from each. Splitting a group by a key keeps the pairs whose two words have the
// same key, as one subgroup for each key. Split by the first letter, {ab, ac, bc, bd} × {ab, ac, bc, bd} becomes
// {ab, ac} × {ab, ac} and {bc, bd} × {bc, bd}.
//
// The sets are ranges of one stack of integers. A split pushes sorted copies of its group's ranges, and pops them when
// its subgroups have been visited. So a group is valid only during its visit, and memory stays near the list's size.
// Every sort is stable, so the entries of a range always increase.
import type { Budget, WordList } from "@lbl/core";
import type { PairVisitor } from "../pairs.js";
import { KeyNumbers } from "./key-numbers.js";
import { nextSimilar } from "./sketches.js";

/**
 * The pairs of an entry from one range of a {@link Groups} stack and an entry from another, which may be the same
 * range. On each side the entries increase and have one length.
 */
export interface Group {
  readonly firstFrom: number;
  readonly firstTo: number;
  readonly secondFrom: number;
  readonly secondTo: number;
  /** Whether both sides come from the same entries, so that only the pairs in increasing order count. */
  readonly isTriangular: boolean;
}

/** A group with the lengths of its words. */
export interface LengthGroup extends Group {
  readonly firstLength: number;
  readonly secondLength: number;
}

/** A hash of some symbols of the word that starts at that index of the list's symbols. */
export type Key = (start: number) => number;

/** Whether a group has one range for both sides. */
function isOneSided(group: Group): boolean {
  return group.firstFrom === group.secondFrom;
}

/** The number of entries in a group. */
export function entriesIn(group: Group): number {
  return group.firstTo - group.firstFrom + (isOneSided(group) ? 0 : group.secondTo - group.secondFrom);
}

/** About the number of pairs in a group. */
export function pairsIn(group: Group): number {
  return ((group.firstTo - group.firstFrom) * (group.secondTo - group.secondFrom)) / (group.isTriangular ? 2 : 1);
}

/** The entries of one length, as a range of the stack. */
interface LengthClass {
  readonly length: number;
  from: number;
  to: number;
}

// The three passes of a stable counting sort that leaves out negative values. Each is a function of its own because
// V8 compiles a long first loop before it has seen the next, and then throws that code away on every later call.
function countValues(values: Int32Array, count: number, stack: Int32Array, table: number): void {
  for (let i = 0; i < count; i++) if (values[i] >= 0) stack[table + values[i]]++;
}

function accumulate(stack: Int32Array, from: number, to: number): void {
  for (let at = from, end = to; at < to; at++) stack[at] = end += stack[at];
}

function scatter(values: Int32Array, stack: Int32Array, table: number, from: number, to: number): void {
  for (let i = to - from - 1; i >= 0; i--) if (values[i] >= 0) stack[--stack[table + values[i]]] = stack[from + i];
}

/** Splits sets of pairs of entries into ever smaller groups. All of them live on one stack of integers. */
export class Groups {
  /** The entries hashed and the pairs visited so far. */
  work: number = 0;
  private stack: Int32Array = new Int32Array(0);
  private top: number = 0;
  private readonly numbers: KeyNumbers = new KeyNumbers();
  // By place in the range that is being sorted: the entry's key, and then that key's number.
  private values: Int32Array = new Int32Array(0);

  constructor(
    private readonly list: WordList,
    private readonly budget: Budget,
  ) {}

  /**
   * A group for each two lengths that are at most `widestGap` apart, valid until the next call. If `first` and `second`
   * are one array, the groups hold each unordered pair once. Both must increase.
   */
  byLength(first: Int32Array, second: Int32Array, widestGap: number): LengthGroup[] {
    this.top = 0;
    const ones = this.pushByLength(first);
    const others = first === second ? ones : this.pushByLength(second);
    let nearest = 0;
    const groups: LengthGroup[] = [];
    for (const one of ones) {
      const longest = one.length + (first === second ? 0 : widestGap);
      while (nearest < others.length && others[nearest].length < one.length - widestGap) nearest++;
      for (let i = nearest; i < others.length && others[i].length <= longest; i++) {
        const other = others[i];
        groups.push({
          firstLength: one.length,
          secondLength: other.length,
          firstFrom: one.from,
          firstTo: one.to,
          secondFrom: other.from,
          secondTo: other.to,
          isTriangular: one === other,
        });
        this.budget.step();
      }
    }
    return groups;
  }

  /** The entries of a range. The view is good until the next split. */
  entries(from: number, to: number): Int32Array {
    return this.stack.subarray(from, to);
  }

  /** Visits, for each key, the subgroup in which both words have it, unless that holds no pair. */
  someByKey(group: Group, firstKey: Key, secondKey: Key, visit: (subgroup: Group) => boolean): boolean {
    const base = this.top;
    this.hash(group.firstFrom, group.firstTo, firstKey);
    this.numbers.assign(this.values, group.firstTo - group.firstFrom);
    const ones = this.pushSorted(group.firstFrom, group.firstTo);
    let others = ones;
    if (!isOneSided(group) || firstKey !== secondKey) {
      this.hash(group.secondFrom, group.secondTo, secondKey);
      this.numbers.lookUp(this.values, group.secondTo - group.secondFrom);
      others = this.pushSorted(group.secondFrom, group.secondTo);
    }
    const { size } = this.numbers;
    const { stack } = this;
    const { isTriangular } = group;
    let isEnded = false;
    for (let number = 0; number < size && !isEnded; number++) {
      const firstFrom = stack[ones + number];
      const firstTo = stack[ones + number + 1];
      const secondFrom = stack[others + number];
      const secondTo = stack[others + number + 1];
      if (firstFrom === firstTo || secondFrom === secondTo) continue;
      if (isTriangular && stack[firstFrom] >= stack[secondTo - 1]) continue;
      isEnded = visit({ firstFrom, firstTo, secondFrom, secondTo, isTriangular });
    }
    this.top = base;
    return isEnded;
  }

  /** Visits every pair of a group, less those whose sketches, if there are any, differ in more than `most` cells. */
  somePair(group: Group, visit: PairVisitor, sketches?: Int32Array, most: number = 0): boolean {
    const { stack } = this;
    const { firstFrom, firstTo, secondTo, isTriangular } = group;
    for (let i = firstFrom, from = group.secondFrom; i < firstTo; i++) {
      const first = stack[i];
      while (isTriangular && from < secondTo && stack[from] <= first) from++;
      this.spend(secondTo - from);
      for (let j = from; j < secondTo; j++) {
        if (sketches !== undefined) j = nextSimilar(sketches, first, most, stack, j, secondTo);
        if (j < secondTo && visit(first, stack[j])) return true;
      }
    }
    return false;
  }

  private spend(work: number): void {
    this.work += work;
    this.budget.step(work);
  }

  private allocate(size: number): number {
    const start = this.top;
    this.top += size;
    if (this.top > this.stack.length) {
      this.budget.reserve(4 * this.top);
      const larger = new Int32Array(2 * this.top);
      larger.set(this.stack.subarray(0, start));
      this.stack = larger;
    }
    return start;
  }

  private pushByLength(entries: Int32Array): LengthClass[] {
    const { list } = this;
    const classes: Map<number, LengthClass> = new Map();
    // Most entries are as long as the one before.
    let last: LengthClass = { length: -1, from: 0, to: 0 };
    const classOf = (entry: number): LengthClass => {
      const length = list.lengthOf(entry);
      if (length === last.length) return last;
      const known = classes.get(length);
      last = known ?? { length, from: 0, to: 0 };
      if (!known) classes.set(length, last);
      return last;
    };
    entries.forEach((entry) => classOf(entry).to++);
    const sorted = [...classes.values()].sort((a, b) => a.length - b.length);
    let end = this.allocate(entries.length);
    for (const each of sorted) [each.from, each.to, end] = [end, end, end + each.to];
    entries.forEach((entry) => (this.stack[classOf(entry).to++] = entry));
    this.spend(entries.length);
    return sorted;
  }

  /** Puts the keys of a range's entries in `values`. */
  private hash(from: number, to: number, key: Key): void {
    if (this.values.length < to - from) this.values = new Int32Array(to - from);
    this.spend(to - from);
    const { stack, values } = this;
    const { starts } = this.list;
    for (let at = from; at < to; at++) values[at - from] = key(starts[stack[at]]);
  }

  /** Sorts a range by the numbers in `values`. Returns where the table of each number's bounds starts. */
  private pushSorted(from: number, to: number): number {
    const { size } = this.numbers;
    const table = this.allocate(size + 1 + to - from);
    this.stack.fill(0, table, table + size + 1);
    countValues(this.values, to - from, this.stack, table);
    accumulate(this.stack, table, table + size + 1);
    scatter(this.values, this.stack, table, from, to);
    return table;
  }
}
