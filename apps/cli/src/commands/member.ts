import { WordList, symbolSetOf, type Word, type WordText } from "@lbl/core";
import { printable, type Document } from "@lbl/formats";
import { isImplicit, type AnyLanguage } from "@lbl/independence";
import { relates, type Transducer } from "@lbl/pairing-specs";
import { quotedWord } from "@lbl/reports";
import { accepts } from "@lbl/set-specs";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { verdictLines } from "../report/verdict.js";
import { statusOf, type Status } from "../status.js";

function reportMember(job: Job, operands: Operands, holds: boolean, sentence: string): Status {
  operands.report({ holds }, () => verdictLines(job, holds, `member: ${sentence}`));
  return statusOf([holds]);
}

async function wordInLanguage(job: Job, path: string, typed: string): Promise<Status> {
  const reader: OperandReader = new OperandReader(job);
  const operand: Operand<Document> = await reader.language(path);
  const text: WordText = reader.word(typed);
  const operands: Operands = reader.settle();
  const language: AnyLanguage = operands.language(operand);
  const word: Word = operands.word(text);
  const holds: boolean = job.work("member", (budget) =>
    isImplicit(language)
      ? language.has(word)
      : language instanceof WordList
        ? language.indexOf(word) >= 0
        : accepts(language, word, { budget }),
  );
  return reportMember(
    job,
    operands,
    holds,
    `${quotedWord(text)} is ${holds ? "in" : "not in"} ${printable(operand.name)}`,
  );
}

async function pairInRelation(job: Job, path: string, typed: readonly string[]): Promise<Status> {
  const reader: OperandReader = new OperandReader(job);
  const operand: Operand = await reader.relation(path);
  const texts: WordText[] = typed.map((text) => reader.word(text));
  const operands: Operands = reader.settle();
  const [input, output]: Word[] = texts.map((text) => operands.word(text));
  const transducer: Transducer = operands.transducer(operand, symbolSetOf(input.concat(output)));
  const holds: boolean = job.work("member", (budget) => relates(transducer, input, output, { budget }));
  const verb: string = holds ? "can turn" : "cannot turn";
  return reportMember(
    job,
    operands,
    holds,
    `${printable(operand.name)} ${verb} ${quotedWord(texts[0])} into ${quotedWord(texts[1])}`,
  );
}

/** `lbl member`. */
export const memberCommand: CommandSpec = {
  usage: "member <LANG|REL> <WORD> [WORD]",
  summary: "Test whether a word is in a language, or a relation turns one word into another",
  examples: ["member luhn.fa 4111111111111111", "member 'rel:.* ./.!= .*' abc abd"],
  run: (job, [path, ...words]) =>
    words.length === 1 ? wordInLanguage(job, path, words[0]) : pairInRelation(job, path, words),
};
