import { InputError, LblError, printable, type Budget, type Notice } from "@lbl/core";
import { readDocument } from "@lbl/documents";
import { isExpressionOperand } from "@lbl/machine-formats";
import { checkSubject, readSubject, type InputOptions, type Question, type Subject } from "@lbl/reports";
import { isSchemeOperand } from "@lbl/schemes";
import type { CheckSettings } from "../../state/check-settings.js";
import { givenAlphabet } from "../alphabet.js";
import { inDocument, inExpression } from "../problem.js";
import type { RefusedQuestion, SourceFacts } from "./report.js";

/** A code and the questions that can be asked of it. */
export interface Reading {
  readonly subject: Subject;
  readonly questions: readonly Question[];
  readonly refused: readonly RefusedQuestion[];
  /** Whether a sample sheet is asked its own question. */
  readonly isRun: boolean;
  /** Whether there is anything to ask: that, a question, or whether a list's first symbols tell its words apart. */
  readonly isAsked: boolean;
}

function wholeNumber(label: string, text: string): number | undefined {
  if (/^\d*$/.test(text.trim())) return text.trim() === "" ? undefined : Number(text);
  throw new InputError(`“${label}” needs a whole number, not ${JSON.stringify(text)}`);
}

function optionsOf(settings: CheckSettings, budget: Budget): InputOptions {
  const listed = (text: string): string[] => text.split(",").flatMap((item) => item.trim() || []);
  const answer = (value: string): boolean | undefined => (value === "" ? undefined : value === "yes");
  return {
    name: settings.fileName || "the text",
    source: settings.fileName || undefined,
    from: settings.format || undefined,
    sheet: settings.sheet || undefined,
    columns: listed(settings.columns),
    groupBy: listed(settings.groupBy),
    header: answer(settings.header),
    delimiter: settings.delimiter || undefined,
    separator: settings.separator || undefined,
    take: wholeNumber("First symbols", settings.take),
    encoding: settings.encoding.trim() || undefined,
    alphabet: givenAlphabet(settings.alphabet),
    ignoreCase: settings.ignoreCase || (settings.keepsCase ? false : undefined),
    split: settings.keepsWhole ? false : undefined,
    normalize: settings.normalize || undefined,
    labels: settings.labels || undefined,
    cut: settings.cut || undefined,
    collide: settings.collide || undefined,
    unique: settings.unique,
    dialect: settings.dialect || undefined,
    acceptor: answer(settings.acceptor),
    epsilon: settings.epsilon || undefined,
    machine: wholeNumber("Machine number", settings.machine),
    budget,
  };
}

/** The one line of the editor, if it is an expression or names a scheme. */
function operandOf({ text, file, format }: CheckSettings): string | undefined {
  const line = text.trim();
  const isOneLine = !file && format === "" && !line.includes("\n");
  return isOneLine && (isExpressionOperand(line) || isSchemeOperand(line)) ? line : undefined;
}

/** The ticked classes, and then the rows that are not blank. */
function questionTexts({ classes, questions }: CheckSettings): string[] {
  const rows = questions.flatMap(({ verb, value }) => (value.trim() === "" ? [] : `${verb} ${value.trim()}`));
  return [...classes.map((name) => `is ${name}`), ...rows];
}

/** A library's error as plain data. */
export function faultOf(error: LblError): Notice {
  const { reason = error.message, remedies = [] } = error instanceof InputError ? error : {};
  return { reason, place: {}, remedies };
}

/** An error of {@link readCode}, placed in the editor. Its remedies are left to the page's buttons. */
export function placedError(error: unknown, settings: CheckSettings): unknown {
  if (!(error instanceof InputError) || error.place.source === "Alphabet") return error;
  // The page holds one file, so its name adds nothing.
  const bare = new InputError(error.reason, { ...error.place, source: undefined });
  if (settings.file) return bare;
  const isExpression = isExpressionOperand(operandOf(settings) ?? "");
  return (isExpression ? inExpression : inDocument)(bare, { editor: "text", text: settings.text });
}

/** Reads the file or the text, and the questions. One that is malformed does not keep the others from being asked. */
export async function readCode(settings: CheckSettings, budget: Budget): Promise<Reading> {
  const options = optionsOf(settings, budget);
  const operand = operandOf(settings);
  const content = settings.file ? new Uint8Array(await settings.file.arrayBuffer()) : settings.text;
  // A label set has a reader of its own.
  const input = operand ?? (options.labels ? content : await readDocument(content, options));
  const { subject } = await readSubject(input, options);
  const texts = questionTexts(settings);
  if (subject.list?.sampleSheet && (settings.asksSheet || texts.length === 0)) {
    if (subject.list.meaning) {
      const reason = "a demultiplexer takes no degenerate index; “Other questions” can still be asked of these";
      const refused = [{ question: "The sheet’s settings", fault: { reason, place: {}, remedies: [] } }];
      return { subject, questions: [], refused, isRun: false, isAsked: false };
    }
    return { subject, questions: [], refused: [], isRun: true, isAsked: true };
  }

  const ask = (questions: readonly string[]): ReturnType<typeof readSubject> => {
    const theta = questions.some((text) => text.startsWith("detects ")) ? settings.theta || undefined : undefined;
    return readSubject(input, { ...options, questions, theta });
  };
  const [valid, refused]: [string[], RefusedQuestion[]] = [[], []];
  for (const question of texts) {
    try {
      const alone = await ask([question]);
      // The search stops at its first step, so this only tries whether the question fits the code.
      checkSubject(alone.subject, alone.questions, { budget: budget.renewed({ signal: { aborted: true } }) });
      valid.push(question);
    } catch (error) {
      if (!(error instanceof LblError)) throw error;
      refused.push({ question, fault: faultOf(error) });
    }
  }
  if (settings.theta && !texts.some((text) => text.startsWith("detects "))) {
    const reason = "this changes what “detects” means, so add such a question; detects sub:0 allows no error";
    refused.push({ question: `theta ${settings.theta}`, fault: { reason, place: {}, remedies: [] } });
  }
  if (valid.length > 0) return { ...(await ask(valid)), refused, isRun: false, isAsked: true };
  const isAsked = texts.length === 0 && subject.list !== undefined && options.take !== undefined && !options.unique;
  return { subject, questions: [], refused, isRun: false, isAsked };
}

/** What the page says of what was read, and offers to choose from. */
export function factsOf(subject: Subject, settings: CheckSettings): Omit<SourceFacts, "alphabet"> {
  const { list, listParts = [], title, groupedBy, notices } = subject;
  const isScheme = isSchemeOperand(operandOf(settings) ?? "");
  const lanes = list?.sampleSheet ? listParts : [];
  const isLoneWord = list?.format === "list" && list.fields[0].length === 1 && !settings.fileName;
  const reason = "this is read as a list of one word; an expression starts with re:";
  return {
    kind: list?.sampleSheet ? "sheet" : list ? "list" : isScheme ? "scheme" : "machine",
    title: title.replace(`${printable(subject.name)}: `, ""),
    groupedBy,
    notices: isLoneWord ? [{ reason, place: {}, remedies: [] }, ...notices] : notices,
    table: list?.table && { headings: list.table.headings, wordColumns: list.table.wordColumns },
    workbook: list?.workbook,
    isDegenerate: list?.meaning !== undefined,
    indexes: list?.sampleSheet?.indexes.map(({ heading }) => heading) ?? [],
    shortenedLanes: lanes.map((lane) =>
      lane.fields.some((words, field) =>
        Array.from({ length: words.length }).some(
          (_, index) => words.lengthOf(index) !== list?.fields[field].lengthOf(lane.entryOf(index)),
        ),
      ),
    ),
  };
}
