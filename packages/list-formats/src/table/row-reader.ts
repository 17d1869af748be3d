import type { Entries, Reading } from "../reading.js";
import { normalized } from "../spelling.js";
import type { Columns } from "./columns.js";
import { cellOf, type Row } from "./rows.js";

/** Takes the cells that matter from the rows of a table or a sample sheet. */
export class RowReader {
  // By first line, for the rows that run over several.
  private readonly lastLines: Map<number, number> = new Map();

  constructor(
    private readonly columns: Columns,
    /** The columns of words. */
    private readonly words: readonly number[],
    private readonly reading: Reading,
  ) {}

  /** The row's cells in the columns of words. A stray quote swallows the rows after it, so line ends are reported. */
  wordsOf(row: Row): string[] {
    const { columns, words } = this;
    if (row.lastLine > row.line) {
      const broken = words.find((index) => cellOf(row, index).includes("\n"));
      if (broken !== undefined) {
        const reason = `the cell in ${columns.describe(broken)} runs over several lines; look for a stray quote`;
        throw this.reading.error(reason, { line: row.line, column: broken + 1 });
      }
      this.lastLines.set(row.line, row.lastLine);
    }
    return words.map((index) => cellOf(row, index));
  }

  /** The row's cell in a grouping column. */
  groupCell(row: Row, column: number): string {
    if (cellOf(row, column) !== "") return normalized(cellOf(row, column));
    const reason = `the cell in ${this.columns.describe(column)} is empty, so this row is in no group`;
    throw this.reading.error(reason, { line: row.line, column: column + 1 });
  }

  /** The entries that were made of the rows, with the line on which each ends. */
  finish(entries: Entries): Entries {
    const { lastLines } = this;
    const reason = "read as one row with the lines after it, because a quoted cell runs over them";
    this.reading.noteLines(reason, [...lastLines.keys()]);
    return { ...entries, lastLineOf: (entry) => lastLines.get(entries.lineOf(entry)) ?? entries.lineOf(entry) };
  }
}
