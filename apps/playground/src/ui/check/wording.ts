import { stopPhrase, type Style } from "@lbl/reports";
import type { BudgetReason } from "@lbl/core";
import { undecidedPhrase } from "../../jobs/work.js";

/** The library's reports in this page's terms. */
export const STYLE: Style = {
  nameOf: (option) => `“${capitalised(option)}”`,
  stopPhrases: { states: undecidedPhrase("states"), time: undecidedPhrase("time") },
};

/** A clause as the start of a sentence. */
export function capitalised(clause: string): string {
  return clause.replace(/^[a-z](?=[a-z]*\b)/, (letter) => letter.toUpperCase());
}

/** Why there is no answer, as a sentence. */
export function stopSentence(reason: BudgetReason): string {
  return `${capitalised(stopPhrase(reason, STYLE))}.`;
}

/** The name of a group, such as `Lane 2`. */
export function groupName(groupedBy: string, group: string | undefined): string | undefined {
  return group === undefined ? undefined : `${groupedBy} ${group}`;
}

/** The name for a download: that of the file, with a suffix and perhaps another extension. */
export function downloadName(fileName: string, suffix: string, extension?: string): string {
  const [, base, own = "txt"] = /^(.*?)(?:\.(\w+))?$/s.exec(fileName.replace(/\.gz$/i, "")) ?? [];
  return `${base ? `${base}-` : ""}${suffix}.${extension ?? (/^xls/i.test(own) ? "csv" : own)}`;
}
