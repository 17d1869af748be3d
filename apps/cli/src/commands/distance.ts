import type { Budget } from "@lbl/core";
import type { AlignmentStyle, Document, ListDocument } from "@lbl/formats";
import {
  METRICS,
  closestPairs,
  detects,
  distance,
  type ClosestPairs,
  type Distance,
  type Metric,
} from "@lbl/independence";
import type { Automaton } from "@lbl/set-specs";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { subjectOf, type ListPart, type Part, type Subject } from "../operands/subject.js";
import { pairListOptions } from "../options/options.js";
import { choiceOption } from "../options/values.js";
import { firstCutCollision, noticeRepeats } from "../report/duplicates.js";
import { pairPicture } from "../report/explain.js";
import { CSV_HEADINGS, PairList, csvRow, partsToList } from "../report/pair-list.js";
import { groupPhrase } from "../report/places.js";
import { pairReport, type PairReport } from "../report/witness.js";
import { Status } from "../status.js";
import { counted, indented, quotedWord } from "../text/phrases.js";

/** The least distance within any group. */
interface Closest {
  /** `null` if no two words can be compared. */
  readonly distance: number | null;
  /** Two words that are so close. */
  readonly witness?: PairReport;
  /** All such pairs, under `--all`. */
  readonly list?: PairList;
}

/** For each metric: the channel that makes its errors, and the alignment that shows them. */
const VIEWS: Readonly<Record<Metric, { channel: string; style: AlignmentStyle }>> = {
  hamming: { channel: "sub", style: "start" },
  levenshtein: { channel: "edit", style: "levenshtein" },
  indel: { channel: "indel", style: "indel" },
  osa: { channel: "osa", style: "osa" },
};

function closestIn(subject: Subject, part: Part, metric: Metric, budget: Budget): Closest {
  const { words } = part;
  if ("fields" in words) {
    const { distance: least, violations } = closestPairs(words, metric, { limit: 1, budget });
    return { distance: least, witness: least === null ? undefined : pairReport(subject.alphabet, part, violations[0]) };
  }
  const found: Distance = distance(words, metric, { budget });
  if (found.distance === null) return found;
  return { distance: found.distance, witness: pairReport(subject.alphabet, part, { words: found.words }) };
}

function closer<T extends Closest>(a: T, b: T): T {
  return (b.distance ?? Infinity) < (a.distance ?? Infinity) ? b : a;
}

function allClosest(job: Job, subject: Subject, parts: readonly ListPart[], metric: Metric, budget: Budget): Closest {
  const list: PairList = new PairList(job, subject, metric);
  const found: ClosestPairs[] = parts.map(({ words }) =>
    closestPairs(words, metric, { limit: list.wanted ?? 0, budget }),
  );
  const least: number | null = found.reduce(closer).distance;
  parts.forEach((part, index) => {
    if (least === null || found[index].distance !== least) return;
    if (list.wanted === undefined) list.search(part, detects(`${VIEWS[metric].channel}:${least}`), budget);
    else list.add(part, found[index]);
  });
  return { distance: least, witness: list.first, list };
}

function closestOf(job: Job, subject: Subject, metric: Metric, budget: Budget): Closest {
  const parts: readonly ListPart[] | undefined = partsToList(job, subject);
  const collision: PairReport | undefined = firstCutCollision(subject);
  if (!collision) {
    if (parts) return allClosest(job, subject, parts, metric, budget);
    return subject.parts.map((part) => closestIn(subject, part, metric, budget)).reduce(closer);
  }
  const list: PairList | undefined = parts && new PairList(job, subject, metric);
  for (const part of parts ?? []) list?.addCutCollisions(part);
  return { distance: 0, witness: collision, list };
}

function closestLines(subject: Subject, metric: Metric, { distance: least, witness, list }: Closest): string[] {
  if (least === null || !witness) {
    return [`no ${metric} distance: there are no two different words${metric === "hamming" ? " of one length" : ""}`];
  }
  const [first, second] = witness.words.map(quotedWord);
  return [
    `${metric} distance ${least}: ${groupPhrase(subject.groupedBy, witness.group)}between ${first} and ${second}`,
    ...indented(pairPicture(witness, VIEWS[metric].style)),
    ...indented(list ? [`${counted(list.pairs, "pair")} at that distance:`, ...list.lines()] : []),
  ];
}

async function runDistance(job: Job, [path]: readonly string[]): Promise<Status> {
  const { metric = "levenshtein", csv } = job.options;
  const reader: OperandReader = new OperandReader(job);
  const operand: Operand<Document> = await reader.language(path);
  const operands: Operands = reader.settle();
  const language: ListDocument | Automaton = operands.listOrAutomaton(operand);
  const subject: Subject = subjectOf(operand.name, language, operands.alphabet);
  if ("fields" in language && !firstCutCollision(subject)) noticeRepeats(job, language, operand.name);

  if (csv) job.output.lines([CSV_HEADINGS]);
  const closest: Closest = job.work(`${metric} distance`, (budget) => closestOf(job, subject, metric, budget));
  const { list, ...result } = closest;
  if (job.options.json) operands.json({ ...result, pairs: list?.pairs, violations: list?.listed, metric });
  else if (!csv)
    job.output.lines([subject.title, operands.alphabetLine(), "", ...closestLines(subject, metric, closest)]);
  else if (list) list.noticeIfCut();
  else if (result.witness) job.output.lines([csvRow(job, metric, result.witness)]);
  return Status.Holds;
}

/** `lbl distance`. */
export const distanceCommand: CommandSpec = {
  usage: "distance <LANG>",
  summary: "Find the least distance between two words, and a closest pair",
  examples: [
    "distance words.txt --metric levenshtein",
    "distance barcodes.csv --column barcode --metric hamming --all",
  ],
  options: () => [
    choiceOption("--metric <METRIC>", "how errors are counted, by default levenshtein", METRICS),
    ...pairListOptions("closest pairs"),
  ],
  run: runDistance,
};
