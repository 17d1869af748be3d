import type { ListOptions } from "../list-options.js";

// In the order that breaks ties: a comma is the likeliest to be part of a cell.
const DELIMITERS: readonly string[] = ["\t", ";", ","];

/** The line with which Excel declares a delimiter. */
export const DECLARED_DELIMITER: RegExp = /^"?sep=(.)"?[,;\t]*$/i;

/** A line without the content of its quotes, and without tabs that only pad another delimiter. */
function skeletonOf(line: string): string {
  return line.replace(/"[^"]*"/g, '""').replace(/[,;]\t+(?=[^\t])/g, (padded) => padded[0]);
}

function linesWith(head: readonly string[], delimiter: string): number {
  return head.filter((line) => line.includes(delimiter) && skeletonOf(line).includes(delimiter)).length;
}

/** The delimiter of a table: the one given or declared, or else the one on most of the first lines. */
export function delimiterOf(head: readonly string[], { delimiter, separator }: ListOptions): string {
  const known: string | undefined = delimiter ?? DECLARED_DELIMITER.exec(head[0] ?? "")?.[1];
  if (known !== undefined && known !== '"') return known;
  // The separator of named symbols is the delimiter only if nothing else could be.
  const score = (candidate: string): number =>
    Math.min(linesWith(head, candidate), candidate === separator ? 0.5 : Infinity);
  const best: string = DELIMITERS.reduce((first, second) => (score(second) > score(first) ? second : first));
  return score(best) > 0 ? best : ",";
}

/** Whether most of the first lines have a delimiter or are in quotes. In a file named as a table, one such line is enough. */
export function isTable(head: readonly string[], { separator, source = "" }: ListOptions): boolean {
  if (DECLARED_DELIMITER.test(head[0])) return true;
  // A line of delimiters alone may be an empty row or a word.
  const lines: string[] = head.filter((line) => /[^,;\s]/.test(line));
  const counts: number[] = DELIMITERS.map((delimiter) => (delimiter === separator ? 0 : linesWith(lines, delimiter)));
  const most: number = Math.max(...counts, lines.filter((line) => /^".+"$/.test(line)).length);
  return /\.[ct]sv(\.gz)?$/i.test(source) ? most > 0 || head.includes('""') : 2 * most > lines.length;
}
