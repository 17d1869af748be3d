import type { WordText } from "@lbl/core";
import type { Document } from "@lbl/formats";
import { generate, type Generated, type Language, type Property } from "@lbl/independence";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import { STOP_EXPLANATIONS } from "../failure.js";
import type { Job } from "../job.js";
import type { Operand } from "../operands/operands.js";
import { propertyFlags, readQuestions } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import type { WholeLanguage } from "../operands/subject.js";
import { propertyOptions, type PropertyFlag } from "../options/properties.js";
import { parseCount } from "../options/values.js";
import { brokenReport } from "../report/broken.js";
import { wordLines } from "../report/word-lines.js";
import { Status } from "../status.js";
import { counted, numeral } from "../text/phrases.js";

async function runGenerate(job: Job): Promise<Status> {
  const { count = 0, seed } = job.options;
  const flags: readonly PropertyFlag[] = propertyFlags(job);
  const reader: OperandReader = new OperandReader(job);
  const [universe, start]: Operand<Document>[] = await reader.languages([job.options.within, job.options.extend]);
  const { questions, operands } = await readQuestions(job, reader, flags);
  const within: Language = operands.language(universe);
  const extended: WholeLanguage | undefined = start && operands.wholeLanguage(start);
  const properties: Property[] = questions.map(({ property }) => property);

  const { words, complete, stoppedBy, broken }: Generated = job.work(
    "generate",
    (budget) => generate(properties, { within, count, seed, extend: extended?.words, budget }),
    { renewsBudget: true },
  );
  if (broken) {
    const { json, sentence } = brokenReport(operands, extended, questions, broken);
    job.notice(`${start.name} cannot be extended, because ${sentence}`);
    // Without a list to write, the file of -o stays as it is: it may be the very list.
    if (job.options.json) operands.json({ words: [], complete, broken: json });
    else job.output.discard();
    return Status.Fails;
  }
  const texts: WordText[] = words.map((word) => operands.alphabet.decode(word));
  operands.reportData({ words: texts, complete, stoppedBy }, () => wordLines(job, texts));
  if (words.some((word) => word.length === 0)) job.notice("the code holds the empty word, which a list cannot show");
  if (complete) return Status.Holds;
  const why: string = stoppedBy
    ? STOP_EXPLANATIONS[stoppedBy]
    : "the search is greedy, so another --seed may find more";
  job.notice(`found ${counted(words.length, "word")} of the ${numeral(count)} asked for: ${why}`);
  return stoppedBy ? Status.Undecided : Status.Fails;
}

/** `lbl generate`. */
export const generateCommand: CommandSpec = {
  usage: "generate",
  summary: "Build or extend a code that has the properties",
  details: "It prints one word a line. If it cannot reach the count, it prints what it found and exits with 1.",
  examples: [
    "generate --corrects sub:1 --within 're:[ACGT]{8}' --count 96 --seed 1",
    "generate --detects edit:2 --within 're:[ACGT]{8}' --count 24 --extend barcodes.txt",
  ],
  options: () => [
    ...propertyOptions(),
    new Option("--within <LANG>", "the words to choose from").makeOptionMandatory(),
    new Option("--count <N>", "the size of the code, with the words of --extend")
      .argParser(parseCount)
      .makeOptionMandatory(),
    new Option("--seed <N>", "the same seed gives the same code (default: 0)").argParser(parseCount),
    new Option("--extend <LANG>", "a finite code to start from"),
  ],
  run: runGenerate,
};
