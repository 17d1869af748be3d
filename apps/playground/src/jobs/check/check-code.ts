import type { Budget } from "@lbl/core";
import { settleAlphabet, type Document, type SettledAlphabet } from "@lbl/formats";
import type { CheckSettings } from "../../state/check-settings.js";
import { givenAlphabet } from "../alphabet.js";
import { inDocument } from "../problem.js";
import { EXTRA_TIMEOUT_MS, type Work } from "../work.js";
import { auditTable } from "./audit-table.js";
import { neighboursOf, repeatsOf } from "./list-facts.js";
import { readQuestions, type Query } from "./questions.js";
import { readCode } from "./read-code.js";
import type { AuditTable, CheckReport, Verdict } from "./report.js";
import { subjectOf, type Subject } from "./subject.js";
import { countPairs, verdictOf } from "./verdicts.js";

const MOST_GROUPS_AUDITED: number = 16;

const ORIGINS: Readonly<Record<SettledAlphabet["origin"], string>> = {
  given: "as given",
  named: "the symbols in use",
  "unicode-default": "since “any symbol” is used",
};

function ownNotices(document: Document): string[] {
  if (document.kind !== "list") return [];
  const notices: string[] = [];
  if (document.fields[0].length === 1)
    notices.push("this is read as a list of one word; an expression starts with re:");
  if (document.groups.length > MOST_GROUPS_AUDITED) {
    notices.push(`the verdicts cover every group, but only the first ${MOST_GROUPS_AUDITED} are audited`);
  }
  return notices;
}

/** Checks a code, and gives a fuller report after each stage: the verdicts first, since they were asked for. */
export async function* checkCode(settings: CheckSettings, work: Work, file?: File): AsyncGenerator<CheckReport, void> {
  if (!file && settings.text.trim() === "") return;
  const reading: Budget = work.begin("Reading");
  const document: Document = await readCode(settings, file, reading);
  const queries: Query[] = readQuestions(settings, reading);
  const documents: Document[] = [document, ...queries.flatMap((query) => query.document ?? [])];
  const { alphabet, origin, notices } = settleAlphabet(documents, { alphabet: givenAlphabet(settings.alphabet) });
  let subject: Subject;
  try {
    subject = subjectOf(document, alphabet, reading);
  } catch (error) {
    throw inDocument(error, { editor: "text", text: settings.text });
  }
  const { parts } = subject;
  const isList: boolean = document.kind === "list";

  let report: CheckReport = {
    subject: subject.description,
    alphabet: `${alphabet.toString()}, ${ORIGINS[origin]}`,
    notices: [...document.notices, ...notices, ...ownNotices(document)],
    repeats: isList ? repeatsOf(parts) : undefined,
    verdicts: queries.map(({ name }) => ({ property: name, status: "pending" })),
    audits: [],
  };
  const extend = (changes: Partial<CheckReport>): CheckReport => (report = { ...report, ...changes });
  yield report;

  for (const [index, query] of queries.entries()) {
    yield extend({ verdicts: report.verdicts.with(index, verdictOf(query, parts, alphabet, work)) });
  }
  for (const [index, verdict] of report.verdicts.entries()) {
    if (!isList || verdict.status !== "fails") continue;
    const counted: Verdict = { ...verdict, pairs: countPairs(queries[index], parts, alphabet, work) };
    yield extend({ verdicts: report.verdicts.with(index, counted) });
  }
  for (const part of parts.slice(0, MOST_GROUPS_AUDITED)) {
    for (const field of part.languages.keys()) {
      const table: AuditTable = auditTable(part, field, work.begin("Auditing", EXTRA_TIMEOUT_MS));
      yield extend({ audits: [...report.audits, table] });
    }
  }
  if (!isList) return;
  yield extend({
    neighbours: work.attempt("Finding nearest neighbours", (budget) => neighboursOf(parts, settings.metric, budget)),
  });
}
