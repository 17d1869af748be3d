import { IntList, type Budget } from "@lbl/core";

/** The symbol of a received word for one that has no number. Like any outside the alphabet, it equals no sent symbol. */
export const FOREIGN: number = -1;

/** The entries that one received word may have come from, each once, with its fewest errors. It is made to be reused. */
export class Matches {
  /** The entries, in no stated order. */
  readonly entries: IntList = new IntList();
  /** By entry: its errors, or -1 if it is not among them. */
  readonly errors: Int32Array;

  constructor(entryCount: number) {
    this.errors = new Int32Array(entryCount).fill(-1);
  }

  add(entry: number, errors: number): void {
    const known = this.errors[entry];
    if (known < 0) this.entries.push(entry);
    if (known < 0 || errors < known) this.errors[entry] = errors;
  }

  clear(): void {
    const { entries, errors } = this;
    while (entries.length > 0) errors[entries.pop()] = -1;
  }
}

/** Finds the entries of one list that errors of one kind can turn into a received word. */
export interface Matcher {
  /** Adds them to `matches`. The received word is the symbols from `start` to `end`. */
  match(symbols: Int32Array, start: number, end: number, matches: Matches, budget: Budget): void;
}
