import { InputError, type Word, type WordText } from "@lbl/core";
import type { Document } from "@lbl/formats";
import { decoder, type Relation } from "@lbl/independence";
import { candidatesIn, patternCandidates, placePhrase, shortened, tableLines, type Candidates } from "@lbl/reports";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import type { WholeLanguage } from "../operands/subject.js";
import { DEFAULT_LIMIT, limitOption } from "../options/options.js";
import { correctsOption } from "../options/properties.js";
import { statusOf, type Status } from "../status.js";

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

async function runDecode(job: Job, [path, ...received]: readonly string[]): Promise<Status> {
  const { properties = [], limit = DEFAULT_LIMIT } = job.options;
  if (properties.length !== 1)
    throw new InputError("decode needs one --corrects; for either of two channels, write sub:1,swap:1");
  if (limit === 0) throw new InputError("decode needs a --limit of 1 or more");
  const reader: OperandReader = new OperandReader(job);
  const language: Operand<Document> = await reader.language(path);
  const channel: Operand = await reader.relation(properties[0].value);
  const texts: WordText[] = received.map((text) => reader.word(text));
  const operands: Operands = reader.settle();
  const code: WholeLanguage = operands.wholeLanguage(language, true, true);
  const relation: Relation = operands.relation(channel);
  const words: Word[] = texts.map((text) => operands.word(text));

  const { patterns } = code;
  const found = job.work("decode", (budget) =>
    patterns
      ? words.map((word) => patternCandidates(patterns, relation, word, limit, budget))
      : words
          .map(decoder(code.words, relation, { limit, budget }))
          .map((each) => candidatesIn(operands.alphabet, code, each, limit)),
  );
  const results = found.map((candidates, index) => ({ word: texts[index], ...candidates }));
  operands.report({ results }, () => tableLines(results.map(resultRow)));
  return statusOf(results.map(({ candidates, truncated }) => candidates.length === 1 && !truncated));
}

/** `lbl decode`. */
export const decodeCommand: CommandSpec = {
  usage: "decode <LANG> <WORD...>",
  summary: "Find the code words that received words may have come from",
  details: "It exits with 1 unless each has exactly one.",
  examples: ["decode barcodes.txt --corrects sub:1 ACGTTGCT CATGGTAC"],
  options: () => [correctsOption("the errors that may have happened"), limitOption("candidates for a word")],
  run: runDecode,
};
