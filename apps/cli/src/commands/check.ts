import { InputError, type Budget, type BudgetReason, type Decision } from "@lbl/core";
import type { Document } from "@lbl/formats";
import { check, checkFields, type Property, type Witness } from "@lbl/independence";
import type { CommandSpec } from "../command.js";
import { STOP_EXPLANATIONS } from "../failure.js";
import type { Attempt, Job } from "../job.js";
import type { Operand } from "../operands/operands.js";
import { propertyFlags, readQuestions, type Question } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import { subjectOf, type ListPart, type Part, type Subject } from "../operands/subject.js";
import { DEFAULT_LIMIT, pairListOptions } from "../options/options.js";
import { propertyOptions, type PropertyFlag } from "../options/properties.js";
import { duplicateLines, findDuplicates, firstCutCollision, type Duplicate } from "../report/duplicates.js";
import { explain, explainBriefly } from "../report/explain.js";
import { CSV_HEADINGS, PairList, csvRow, partsToList } from "../report/pair-list.js";
import { verdictLines } from "../report/verdict.js";
import { witnessReport, type WitnessReport } from "../report/witness.js";
import { statusOf, type Status } from "../status.js";
import { counted, shortened } from "../text/phrases.js";

/** The answer to one question. */
interface Answer {
  /** `null` if it is undecided. */
  readonly holds: boolean | null;
  readonly witness?: WitnessReport;
  readonly list?: PairList;
  readonly undecided?: BudgetReason;
  /** Under `--all`: why the pairs of a property that fails were not counted to the end. */
  readonly uncounted?: BudgetReason;
}

function decide({ words }: Part, property: Property, budget: Budget): Decision<Witness> {
  if (!("fields" in words)) return check(words, property, { budget });
  if (property.kind !== "uniquely-decodable") return checkFields(words, property, { budget });
  throw new InputError("unique decodability is a property of words of one field; choose one with --column");
}

function firstWitness(subject: Subject, property: Property, budget: Budget): Answer {
  const collision: WitnessReport | undefined = firstCutCollision(subject, property);
  if (collision) return { holds: false, witness: collision };
  for (const part of subject.parts) {
    const decision: Decision<Witness> = decide(part, property, budget);
    if (!decision.holds) return { holds: false, witness: witnessReport(subject.alphabet, part, decision.witness) };
  }
  return { holds: true };
}

function answer(job: Job, subject: Subject, { name, property }: Question): Answer {
  const parts: readonly ListPart[] | undefined = partsToList(job, subject);
  // The verdict comes before the count, so that it stands if the count is stopped.
  let verdict: Answer | undefined;
  const attempt: Attempt<Answer> = job.attempt(name, (budget): Answer => {
    verdict = firstWitness(subject, property, budget);
    if (!parts || property.kind === "uniquely-decodable") return verdict;
    const list: PairList = new PairList(job, subject, name);
    for (const part of verdict.holds ? [] : parts) {
      list.addCutCollisions(part, property);
      list.search(part, property, budget);
    }
    return { ...verdict, witness: list.first, list };
  });
  if ("value" in attempt) return attempt.value;
  if (verdict?.holds === false) {
    job.notice(`${name} fails, but its pairs are not all counted: ${STOP_EXPLANATIONS[attempt.stoppedBy]}`);
    return { ...verdict, uncounted: attempt.stoppedBy };
  }
  job.noticeUndecided(name, attempt.stoppedBy);
  return { holds: null, undecided: attempt.stoppedBy };
}

function answerLines(
  job: Job,
  subject: Subject,
  { name, property }: Question,
  { holds, witness, list }: Answer,
): string[] {
  if (!witness) return verdictLines(job, holds, shortened(name));
  const { sentence, picture } = explain(property, witness, subject.groupedBy);
  const pairs: string[] = list ? [`${counted(list.pairs, "pair")} in all:`, ...list.lines()] : [];
  return verdictLines(job, false, `${shortened(name)}: ${sentence}`, [...picture, ...pairs]);
}

/** Under `--csv`, counted pairs are out already. What remains is a lone witness, and whatever has no row. */
function finishCsv(job: Job, subject: Subject, { name, property }: Question, { witness, list }: Answer): void {
  if (list) list.noticeIfCut();
  else if (witness && "words" in witness) job.output.lines([csvRow(job, name, witness)]);
  else if (witness) job.notice(`${name} fails: ${explainBriefly(property, witness)}`);
}

/** Each later entry of a repeated word, paired with its first. */
function duplicateRows(job: Job, { word, lines = [], names, group }: Duplicate): string[] {
  return lines.slice(1).map((line, i) =>
    csvRow(job, "duplicate", {
      words: [word, word],
      lines: [lines[0], line],
      names: names && [names[0], names[i + 1]],
      group,
    }),
  );
}

function duplicatesReport(job: Job, subject: Subject, duplicates: readonly Duplicate[]): string[] {
  if (duplicates.length === 0) return [];
  const statement: string = `no duplicates: ${counted(duplicates.length, "word is", "words are")} repeated${job.options.unique ? "" : " (--unique allows that)"}`;
  return verdictLines(
    job,
    false,
    statement,
    duplicateLines(duplicates, subject.groupedBy, job.options.limit ?? DEFAULT_LIMIT),
  );
}

async function runCheck(job: Job, [path]: readonly string[]): Promise<Status> {
  const flags: readonly PropertyFlag[] = propertyFlags(job);
  const reader: OperandReader = new OperandReader(job);
  const language: Operand<Document> = await reader.language(path);
  const { questions, operands } = await readQuestions(job, reader, flags);
  const subject: Subject = subjectOf(language.name, operands.listOrAutomaton(language), operands.alphabet);
  const duplicates: Duplicate[] = findDuplicates(job, subject.listParts);
  const { json, csv } = job.options;

  if (csv) job.output.lines([CSV_HEADINGS, ...duplicates.flatMap((duplicate) => duplicateRows(job, duplicate))]);
  else if (!json)
    job.output.lines([subject.title, operands.alphabetLine(), "", ...duplicatesReport(job, subject, duplicates)]);
  const answers: Answer[] = questions.map((question) => {
    const result: Answer = answer(job, subject, question);
    if (csv) finishCsv(job, subject, question, result);
    else if (!json) job.output.lines(answerLines(job, subject, question, result));
    return result;
  });
  if (json) {
    const results: object[] = answers.map(({ list, ...rest }, index) => ({
      property: questions[index].name,
      ...rest,
      pairs: list?.pairs,
      violations: list?.listed,
    }));
    operands.json({ results, duplicates: duplicates.length > 0 ? duplicates : undefined });
  }
  return statusOf([duplicates.length === 0, ...answers.map(({ holds }) => holds)]);
}

/** `lbl check`. */
export const checkCommand: CommandSpec = {
  usage: "check <LANG>",
  summary: "Test properties, and show the words that break them",
  details: "A list with a repeated entry fails too, unless --unique is given.",
  examples: [
    "check words.txt --is prefix --detects edit:1",
    "check SampleSheet.csv --corrects sub:1",
    "check barcodes.csv --column barcode --detects sub:2 --csv --limit all",
    "check barcodes.csv --column barcode --detects sub:1 --theta dna",
  ],
  options: () => [...propertyOptions(), ...pairListOptions("violating pairs")],
  run: runCheck,
};
