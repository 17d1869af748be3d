import type { Budget, WordList } from "@lbl/core";
import type { PairVisitor } from "../pair-search.js";
import { scramble, slotsFor } from "../word-table.js";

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
  readonly from: number;
  to: number;
}

/** Splits sets of pairs of entries into ever smaller groups. All of them live on one stack of integers. */
export class Groups {
  /** The entries hashed and the pairs visited so far. */
  work: number = 0;
  private stack: Int32Array = new Int32Array(0);
  private top: number = 0;
  private slotOf: Int32Array = new Int32Array(0);

  constructor(
    private readonly list: WordList,
    private readonly budget: Budget,
  ) {}

  /**
   * Visits a group for each two lengths that are at most `widestGap` apart. If `first` and `second` are one array,
   * the groups hold each unordered pair once. Both must increase.
   */
  someByLength(
    first: Int32Array,
    second: Int32Array,
    widestGap: number,
    visit: (group: Group, firstLength: number, secondLength: number) => boolean,
  ): boolean {
    this.top = 0;
    const ones: LengthClass[] = this.pushByLength(first);
    const others: LengthClass[] = first === second ? ones : this.pushByLength(second);
    let nearest: number = 0;
    return ones.some((one) => {
      const longest: number = one.length + (first === second ? 0 : widestGap);
      while (nearest < others.length && others[nearest].length < one.length - widestGap) nearest++;
      for (let i = nearest; i < others.length && others[i].length <= longest; i++) {
        const other: LengthClass = others[i];
        const group: Group = {
          firstFrom: one.from,
          firstTo: one.to,
          secondFrom: other.from,
          secondTo: other.to,
          isTriangular: one === other,
        };
        this.budget.step();
        if (visit(group, one.length, other.length)) return true;
      }
      return false;
    });
  }

  /** Visits parts of a group that between them hold, once each, all its pairs with equal keys, and a few more. */
  someByKey(group: Group, firstKey: Key, secondKey: Key, visit: (part: Group) => boolean): boolean {
    const base: number = this.top;
    const slots: number = slotsFor(entriesIn(group));
    const staysOneSided: boolean = isOneSided(group) && firstKey === secondKey;
    const ones: number = this.pushByKey(group.firstFrom, group.firstTo, firstKey, slots);
    const others: number = staysOneSided ? ones : this.pushByKey(group.secondFrom, group.secondTo, secondKey, slots);
    const { stack } = this;
    const { isTriangular } = group;
    let isEnded: boolean = false;
    for (let slot = 0; slot < slots && !isEnded; slot++) {
      const firstFrom: number = stack[ones + slot];
      const firstTo: number = stack[ones + slot + 1];
      const secondFrom: number = stack[others + slot];
      const secondTo: number = stack[others + slot + 1];
      if (firstFrom === firstTo || secondFrom === secondTo) continue;
      if (isTriangular && stack[firstFrom] >= stack[secondTo - 1]) continue;
      isEnded = visit({ firstFrom, firstTo, secondFrom, secondTo, isTriangular });
    }
    this.top = base;
    return isEnded;
  }

  /** Visits every pair of a group. */
  somePair(group: Group, visit: PairVisitor): boolean {
    const { stack } = this;
    const { firstFrom, firstTo, secondTo, isTriangular } = group;
    for (let i = firstFrom, from = group.secondFrom; i < firstTo; i++) {
      const first: number = stack[i];
      while (isTriangular && from < secondTo && stack[from] <= first) from++;
      this.spend(secondTo - from);
      for (let j = from; j < secondTo; j++) if (visit(first, stack[j])) return true;
    }
    return false;
  }

  /** Records work. */
  spend(work: number): void {
    this.work += work;
    this.budget.step(work);
  }

  private allocate(size: number): number {
    const start: number = this.top;
    this.top += size;
    if (this.top > this.stack.length) {
      const larger: Int32Array = new Int32Array(2 * this.top);
      larger.set(this.stack.subarray(0, start));
      this.stack = larger;
    }
    return start;
  }

  private pushByLength(entries: Int32Array): LengthClass[] {
    const { list } = this;
    let longest: number = 0;
    for (let i = 0; i < entries.length; i++) longest = Math.max(longest, list.lengthOf(entries[i]));
    const counts: Int32Array = new Int32Array(longest + 1);
    for (let i = 0; i < entries.length; i++) counts[list.lengthOf(entries[i])]++;
    const classes: LengthClass[] = [];
    // From here on a length's count is replaced by the index of its class.
    for (let length = 0, from = this.allocate(entries.length); length <= longest; length++) {
      const count: number = counts[length];
      if (count > 0) counts[length] = classes.push({ length, from, to: from }) - 1;
      from += count;
    }
    for (let i = 0; i < entries.length; i++) this.stack[classes[counts[list.lengthOf(entries[i])]].to++] = entries[i];
    this.spend(entries.length);
    return classes;
  }

  /** A stable counting sort of a range. Returns where the table starts that holds the bounds of each slot's entries. */
  private pushByKey(from: number, to: number, key: Key, slots: number): number {
    const count: number = to - from;
    const table: number = this.allocate(slots + 1 + count);
    if (this.slotOf.length < count) this.slotOf = new Int32Array(count);
    const { stack, slotOf } = this;
    const { starts } = this.list;
    stack.fill(0, table, table + slots + 1);
    for (let i = 0; i < count; i++) slotOf[i] = table + (scramble(key(starts[stack[from + i]])) & (slots - 1));
    for (let i = 0; i < count; i++) stack[slotOf[i]]++;
    for (let at = table, end = table + slots + 1; at <= table + slots; at++) stack[at] = end += stack[at];
    for (let i = count - 1; i >= 0; i--) stack[--stack[slotOf[i]]] = stack[from + i];
    this.spend(count);
    return table;
  }
}
