import { ListBuilder } from "../list-builder.js";
import type { LetterCase, ListGroup } from "../list-document.js";
import type { Entries, Reading } from "../reading.js";
import type { Columns } from "./columns.js";
import { cellOf, type Row } from "./rows.js";

/** Which column holds what. */
export interface Layout {
  readonly columns: Columns;
  /** The column of each field. */
  readonly words: readonly number[];
  readonly name: number | undefined;
  readonly group: number | undefined;
}

/** Turns the rows of a table or a sample sheet into entries and groups. */
export class RowCollector {
  private readonly builder: ListBuilder;
  private readonly members: Map<string, number[]> = new Map();
  private readonly lastLines: Map<number, number> = new Map();

  constructor(
    private readonly layout: Layout,
    private readonly reading: Reading,
    formatCase?: LetterCase,
  ) {
    this.builder = new ListBuilder(reading, layout.words.length, formatCase);
  }

  /** The row's cells in the columns of words. A stray quote swallows the rows after it, so line ends are reported. */
  wordsOf(row: Row): string[] {
    const { columns, words } = this.layout;
    if (row.lastLine > row.line) {
      const broken: number | undefined = words.find((index) => cellOf(row, index).includes("\n"));
      if (broken !== undefined) {
        const reason: string = `the cell in ${columns.describe(broken)} runs over several lines; look for a stray quote`;
        throw this.reading.error(reason, { line: row.line, column: broken + 1 });
      }
      this.lastLines.set(row.line, row.lastLine);
    }
    return words.map((index) => cellOf(row, index));
  }

  /** The row's cell in the grouping column, or `undefined` if there is no such column. */
  groupOf(row: Row): string | undefined {
    const { columns, group } = this.layout;
    if (group === undefined) return undefined;
    if (cellOf(row, group) !== "") return cellOf(row, group).normalize();
    const reason: string = `the cell in ${columns.describe(group)} is empty, so this row is in no group`;
    throw this.reading.error(reason, { line: row.line, column: group + 1 });
  }

  /** Adds an entry to the list and to the named groups. */
  add(row: Row, words: readonly string[], groups: Iterable<string>): void {
    for (const group of groups) {
      const members: number[] | undefined = this.members.get(group);
      if (members === undefined) this.members.set(group, [this.builder.count]);
      else members.push(this.builder.count);
    }
    const { name } = this.layout;
    this.builder.add(words, row.line, 1, name === undefined ? undefined : cellOf(row, name));
  }

  finish(rows: Iterable<Row>): Entries {
    const { columns, words, group } = this.layout;
    this.reading.noteLines("read as one row with the lines after it, because a quoted cell runs over them", [
      ...this.lastLines.keys(),
    ]);
    const found: Entries = this.builder.finish();
    const entries: Entries = {
      ...found,
      table: columns.asTable(words, rows, found),
      lastLineOf: (entry) => this.lastLines.get(found.lineOf(entry)) ?? found.lineOf(entry),
      placeOf: (entry, field) => ({ line: found.lineOf(entry), column: words[field] + 1 }),
    };
    if (group === undefined || this.members.size === 0) return entries;
    const groups: ListGroup[] = Array.from(this.members, ([name, members]) => ({
      name,
      fields: found.fields.map((list) => list.select(members)),
      entryOf: (index) => members[index],
    }));
    return { ...entries, groups, groupedBy: columns.headingOf(group) || columns.describe(group) };
  }
}
