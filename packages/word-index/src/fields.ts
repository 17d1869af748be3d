import { InputError, MismatchError, WordList, type Budget } from "@lbl/core";
import type { FieldList } from "@lbl/properties";
import type { PairVisitor } from "./pair-search.js";
import { wordTableOf, type WordTable } from "./word-table.js";

/** The fields of a list, checked to be of one length and alphabet. A plain list is its own only field. */
export function fieldsOf(list: WordList | FieldList): readonly WordList[] {
  if (list instanceof WordList) return [list];
  if (list.fields.length === 0) throw new InputError("a list needs at least one field");
  const [{ length, alphabet }] = list.fields;
  for (const field of list.fields) {
    if (field.length !== length) {
      throw new MismatchError("a list of fields", `${length} entries in each`, `one with ${field.length}`);
    }
    if (!field.alphabet.equals(alphabet)) {
      throw new MismatchError("a list of fields", `the alphabet ${alphabet.toString()}`, field.alphabet.toString());
    }
  }
  return list.fields;
}

/**
 * The different entries of a list, classed by their word in the key field: the field with the most different words.
 * Entries that are close in every field are close in that one, so a search of its words finds them all.
 */
export class KeyedEntries {
  /** By field: its different words. */
  readonly tables: readonly WordTable[];
  /** The index of the key field. */
  readonly key: number;
  /** The first entry of each different row of fields, in increasing order. */
  readonly distinct: Int32Array;
  // By entry: the next different entry with the same word in the key field, or 0. A class starts at its first entry.
  private readonly next: Int32Array;

  constructor(
    fields: readonly WordList[],
    private readonly budget: Budget,
  ) {
    this.tables = fields.map((field) => wordTableOf([field], budget));
    const sizes: number[] = this.tables.map((table) => table.distinct.length);
    this.key = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)));
    this.distinct = (fields.length === 1 ? this.tables[0] : wordTableOf(fields, budget)).distinct;
    this.next = new Int32Array(fields[0].length);
    if (fields.length === 1) return;
    const { firstOf } = this.tables[this.key];
    for (let i = this.distinct.length - 1; i >= 0; i--) {
      const entry: number = this.distinct[i];
      if (firstOf[entry] === entry) continue;
      this.next[entry] = this.next[firstOf[entry]];
      this.next[firstOf[entry]] = entry;
    }
  }

  /** Visits each pair of different entries that have the same word in the key field. */
  someWithinClasses(visit: PairVisitor): boolean {
    if (this.tables.length === 1) return false;
    return this.distinct.some((entry) => this.next[entry] !== 0 && this.someFrom(entry, this.next[entry], visit));
  }

  /** Turns a visitor of entries into one of words of the key field, which stand for their whole classes. */
  acrossClasses(visit: PairVisitor): PairVisitor {
    if (this.tables.length === 1) return visit;
    return (firstClass, secondClass) => {
      let first: number = firstClass;
      do {
        if (this.someFrom(first, secondClass, visit)) return true;
        first = this.next[first];
      } while (first !== 0);
      return false;
    };
  }

  private someFrom(first: number, start: number, visit: PairVisitor): boolean {
    let second: number = start;
    do {
      this.budget.step();
      if (visit(first, second)) return true;
      second = this.next[second];
    } while (second !== 0);
    return false;
  }
}
