import { WordList } from "@lbl/core";
import { audit, type Audit, type Language } from "@lbl/independence";
import type { Document } from "@lbl/formats";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { subjectOf, type Part, type Subject } from "../operands/subject.js";
import { auditLines } from "../report/audit-lines.js";
import { auditReport, type AuditReport } from "../report/audit-report.js";
import { duplicateLines, findDuplicates, type Duplicate } from "../report/duplicates.js";
import { statusOf, type Status } from "../status.js";
import { counted, indented, shortened } from "../text/phrases.js";

/** The audit of one field of one group. Fields count from 1. */
interface Section extends AuditReport {
  readonly group?: string;
  readonly field?: number;
}

const MOST_DUPLICATES_SHOWN: number = 10;

function sectionsOf(job: Job, part: Part): Section[] {
  const languages: readonly Language[] = "fields" in part.words ? part.words.fields : [part.words];
  return languages.flatMap((words, index) => {
    // A lane that is read without its second index has nothing there to audit.
    if (index > 0 && words instanceof WordList && words.symbols.length === 0) return [];
    const found: Audit = job.work("audit", (budget) => audit(words, { budget }), { renewsBudget: true });
    const field: number | undefined = languages.length > 1 ? index + 1 : undefined;
    return { group: part.group, field, ...auditReport({ ...part, words }, found) };
  });
}

function sectionLines({ groupedBy }: Subject, section: Section): string[] {
  const { group, field } = section;
  const names: string[] = [];
  if (group !== undefined) names.push(`${shortened(groupedBy)} ${shortened(group)}`);
  if (field !== undefined) names.push(`field ${field}`);
  return [...(names.length === 0 ? [] : ["", `== ${names.join(", ")} ==`]), ...auditLines(section)];
}

function repeatLines(job: Job, subject: Subject, duplicates: readonly Duplicate[]): string[] {
  if (duplicates.length === 0) return subject.listParts && !job.options.unique ? ["Repeats: none"] : [];
  return [
    `Repeats: ${counted(duplicates.length, "word")}${job.options.unique ? "" : " (--unique allows that)"}`,
    ...indented(duplicateLines(duplicates, subject.groupedBy, MOST_DUPLICATES_SHOWN)),
  ];
}

async function runAudit(job: Job, [path]: readonly string[]): Promise<Status> {
  const reader: OperandReader = new OperandReader(job);
  const language: Operand<Document> = await reader.language(path);
  const operands: Operands = reader.settle();
  const subject: Subject = subjectOf(language.name, operands.listOrAutomaton(language), operands.alphabet);
  const duplicates: Duplicate[] = findDuplicates(job, subject.listParts);
  const sections: Section[] = subject.parts.flatMap((part) => sectionsOf(job, part));
  if (sections.some(({ field }) => field)) {
    job.notice("each field is audited on its own; check and distance take the fields together");
  }

  const body: object = sections.length === 1 ? sections[0] : { sections };
  if (job.options.json) operands.json({ ...body, duplicates: duplicates.length > 0 ? duplicates : undefined });
  else {
    job.output.lines([subject.title, operands.alphabetLine(), ...repeatLines(job, subject, duplicates)]);
    for (const section of sections) job.output.lines(sectionLines(subject, section));
  }
  return statusOf([duplicates.length === 0]);
}

/** `lbl audit`. */
export const auditCommand: CommandSpec = {
  usage: "audit <LANG>",
  summary: "Report every standard property and distance on one screen",
  details: "The limits hold for each row on its own. It exits with 0 unless an entry is repeated.",
  examples: ["audit words.txt", "audit luhn.fa --timeout 10"],
  run: runAudit,
};
