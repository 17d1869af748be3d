import { headingKey, isNameHeading, isWordHeading, kindOfValue, standsOut } from "../headings.js";
import type { ListOptions } from "../list-options.js";
import { cellOf, filledCount, type Row } from "./rows.js";

const MOST_TITLE_ROWS: number = 50;

/** Whether a column is given by its number, rather than by its heading. */
export function isColumnNumber(column: string | number): boolean {
  return typeof column === "number" || /^\d+$/.test(column);
}

/** The first row that has all the headings. A title that happens to be one of them yields to a fuller row. */
function rowWithHeadings(rows: readonly Row[], headings: readonly string[]): Row | undefined {
  const keys: string[] = headings.map(headingKey);
  const matches: Row[] = rows.filter(({ cells }) =>
    keys.every((key) => cells.some((cell) => headingKey(cell) === key)),
  );
  const fuller: Row | undefined = matches.find((row) => filledCount(row) > 1);
  return fuller ?? matches[0];
}

function looksLikeHeader(row: Row, below: readonly Row[]): boolean {
  if (row.cells.some((cell) => kindOfValue(cell) !== undefined)) return false;
  const isUsual: boolean = row.cells.some((cell) => isWordHeading(cell) || isNameHeading(cell));
  const differs: boolean = row.cells.some((cell, column) =>
    standsOut(
      cell,
      below.map((other) => cellOf(other, column)),
    ),
  );
  return filledCount(row) > 1 ? isUsual || differs : isUsual && differs;
}

/** The rows that could be the first of the table: what is above them is narrower, or set off by an empty line. */
function possibleFirstRows(rows: readonly Row[]): Row[] {
  const isWide: boolean = 2 * rows.filter((row) => filledCount(row) > 1).length > rows.length;
  const possible: Row[] = [];
  let widestAbove: number = 0;
  let hasData: boolean = false;
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const filled: number = filledCount(row);
    const isSetOff: boolean = index > 0 && row.line > rows[index - 1].lastLine + 1 && !hasData;
    if ((filled > 1 || !isWide) && (filled > widestAbove || isSetOff)) possible.push(row);
    widestAbove = Math.max(widestAbove, filled);
    hasData ||= row.cells.some((cell) => kindOfValue(cell) === "dna");
  }
  return possible;
}

/** The first row that is as wide as a row of the table. */
export function firstFullRow(rows: readonly Row[]): Row {
  return possibleFirstRows(rows)[0] ?? rows[0];
}

/** The header among the first rows of a table, of which there is at least one, or `undefined` if it seems to have none. */
export function findHeader(rows: readonly Row[], { columns = [], groupBy, header }: ListOptions): Row | undefined {
  if (header === false) return undefined;
  const asked: (string | number)[] = groupBy === undefined ? [...columns] : [...columns, groupBy];
  const headings: string[] = asked.filter((column) => !isColumnNumber(column)).map(String);
  const named: Row | undefined =
    headings.length > 0 ? rowWithHeadings(rows.slice(0, MOST_TITLE_ROWS), headings) : undefined;
  const found: Row | undefined =
    named ?? possibleFirstRows(rows).find((row) => looksLikeHeader(row, rows.slice(rows.indexOf(row) + 1)));
  return found ?? (header === true || headings.length > 0 ? firstFullRow(rows) : undefined);
}
