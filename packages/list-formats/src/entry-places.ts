import { IntList, type Place } from "@lbl/core";
import { lastAtMost } from "./packed.js";

/** Where each entry starts. Entries on consecutive lines in one column form a run, which costs three integers. */
export class EntryPlaces {
  private readonly firstEntries: IntList = new IntList();
  private readonly firstLines: IntList = new IntList();
  private readonly columns: IntList = new IntList();
  private nextLine: number = 0;
  private column: number = 0;

  /** Records the place of an entry. Entries come in order. */
  add(entry: number, line: number, column: number): void {
    if (line !== this.nextLine || column !== this.column) {
      this.firstEntries.push(entry);
      this.firstLines.push(line);
      this.columns.push(column);
      this.column = column;
    }
    this.nextLine = line + 1;
  }

  /** The line of an entry. */
  lineOf(entry: number): number {
    const run: number = this.runOf(entry);
    return this.firstLines.items[run] + entry - this.firstEntries.items[run];
  }

  /** The place of the character at a position in an entry. */
  placeOf(entry: number, position: number): Place {
    return { line: this.lineOf(entry), column: this.columns.items[this.runOf(entry)] + position };
  }

  private runOf(entry: number): number {
    return lastAtMost(this.firstEntries.items, this.firstEntries.length, entry);
  }
}
