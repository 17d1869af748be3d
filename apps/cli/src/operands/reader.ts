import { Alphabet, InputError, intersectSets, subtractSets, symbolRange, type WordText } from "@lbl/core";
import {
  isExpressionOperand,
  readExpression,
  settleAlphabet,
  type Document,
  type LetterCase,
  type ListDocument,
  type ReadOptions,
  type SettledAlphabet,
} from "@lbl/formats";
import { missingPartners, type Channel, type Involution } from "@lbl/independence";
import { LabelReader, patternOfOperand, readPattern, readScheme, shortened } from "@lbl/reports";
import { isSchemeOperand } from "@lbl/schemes";
import { parseAlphabet } from "@lbl/set-specs";
import type { Job } from "../job.js";
import { settleLabels } from "../labels/needs.js";
import { flagOf, sizeLimitsOf } from "../options/limits.js";
import { isMeantAsChannel, readChannel, withChannelHint } from "./channel.js";
import { Files, WITHOUT_COLUMNS, nameOfFile } from "./files.js";
import { Operands, type Operand } from "./operands.js";

const LIST_FLAGS = ["normalize", "ignoreCase", "column", "groupBy", "header", "delimiter", "take"] as const;

/** Whether an operand is an expression, a scheme or a pattern, rather than a path. */
function isWrittenOut(text: string): boolean {
  return isExpressionOperand(text) || isSchemeOperand(text) || patternOfOperand(text) !== undefined;
}

/** A typed word: its text, or the names between its separators. */
export function splitWord(text: string, separator: string | undefined): WordText {
  if (separator === undefined) return text;
  if (separator === "") throw new InputError("--separator cannot be empty");
  const splitter: RegExp | string = separator === " " ? /\s+/ : separator === "\\t" ? "\t" : separator;
  const trimmed: string = text.trim();
  return trimmed === "" ? [] : trimmed.split(splitter).map((name) => name.trim());
}

/** The case of an alphabet's Latin letters, if it has them in one case only. */
function onlyCaseOf({ symbols }: Alphabet): LetterCase | undefined {
  const [hasUpper, hasLower] = [symbolRange(0x41, 0x5a), symbolRange(0x61, 0x7a)].map(
    (letters) => intersectSets(symbols, letters).length > 0,
  );
  if (hasUpper === hasLower) return undefined;
  return hasUpper ? "upper" : "lower";
}

/** Whether an alphabet names symbols of several characters, numerals included. */
function hasLongSymbols({ names, symbols, isOpen }: Alphabet): boolean {
  return isOpen ? names.length > 0 : subtractSets(symbols, Alphabet.unicode().symbols).length > 0;
}

/** Reads a command's operands one by one. Their symbols get a meaning only once all are known: see `settle`. */
export class OperandReader {
  /** Under `--labels`, what reads the operands. */
  readonly labels: LabelReader | undefined;
  private readonly files: Files;
  private readonly givenAlphabet: Alphabet | undefined;
  private readonly documents: Document[] = [];
  private readonly words: WordText[] = [];
  private readonly channels: Channel[] = [];

  constructor(private readonly job: Job) {
    const labels = (this.labels = job.labelSet && new LabelReader(job.labelSet));
    this.files = new Files(job, labels && ((input, options) => labels.file(input, options)));
    this.givenAlphabet = job.options.alphabet === undefined ? undefined : parseAlphabet(job.options.alphabet);
  }

  /** Reads LANG. */
  language(text: string): Promise<Operand<Document>> {
    return this.document(text);
  }

  /** Reads those of several LANGs that are given. The flags about columns need not fit all of them. */
  async languages(texts: readonly (string | undefined)[]): Promise<Operand<Document>[]> {
    const given: string[] = texts.filter((text) => text !== undefined);
    const hasSeveralFiles: boolean = given.filter((text) => !isWrittenOut(text)).length > 1;
    const operands: Operand<Document>[] = [];
    for (const text of given) operands.push(await this.document(text, {}, hasSeveralFiles));
    return operands;
  }

  /** Reads LANG that names some words of a list. It need not have the list's columns. */
  wordsOfList(text: string): Promise<Operand<Document>> {
    return this.document(text, { groupBy: undefined }, true);
  }

  /** Reads REL. */
  async relation(text: string): Promise<Operand> {
    if (isMeantAsChannel(text)) return this.channel(text);
    try {
      return await this.document(text, { ...WITHOUT_COLUMNS, separator: undefined });
    } catch (error) {
      throw withChannelHint(error, text);
    }
  }

  /** Reads an operand that may be LANG or REL. */
  async languageOrRelation(text: string): Promise<Operand> {
    return isMeantAsChannel(text) ? this.channel(text) : this.document(text);
  }

  /** Reads WORD, as the words of the list were read if there is one. */
  word(text: string): WordText {
    if (this.labels) return this.labels.word(text);
    const word: WordText = this.firstList()?.spell(text) ?? splitWord(text, this.job.options.separator);
    this.words.push(word);
    return word;
  }

  /** Decides on the alphabet. One that is not given also gets the partners of its symbols under `theta`. */
  settle(theta?: Involution): Operands {
    const { job, documents, words, labels, channels, givenAlphabet: alphabet } = this;
    const unused: string[] = this.firstList() ? [] : LIST_FLAGS.filter((name) => job.options[name] !== undefined);
    const cutsReads = job.command === "decode" && job.options.input !== undefined;
    for (const name of unused.filter((each) => !cutsReads || each !== "take"))
      job.notice(`${flagOf(name)} has no effect, because no operand is a word list`);
    if (labels) return new Operands(job, settleLabels(job, labels, channels, theta));
    const settleWith = (extraSymbols: readonly string[]): SettledAlphabet =>
      settleAlphabet(documents, { alphabet, words, hasChannel: channels.length > 0, extraSymbols });
    const plain: SettledAlphabet = settleWith([]);
    const settled: SettledAlphabet = theta ? settleWith(missingPartners(theta, plain.alphabet)) : plain;
    for (const notice of settled.notices) job.notice(notice);
    const hasWords: boolean = this.firstList() !== undefined || words.some((word) => word.length > 1);
    if (hasWords && job.options.separator === undefined && hasLongSymbols(settled.alphabet)) {
      job.notice("each character of a word is one symbol; for the alphabet's longer symbols, use --separator");
    }
    return new Operands(job, settled);
  }

  private firstList(): ListDocument | undefined {
    return this.documents.find((document) => document.kind === "list");
  }

  /** All lists are folded alike, and to a case that the given alphabet has. */
  private caseToFoldTo(): ReadOptions["ignoreCase"] {
    const { ignoreCase } = this.job.options;
    const ofAlphabet: LetterCase | undefined =
      ignoreCase && this.givenAlphabet ? onlyCaseOf(this.givenAlphabet) : undefined;
    return this.firstList()?.letterCase ?? ofAlphabet ?? ignoreCase;
  }

  private channel(text: string): Operand {
    const content = readChannel(text);
    this.channels.push(content);
    return { name: text, content };
  }

  private async document(
    text: string,
    changes: ReadOptions = {},
    mayLackColumns: boolean = false,
  ): Promise<Operand<Document>> {
    const { job } = this;
    const from: ReadOptions["from"] = this.documents.length === 0 ? job.options.from : undefined;
    const ignoreCase: ReadOptions["ignoreCase"] = this.caseToFoldTo();
    const operand: Operand<Document> = isWrittenOut(text)
      ? {
          name: shortened(text),
          content: isSchemeOperand(text) && !this.labels ? readScheme(text) : this.expression(text),
        }
      : {
          name: nameOfFile(text),
          content: await this.files.document(text, { from, ignoreCase, ...changes }, mayLackColumns),
        };
    if (from && isWrittenOut(text)) job.notice("--from has no effect, because the first operand is an expression");
    for (const notice of operand.content.notes ?? operand.content.notices) job.notice(notice);
    this.documents.push(operand.content);
    return operand;
  }

  private expression(text: string): Document {
    const { options } = this.job;
    const read =
      this.labels?.expression.bind(this.labels) ?? (isExpressionOperand(text) ? readExpression : readPattern);
    return this.job.work("reading an expression", (budget) =>
      read(text, { ...sizeLimitsOf(options), construction: options.construction, budget }),
    );
  }
}
