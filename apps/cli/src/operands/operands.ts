import {
  InputError,
  LimitError,
  WordList,
  type Alphabet,
  type Budget,
  type SymbolSet,
  type Word,
  type WordText,
} from "@lbl/core";
import { transducerOver, type Document } from "@lbl/formats";
import { isChannel, isImplicit, transducerOf, type Channel, type AnyLanguage, type Relation } from "@lbl/independence";
import type { Transducer } from "@lbl/pairing-specs";
import {
  alphabetLine,
  describeAlphabet,
  languageOf,
  type LabelAlphabet,
  quotedWord,
  repeatNotices,
  subjectOf,
  wholeOf,
  type Part,
  type Subject,
} from "@lbl/reports";
import { fromWords, type Automaton } from "@lbl/set-specs";
import type { Job } from "../job.js";
import { styleOf } from "../report/verdict.js";
import type { WholeLanguage } from "./subject.js";

/** An operand as it was read, before the alphabet is settled. */
export interface Operand<Content extends Document | Channel = Document | Channel> {
  /** What reports call it. */
  readonly name: string;
  /** What it holds. */
  readonly content: Content;
}

/** Gives operands their meaning over the command's one alphabet. */
export class Operands {
  /** The alphabet. */
  readonly alphabet: Alphabet;

  constructor(
    private readonly job: Job,
    /** The alphabet, why it is that one, and the label set behind it. */
    readonly settled: LabelAlphabet,
  ) {
    this.alphabet = settled.alphabet;
  }

  /** The line of a report that says which alphabet was used, and why. */
  alphabetLine(): string {
    return alphabetLine(describeAlphabet(this.settled), styleOf(this.job));
  }

  /** Writes a result as JSON, together with the alphabet that it is true of. */
  json(result: object): void {
    const { text, labels } = describeAlphabet(this.settled);
    this.job.output.json({ ...result, alphabet: text, labels });
  }

  /** Writes a result and its alphabet: as JSON if that was asked for, otherwise as lines for people. */
  report(result: object, lines: () => readonly string[]): void {
    if (this.job.options.json) this.json(result);
    else this.job.output.lines([...lines(), this.alphabetLine()]);
  }

  /** The same where the lines are data, such as a list of words, and must not hold the alphabet. */
  reportData(result: object, lines: () => readonly string[]): void {
    if (this.job.options.json) return this.json(result);
    this.job.output.lines(lines());
    this.noteAlphabet();
  }

  /** Names the alphabet on standard error, if that is a terminal. */
  noteAlphabet(): void {
    this.job.output.show();
    if (this.job.io.terminal("stderr")) this.job.io.stderr(`${this.alphabetLine()}\n`);
  }

  /** LANG as it is compared: a list with its groups and fields, or an automaton. */
  subject({ name, content }: Operand<Document>): Subject {
    const { unique, cut, collide, take } = this.job.options;
    const make = (budget?: Budget): Subject =>
      subjectOf(content, this.settled, { name, unique, cut, collide, take, budget });
    return content.kind === "list" ? make() : this.job.work("reading", make);
  }

  /**
   * LANG as one set of words, with the places of those of a list. With `keepsEntries`, shared words get no notice.
   * Entries that stand for many words are refused, unless the caller `takesPatterns`.
   */
  wholeLanguage(
    operand: Operand<Document>,
    keepsEntries: boolean = false,
    takesPatterns: boolean = false,
  ): WholeLanguage {
    const subject = this.subject(operand);
    const { name } = operand;
    const whole = subject.list && wholeOf(subject);
    const part: Part = whole ?? subject.parts[0];
    if (whole?.meaning && !takesPatterns) {
      throw new InputError(`here each entry must be one word, but these stand for many`, { source: name });
    }
    if ((whole?.fields.length ?? 1) > 1) {
      throw new InputError("only check, audit and distance take words of several fields; choose one with --column", {
        source: name,
      });
    }
    const repeats = keepsEntries && whole?.sameWords().length ? [] : repeatNotices(subject);
    for (const notice of [...subject.notices, ...repeats]) this.job.notice(notice);
    if (subject.parts.length > 1) {
      this.job.notice(`${name}: only check, audit and distance keep groups apart; here all entries are one language`);
    }
    return { ...part, words: languageOf(part, this.job.budget()), patterns: whole?.meaning && whole };
  }

  /** LANG as one set of words. */
  language(operand: Operand<Document>): AnyLanguage {
    return this.wholeLanguage(operand, false, true).words;
  }

  /** LANG as an automaton. */
  automaton(operand: Operand<Document>): Automaton {
    const language: AnyLanguage = this.language(operand);
    if (isImplicit(language)) return this.job.work("building an automaton", (budget) => language.automaton({ budget }));
    if (!(language instanceof WordList)) return language;
    return this.job.work("building an automaton", (budget) => fromWords(language, { budget }));
  }

  /** REL, with a channel left as it is. */
  relation({ content }: Operand): Relation {
    return "patterns" in content ? content : transducerOver(content, this.alphabet);
  }

  /** REL as a transducer. A channel's swaps and twin errors move the `remembered` symbols; by default, all. */
  transducer(operand: Operand, remembered?: SymbolSet): Transducer {
    const relation: Relation = this.relation(operand);
    if (!isChannel(relation)) return relation;
    const { maxEdges } = this.job.options;
    try {
      return this.job.work("building a channel", (budget) =>
        transducerOf(relation, this.alphabet, { remembered, budget, maxEdges }),
      );
    } catch (error) {
      if (!(error instanceof LimitError) || this.settled.origin !== "unicode-default") throw error;
      throw new InputError(`${error.message}; choose a smaller --alphabet, or raise --max-edges`);
    }
  }

  /** WORD. */
  word(text: WordText): Word {
    try {
      return this.alphabet.encode(text);
    } catch (error) {
      throw error instanceof InputError ? error.at({ source: `the word ${quotedWord(text)}` }) : error;
    }
  }
}
