import { printable } from "@lbl/core";
import { assertArray } from "@lbl/core/internal";

function csvCell(cell: string | number | undefined): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text: string = printable(cell).replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * One line of CSV, without its line end. Text stays text: it is made {@link printable}, and a cell that a spreadsheet
 * would run as a formula gets a leading apostrophe. `undefined` is an empty cell.
 */
export function toCsvRow(cells: readonly (string | number | undefined)[]): string {
  assertArray("toCsvRow", cells, "cells");
  return cells.map(csvCell).join(",");
}
