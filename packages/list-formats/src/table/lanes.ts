import { quoted } from "@lbl/core/internal";
import type { Reading } from "../reading.js";
import { cellOf, type Row } from "./rows.js";

const LANE_RANGE: RegExp = /^(?:L|Lane)?0*(\d\d?)(?:\.0+)?(?:-0*(\d\d?))?$/i;

/** The lanes in a cell such as `2`, `1+2`, `1,2` or `1-4`. */
function lanesIn(row: Row, column: number, reading: Reading): string[] {
  const cell: string = cellOf(row, column);
  const lanes: Set<string> = new Set();
  for (const part of cell === "" ? [] : cell.replace(/(?<=lane) /gi, "").split(/[\s+,;]+/)) {
    const [, first, last = first] = LANE_RANGE.exec(part) ?? [];
    if (!(Number(first) <= Number(last))) {
      throw reading.error(`${quoted(cell)} is not a lane, such as 2, 1+2 or 1-4`, {
        line: row.line,
        column: column + 1,
      });
    }
    for (let lane = Number(first); lane <= Number(last); lane++) lanes.add(String(lane));
  }
  return [...lanes];
}

/** The lanes of each sample. One that names no lane is put in every lane that the others name. */
export function lanesOf(samples: readonly Row[], column: number, reading: Reading): string[][] {
  const named: string[][] = samples.map((row) => lanesIn(row, column, reading));
  const all: string[] = [...new Set(named.flat())];
  const unplaced: number[] = samples.filter((_, index) => named[index].length === 0).map(({ line }) => line);
  if (all.length > 0) reading.noteLines("this sample names no lane, so it is checked in every lane", unplaced);
  return named.map((lanes) => (lanes.length > 0 ? lanes : all));
}
