import type { Place } from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import type { Reading } from "../reading.js";

const LANE_RANGE: RegExp = /^(?:L|Lane)?0*(\d\d?)(?:\.0+)?(?:-0*(\d\d?))?$/i;

/** The lanes in a text such as `2`, `1+2`, `1,2` or `1-4`. None for the empty text. */
export function lanesIn(text: string, place: Place, reading: Reading): string[] {
  const lanes = new Set<string>();
  for (const part of text === "" ? [] : text.replace(/(?<=lane) /gi, "").split(/[\s+,;]+/)) {
    const [, first, last = first] = LANE_RANGE.exec(part) ?? [];
    if (!(Number(first) <= Number(last))) {
      throw reading.error(`${quoted(text)} is not a lane, such as 2, 1+2 or 1-4`, place);
    }
    for (let lane = Number(first); lane <= Number(last); lane++) lanes.add(String(lane));
  }
  return [...lanes];
}
