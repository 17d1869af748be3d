import { hasTableName, type ListOptions } from "../list-options.js";

// In the order that breaks ties: a comma is the likeliest to be part of a cell.
const DELIMITERS: readonly string[] = ["\t", ";", ","];

/** The line with which Excel declares a delimiter. */
export const DECLARED_DELIMITER: RegExp = /^"?sep=(.)"?[,;\t]*$/i;

/** The rows without what their quoted cells hold, and without tabs that only pad another delimiter. */
function skeletonOf(head: readonly string[]): string[] {
  return head
    .join("\n")
    .replace(/(?<=^|[,;\s])"(?:[^"]|"")+"(?=$|[,;\s])/g, '"x"')
    .replace(/([,;])\t+/g, "$1")
    .split("\n");
}

function rowsWith(rows: readonly string[], delimiter: string): number {
  return rows.filter((row) => row.includes(delimiter)).length;
}

/** The delimiter of a table: the one given or declared, or else the one on most of the first lines. */
export function delimiterOf(head: readonly string[], { delimiter, separator }: ListOptions): string {
  const known: string | undefined = delimiter ?? DECLARED_DELIMITER.exec(head[0] ?? "")?.[1];
  if (known !== undefined && known !== '"') return known;
  const rows: string[] = skeletonOf(head);
  // The separator of named symbols is the delimiter only if nothing else could be.
  const score = (candidate: string): number =>
    Math.min(rowsWith(rows, candidate), candidate === separator ? 0.5 : Infinity);
  const best: string = DELIMITERS.reduce((first, second) => (score(second) > score(first) ? second : first));
  return score(best) > 0 ? best : ",";
}

/** Whether most of the first lines have a delimiter or are in quotes. In a file named as a table, one such line is enough. */
export function isTable(head: readonly string[], options: ListOptions): boolean {
  const { separator } = options;
  if (DECLARED_DELIMITER.test(head[0])) return true;
  // A line of delimiters alone may be an empty row or a word.
  const rows: string[] = skeletonOf(head).filter((row) => /[^,;\s]/.test(row));
  const counts: number[] = DELIMITERS.map((delimiter) => (delimiter === separator ? 0 : rowsWith(rows, delimiter)));
  const most: number = Math.max(...counts, rows.filter((row) => /^"x?"$/.test(row)).length);
  return hasTableName(options) ? most > 0 : 2 * most > rows.length;
}
