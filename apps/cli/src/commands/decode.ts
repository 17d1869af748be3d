import type { WordText } from "@lbl/core";
import type { Document } from "@lbl/formats";
import { decoder } from "@lbl/independence";
import { candidatesIn, patternCandidates, placePhrase, shortened, tableLines, type Candidates } from "@lbl/reports";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { readQuestions } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import { comparisonOptions } from "../options/comparison.js";
import { decodingOptions } from "../options/decoding.js";
import { DEFAULT_LIMIT, limitOption } from "../options/options.js";
import { correctsOption } from "../options/properties.js";
import { statusOf, type Status } from "../status.js";
import { assertDecodeFlags, decodeStream, readDecoderOf, readResult } from "./decode-reads.js";

/** The code words that one received word may have come from. */
interface Result extends Candidates {
  readonly word: WordText;
}

function resultRow(result: Result): string[] {
  const { word, candidates, truncated } = result;
  const names: string[] = candidates.map((candidate, index) =>
    [shortened(candidate) || "ε", placePhrase(result, index)].filter((text) => text !== "").join(", "),
  );
  if (truncated) names.push("…");
  const sources: string = names.length === 1 ? names[0] : `AMBIGUOUS: ${names.join("; ")}`;
  return [shortened(word) || "ε", names.length === 0 ? "NO CODE WORD" : sources];
}

function report(operands: Operands, results: readonly Result[]): Status {
  operands.report({ results }, () => tableLines(results.map(resultRow)));
  return statusOf(results.map(({ candidates, truncated }) => candidates.length === 1 && !truncated));
}

/** Decodes each word whole, against a language of one field. */
async function decodeWords(
  job: Job,
  reader: OperandReader,
  language: Operand<Document>,
  errors: string,
  received: readonly string[],
): Promise<Status> {
  const { limit = DEFAULT_LIMIT } = job.options;
  const channel = await reader.relation(errors);
  const texts = received.map((text) => reader.word(text));
  const operands = reader.settle();
  const code = operands.wholeLanguage(language, true, true);
  const relation = operands.relation(channel);
  const words = texts.map((text) => operands.word(text));
  const { patterns } = code;
  const found = job.work("decode", (budget) =>
    patterns
      ? words.map((word) => patternCandidates(patterns, relation, word, limit, budget))
      : words
          .map(decoder(code.words, relation, { limit, budget }))
          .map((each) => candidatesIn(operands.alphabet, code, each, limit)),
  );
  return report(
    operands,
    found.map((candidates, index) => ({ word: texts[index], ...candidates })),
  );
}

async function runDecode(job: Job, [path, ...received]: readonly string[]): Promise<Status> {
  assertDecodeFlags(job, path, received.length);
  const { properties = [], input, nearest, lane, skip, cut } = job.options;
  const reader = new OperandReader(job);
  const language = await reader.language(path);
  const { content } = language;
  const hasFields = content.kind === "list" && content.fields.length > 1;
  const takesReads = hasFields || properties.length === 0 || (input ?? nearest ?? lane ?? skip ?? cut) !== undefined;
  if (!takesReads) return decodeWords(job, reader, language, properties[0].value, received);

  // A label set keeps the elements of the words that it has been shown.
  if (reader.labels && !hasFields) for (const text of received) reader.word(text);
  else for (const field of received.flatMap((text) => text.split("+"))) reader.labels?.spell(field);
  const { questions, operands } = await readQuestions(job, reader, properties, true);
  const reads = readDecoderOf(job, reader, operands.subject(language), questions.at(0));
  if (input !== undefined) return decodeStream(job, operands, reads, input);
  return report(
    operands,
    job.work("decode", () => received.map((text) => readResult(reads.decode(text)))),
  );
}

/** `lbl decode`. */
export const decodeCommand: CommandSpec = {
  usage: "decode <LANG> [WORD...]",
  summary: "Find the code words that received words, or the reads of a file, may have come from",
  details:
    "With WORDs, it exits with 1 unless each has exactly one. With --input, each read gets a row of tab-separated " +
    "cells: word, candidates, samples, status, errors, and its id or line. A sample sheet needs no --corrects.",
  examples: [
    "decode barcodes.txt --corrects sub:1 ACGTTGCT CATGGTAC",
    "decode barcodes.txt --corrects sub:1 --input reads.fastq.gz --take 8",
    "decode SampleSheet.csv --input Undetermined.fastq.gz --summary",
  ],
  options: () => [
    correctsOption("the errors that may have happened"),
    ...decodingOptions(),
    ...comparisonOptions().filter(({ long }) => long === "--cut"),
    limitOption("candidates for a word"),
  ],
  run: runDecode,
};
