import { InputError, type Budget, type WordText } from "@lbl/core";
import type { Document } from "@lbl/formats";
import {
  checkMaximal,
  sampleMaximal,
  type AnyLanguage,
  type Maximality,
  type ProbablyMaximal,
  type Property,
} from "@lbl/independence";
import { counted, quotedWord, maximalityOf } from "@lbl/reports";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand } from "../operands/operands.js";
import { propertyFlags, readQuestions } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import type { WholeLanguage } from "../operands/subject.js";
import { propertyOptions, type PropertyFlag } from "../options/properties.js";
import { parseCount, parseProbability } from "../options/values.js";
import { brokenReport } from "../report/broken.js";
import { verdictLines } from "../report/verdict.js";
import { statusOf, type Status } from "../status.js";

function percent(share: number): string {
  return `${Number((100 * share).toPrecision(6))}%`;
}

function isEstimate(result: Maximality | ProbablyMaximal): result is ProbablyMaximal {
  return "samples" in result;
}

function samplingLines({ samples, maxLength, confidence, tolerance }: ProbablyMaximal): string[] {
  return [
    `probably maximal: none of ${counted(samples, "random word")} can be added`,
    `With ${percent(confidence)} confidence, less than ${percent(Number(tolerance.toPrecision(3)))} of the words ` +
      `of up to ${counted(maxLength, "symbol")} can be. This is no proof.`,
  ];
}

async function runMaximal(job: Job, [path]: readonly string[]): Promise<Status> {
  const { samples, seed, confidence, sampleLength } = job.options;
  if (samples === undefined && (seed ?? confidence ?? sampleLength) !== undefined) {
    throw new InputError("--seed, --confidence and --sample-length belong to sampling; give --samples too");
  }
  const flags: readonly PropertyFlag[] = propertyFlags(job);
  const reader: OperandReader = new OperandReader(job);
  const [operand, universe]: Operand<Document>[] = await reader.languages([path, job.options.within]);
  const { questions, operands } = await readQuestions(job, reader, flags);
  const code: WholeLanguage = operands.wholeLanguage(operand, false, samples === undefined);
  const subject = job.labelSet && operands.subject(operand);
  const within: AnyLanguage | undefined = universe && operands.language(universe);
  const properties: Property[] = questions.map(({ property }) => property);

  const result: Maximality | ProbablyMaximal = job.work("maximal", (budget: Budget) =>
    samples === undefined
      ? subject
        ? maximalityOf(subject, properties, { within, budget })
        : checkMaximal(code.words, properties, { within, budget })
      : sampleMaximal(code.words, properties, { within, samples, seed, confidence, maxLength: sampleLength, budget }),
  );
  if (isEstimate(result)) {
    const { holds, ...sampling } = result;
    operands.report({ holds, sampling }, () => samplingLines(result));
  } else if (result.holds) {
    operands.report(result, () => verdictLines(job, true, "maximal: no word can be added"));
  } else if ("broken" in result) {
    const { json, sentence, picture } = brokenReport(operands, code, questions, result.broken);
    operands.report({ holds: false, broken: json }, () => verdictLines(job, false, `maximal: ${sentence}`, picture));
  } else {
    const word: WordText = operands.alphabet.decode(result.witness.word);
    operands.report({ holds: false, witness: { word } }, () =>
      verdictLines(job, false, `maximal: ${quotedWord(word)} can be added`),
    );
  }
  return statusOf([result.holds]);
}

/** `lbl maximal`. */
export const maximalCommand: CommandSpec = {
  usage: "maximal <LANG>",
  summary: "Test whether a code is full, or show a shortest word that can be added",
  details: "The exact question can be very hard; --samples gives an estimate instead.",
  examples: [
    "maximal 're:0|10|11' --is prefix",
    "maximal barcodes.txt --corrects sub:1 --within 're:[ACGT]{8}' --samples 10000 --seed 1",
  ],
  options: () => [
    ...propertyOptions(),
    new Option("--within <LANG>", "the words that may be added (default: all)"),
    new Option("--samples <N>", "try N random words instead of deciding exactly").argParser(parseCount),
    new Option("--seed <N>", "the seed of the random words (default: 0)").argParser(parseCount),
    new Option("--confidence <P>", "the confidence to state (default: 0.99)").argParser(parseProbability),
    new Option("--sample-length <N>", "the longest random word").argParser(parseCount),
  ],
  run: runMaximal,
};
