import { InputError, type Alphabet, type LabelSet, type Notice } from "@lbl/core";
import { readDocument, settleAlphabet, type Document, type ReadOptions, type SettledAlphabet } from "@lbl/documents";
import { isExpressionOperand, readExpression } from "@lbl/machine-formats";
import { missingPartners, parseInvolution } from "@lbl/properties";
import { isScheme, isSchemeOperand, type Scheme } from "@lbl/schemes";
import { parseAlphabet } from "@lbl/set-specs";
import { auditSubject, type AuditOptions, type AuditReport } from "./audit.js";
import { checkSubject, type CheckOptions, type CheckReport } from "./check.js";
import { measureSubject, type DistanceOptions, type DistanceReport } from "./distance.js";
import { readPattern } from "./patterns.js";
import { channelsOf, questionOf, readAsk, type Ask, type Question } from "./questions.js";
import { readScheme } from "./schemes.js";
import { selectFromSubject, type SelectReport, type SelectSubjectOptions } from "./select.js";
import { subjectOf, type Subject, type SubjectOptions } from "./subject.js";
import { shortened } from "./text/phrases.js";
import { LabelReader } from "./labels/label-reader.js";

/** A file's bytes or text, one line such as `re:[ACGT]{8}` or `scheme:luhn:16`, a document, or a scheme. */
export type ReportInput = Uint8Array | string | Document | Scheme;

/** How an input is read and compared. */
export interface InputOptions extends ReadOptions, SubjectOptions {
  /** The alphabet, or its text, such as `[ACGT]`. Default: the symbols of the input. */
  readonly alphabet?: Alphabet | string;
  /** A label set with an `algebra`, or `"iupac"`. Expressions, JSON machines and entries are then made of its labels. */
  readonly labels?: LabelSet<unknown, unknown> | string;
}

/** What is asked of an input. */
export interface QuestionOptions {
  /** Such as `is prefix`, `corrects sub:1+sub:0` or `detects rel:a/b`. A sample sheet needs none. */
  readonly questions?: readonly (string | Ask)[];
  /** An involution, such as `dna`. Each `detects` then means that no word is turned into the image of a word. */
  readonly theta?: string;
}

function noticesOf(document: Document): readonly Notice[] {
  return document.notes ?? document.notices.map((reason) => ({ reason, place: {}, remedies: [] }));
}

async function documentOf(input: ReportInput, options: InputOptions): Promise<Document> {
  if (typeof input === "string") {
    const line = input.trim();
    const isOperand = options.from === undefined && !line.includes("\n");
    if (isOperand && isSchemeOperand(line)) return readScheme(line);
    if (isOperand && line.startsWith("js:/")) return readPattern(line, options);
    const isExpression = isOperand && isExpressionOperand(line);
    return isExpression ? readExpression(line, { source: shortened(line), ...options }) : readDocument(input, options);
  }
  if (isScheme(input)) return readScheme(input);
  if (ArrayBuffer.isView(input)) return readDocument(input, options);
  if (["list", "automaton", "transducer"].includes(input?.kind) && "notices" in input) return input;
  throw new InputError("expected a file's text or bytes, or a document from readDocument");
}

async function readUnderLabels(
  reader: LabelReader,
  input: ReportInput,
  asks: readonly Ask[],
  options: InputOptions & QuestionOptions,
): Promise<{ subject: Subject; questions: Question[] }> {
  const { alphabet, theta, budget } = options;
  if (alphabet !== undefined) throw new InputError("a label set says what its elements are, so it takes no alphabet");
  const line = typeof input === "string" && options.from === undefined ? input.trim() : "";
  const document =
    isExpressionOperand(line) && !line.includes("\n")
      ? reader.expression(line, { source: shortened(line), ...options })
      : typeof input === "string" || input instanceof Uint8Array
        ? await reader.file(input, options)
        : reader.list(await documentOf(input, options));
  const involution = theta === undefined ? undefined : parseInvolution(theta);
  const settled = reader.settle({ theta: involution, channels: asks.flatMap(channelsOf), budget });
  const subject = subjectOf(document, settled, options);
  const questions = asks.map((ask) => questionOf(ask, settled, theta));
  return { subject: { ...subject, notices: [...noticesOf(document), ...subject.notices] }, questions };
}

/** Reads an input and its questions, and settles their alphabet. The subject's notices include those of the reading. */
export async function readSubject(
  input: ReportInput,
  options: InputOptions & QuestionOptions = {},
): Promise<{ subject: Subject; questions: Question[] }> {
  const { theta, questions = [] } = options;
  if (!Array.isArray(questions)) throw new InputError('questions is an array, such as ["corrects sub:1"]');
  const reader = options.labels === undefined ? undefined : new LabelReader(options.labels);
  const asks = questions.map((ask: string | Ask) => readAsk(ask, options, reader));
  if (theta !== undefined && !asks.some(({ verb }) => verb === "detects")) {
    throw new InputError('theta changes the meaning of "detects", so ask one; "detects sub:0" allows no error');
  }
  if (reader) return readUnderLabels(reader, input, asks, options);
  const document = await documentOf(input, options);
  const documents = [document, ...asks.flatMap(({ relation }) => relation ?? [])];
  const alphabet = typeof options.alphabet === "string" ? parseAlphabet(options.alphabet) : options.alphabet;
  const settle = (extraSymbols?: readonly string[]): SettledAlphabet =>
    settleAlphabet(documents, { alphabet, extraSymbols });
  const settled = settle(theta === undefined ? [] : missingPartners(parseInvolution(theta), settle().alphabet));
  const subject = subjectOf(document, settled, options);
  const notices = [
    ...documents.flatMap(noticesOf),
    ...settled.notices.map((reason) => ({ reason, place: {}, remedies: [] })),
    ...subject.notices,
  ];
  return { subject: { ...subject, notices }, questions: asks.map((ask) => questionOf(ask, settled.alphabet, theta)) };
}

/** The report of `lbl check`: whether an input has some properties or, with none, whether a sample sheet demultiplexes. */
export async function checkReport(
  input: ReportInput,
  options: InputOptions & QuestionOptions & CheckOptions = {},
): Promise<CheckReport> {
  const { subject, questions } = await readSubject(input, options);
  return checkSubject(subject, questions, options);
}

/** The options of {@link selectReport}, beside those that read the input. */
export interface SelectReportOptions extends Omit<SelectSubjectOptions, "keep"> {
  /** What must stay: entries by their numbers from 0, words one to a line, or an expression such as `re:AA.*`. */
  readonly keep?: ReportInput | readonly number[];
}

/** The report of `lbl select`: the largest part of a list that passes `checkReport`, and why each other entry goes. */
export async function selectReport(
  input: ReportInput,
  options: InputOptions & QuestionOptions & SelectReportOptions = {},
): Promise<SelectReport> {
  const { subject, questions } = await readSubject(input, options);
  const { keep = [], normalize, separator, take, budget } = options;
  const reading = { normalize, separator, take, budget, ignoreCase: subject.list?.letterCase };
  const isNumbers = (value: unknown): value is readonly number[] => Array.isArray(value);
  return selectFromSubject(subject, questions, {
    ...options,
    keep: isNumbers(keep) ? keep : await documentOf(keep, reading),
  });
}

/** The report of `lbl audit`: every standard property and distance. */
export async function auditReport(input: ReportInput, options: InputOptions & AuditOptions = {}): Promise<AuditReport> {
  return auditSubject((await readSubject(input, options)).subject, options);
}

/** The report of `lbl distance`: the least distance between two entries, and a closest pair. */
export async function distanceReport(
  input: ReportInput,
  options: InputOptions & DistanceOptions = {},
): Promise<DistanceReport> {
  return measureSubject((await readSubject(input, options)).subject, options);
}
