import type { WordText } from "@lbl/core";
import { printable } from "@lbl/formats";
import { spelled } from "@lbl/reports";
import type { Job } from "../job.js";

/** Words one to a line, as a list that can be read back. A notice says so if some would not come back the same. */
export function wordLines(job: Job, words: readonly WordText[]): string[] {
  const { separator } = job.options;
  const isSplit: boolean = separator !== undefined || words.some((word) => typeof word !== "string");
  if (isSplit && separator === undefined && !job.labelSet)
    job.notice("spaces part the named symbols; --separator ' ' reads them back");
  return words.map((word) => {
    const text: string = spelled(isSplit ? Array.from(word) : word, separator);
    const line: string = printable(text);
    if (line !== text || line !== line.trim()) {
      job.notice("some words hold control characters or start or end with a space; --json gives them exactly");
    }
    return line;
  });
}
