import type { Job } from "../job.js";
import { indented } from "../text/phrases.js";

const GREEN: number = 32;
const RED: number = 31;
const YELLOW: number = 33;

/** `holds`, `FAILS` or `UNDECIDED` (for `null`) before a statement, in colour on a terminal; then any details. */
export function verdictLines(
  job: Job,
  holds: boolean | null,
  statement: string,
  details: readonly string[] = [],
): string[] {
  const [word, color] = holds === null ? ["UNDECIDED", YELLOW] : holds ? ["holds", GREEN] : ["FAILS", RED];
  const shown: string = job.output.terminal?.hasColor ? `\u001b[1;${color}m${word}\u001b[0m` : word;
  return [`${shown}  ${statement}`, ...indented(details, "holds  ".length)];
}
