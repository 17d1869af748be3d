import { verdictLines as styledVerdictLines, type Style } from "@lbl/reports";
import { STOP_EXPLANATIONS } from "../failure.js";
import type { Job } from "../job.js";
import { flagOf } from "../options/limits.js";

/** The command line's part in the wording of reports. */
export function styleOf(job: Job): Style {
  return { nameOf: flagOf, stopPhrases: STOP_EXPLANATIONS, hasColor: job.output.terminal?.hasColor };
}

/** `holds`, `FAILS` or `UNDECIDED` (for `null`) before a statement, in colour on a terminal; then any details. */
export function verdictLines(
  job: Job,
  holds: boolean | null,
  statement: string,
  details?: readonly string[],
): string[] {
  return styledVerdictLines(holds, statement, details, styleOf(job));
}
