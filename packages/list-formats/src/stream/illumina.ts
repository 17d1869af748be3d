// The header of an Illumina read: instrument:run:flowcell:lane:tile:x:y read:filtered:control:index+index
import type { Span } from "./records.js";

const [SPACE, PLUS, ZERO, COLON] = [32, 43, 48, 58];

/** Where the name of a record ends, which is the first word of its header. */
export function endOfName({ bytes, start, end }: Span): number {
  let at = start;
  while (at < end && bytes[at] > SPACE) at++;
  return at;
}

/** The lane that a header names, or -1. */
export function laneInTitle({ bytes, start, end }: Span): number {
  let colons = 0;
  let lane = 0;
  for (let at = start; at < end && bytes[at] > SPACE; at++) {
    const digit = bytes[at] - ZERO;
    if (bytes[at] === COLON) colons++;
    else if (colons === 3 && (digit < 0 || digit > 9)) return -1;
    else if (colons === 3) lane = 10 * lane + digit;
  }
  return colons >= 6 ? lane : -1;
}

/** Points `indexes` at the index reads in a header, and says whether it has any. */
export function indexesInTitle(title: Span, indexes: Span): boolean {
  const { bytes, end } = title;
  let at = endOfName(title) + 1;
  for (let colons = 0; colons < 3; at++) {
    if (at >= end || bytes[at] <= SPACE) return false;
    if (bytes[at] === COLON) colons++;
  }
  const start = at;
  for (; at < end && bytes[at] > SPACE; at++) {
    const letter = bytes[at] | 0x20;
    if (bytes[at] !== PLUS && (letter < 0x61 || letter > 0x7a)) return false;
  }
  indexes.set(bytes, start, at);
  return at > start;
}
