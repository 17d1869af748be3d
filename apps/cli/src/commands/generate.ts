import { BudgetError, InputError, type Budget } from "@lbl/core";
import type { Document } from "@lbl/formats";
import { generate, type GenerateWordsOptions, type Generated, type Property } from "@lbl/independence";
import { beyondRepresentatives, counted, numeral } from "@lbl/reports";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import { STOP_EXPLANATIONS } from "../failure.js";
import type { Job } from "../job.js";
import type { Operand } from "../operands/operands.js";
import { propertyFlags, readQuestions } from "../operands/questions.js";
import { OperandReader } from "../operands/reader.js";
import { propertyOptions } from "../options/properties.js";
import { filterOptions, searchOptions } from "../options/search.js";
import { parseCount } from "../options/values.js";
import { brokenReport } from "../report/broken.js";
import { wordLines } from "../report/word-lines.js";
import { Status } from "../status.js";

/** The output is words alone, so it may take the place of a list only if that holds nothing else. */
function assertNothingIsLost(
  { options: { extend, output, json }, io }: Job,
  { name, content }: Operand<Document>,
): void {
  if (extend === undefined || output === undefined) return;
  const identity = io.identify(extend);
  if (identity === undefined || identity !== io.identify(output)) return;
  const isPlain = content.kind === "list" && content.format === "list" && content.nameOf(0) === undefined;
  if (isPlain && !json) return;
  throw new InputError("only a plain list can be extended in place; give -o another file", { source: name });
}

/** Ctrl-C ends the work from outside, so the best code so far is fetched afterwards. */
function search(job: Job, properties: readonly Property[], options: GenerateWordsOptions): Generated {
  let latest: { size: number; soFar: () => Generated } | undefined;
  const onImprove: GenerateWordsOptions["onImprove"] = (size, soFar) => (latest = { size, soFar });
  const work = (budget: Budget): Generated => generate(properties, { ...options, onImprove, budget });
  const attempt = job.attempt("generate", work, { renewsBudget: true, note: () => counted(latest?.size ?? 0, "word") });
  if ("value" in attempt) return attempt.value;
  if (!latest) throw new BudgetError(attempt.stoppedBy, 0);
  return { ...latest.soFar(), stoppedBy: attempt.stoppedBy };
}

function outcomeOf(
  { words, upperBound, optimal, capped, stoppedBy, effort }: Generated,
  count: number | undefined,
): string {
  const bound = upperBound > Number.MAX_SAFE_INTEGER ? upperBound.toPrecision(3) : numeral(upperBound);
  const isOpen = !optimal && !stoppedBy && !capped && (count ?? 0) <= upperBound;
  return [
    `found ${counted(words.length, "word")}${count === undefined ? "" : ` of the ${numeral(count)} asked for`}`,
    optimal ? "no such code is larger" : upperBound < Infinity && `no such code has more than ${bound}`,
    stoppedBy && `partial result: ${STOP_EXPLANATIONS[stoppedBy]}`,
    capped && "--count asks for more",
    effort !== undefined && `--effort ${effort} gives these words again`,
    isOpen && effort === undefined && "more --effort or another --seed may find more",
  ]
    .filter(Boolean)
    .join("; ");
}

function statusOf({ complete, stoppedBy, upperBound, words }: Generated, count: number | undefined): Status {
  if (stoppedBy === "aborted") return Status.Undecided;
  // Without a count, the time limit is how long the user wants to search.
  if (complete || (count === undefined && stoppedBy === "time" && words.length > 0)) return Status.Holds;
  return stoppedBy && !(stoppedBy === "time" && (count ?? 0) > upperBound) ? Status.Undecided : Status.Fails;
}

async function runGenerate(job: Job): Promise<Status> {
  const {
    count,
    seed,
    length,
    gc,
    maxRun,
    maxStem,
    timeout,
    effort = timeout === undefined ? undefined : Infinity,
  } = job.options;
  const { within, extend, avoid = [] } = job.options;
  const flags = propertyFlags(job);
  if (within === undefined && (length === undefined || (job.options.alphabet ?? job.labelSet) === undefined))
    throw new InputError("say which words to choose from: give --alphabet and --length, or --within");
  const reader = new OperandReader(job);
  const languages = await reader.languages([within, extend, ...avoid]);
  const [universe, start] = [within, extend].map((text) => (text === undefined ? undefined : languages.shift()));
  if (start) assertNothingIsLost(job, start);
  const { questions, operands } = await readQuestions(job, reader, flags);
  const extended = start && operands.wholeLanguage(start);
  const found = search(
    job,
    questions.map(({ property }) => property),
    {
      ...{ count, seed, effort, length, gc, maxRun, maxStem, alphabet: operands.alphabet },
      within: universe && operands.language(universe),
      avoid: languages.map((language) => operands.language(language)),
      extend: extended?.words,
    },
  );
  const result = beyondRepresentatives(found, operands.settled);
  const { words, complete, upperBound, optimal, stoppedBy, broken } = result;
  if (broken && start && extended) {
    const { json, sentence } = brokenReport(operands, extended, questions, broken);
    job.notice(`${start.name} cannot be extended, because ${sentence}`);
    // Without a list to write, the file of -o stays as it is: it may be the very list.
    if (job.options.json) operands.json({ words: [], complete, broken: json });
    else job.output.discard();
    return Status.Fails;
  }
  const texts = words.map((word) => operands.alphabet.decode(word));
  job.output.isPartial = stoppedBy === "aborted";
  const json = {
    words: texts,
    complete,
    upperBound,
    optimal,
    effort: result.effort,
    stoppedBy,
    partial: stoppedBy && true,
  };
  operands.reportData(json, () => wordLines(job, texts));
  if (words.some((word) => word.length === 0)) job.notice("the code holds the empty word, which a list cannot show");
  if (upperBound === 0) job.notice("no word passes the filters");
  else if (count === undefined || !complete || stoppedBy) job.notice(outcomeOf(result, count));
  return words.length === 0 && count === undefined && !stoppedBy ? Status.Fails : statusOf(result, count);
}

/** `lbl generate`. */
export const generateCommand: CommandSpec = {
  usage: "generate",
  summary: "Build or extend a code that has the properties",
  details:
    "It prints one word a line. If it cannot reach the count, it prints what it found and exits with 1. " +
    "With --timeout and no --effort, it searches until the time is up.",
  examples: [
    "generate --corrects sub:1 --alphabet '[ACGT]' --length 8 --gc 40..60 --max-run 2 --count 96",
    "generate --corrects sub:1 --alphabet '[01]' --length 7",
    "generate --detects edit:2 --within 're:[ACGT]{8}' --count 24 --extend barcodes.txt",
  ],
  options: () => [
    ...propertyOptions(),
    new Option("--within <LANG>", "the words to choose from"),
    new Option(
      "--count <N>",
      "the size of the code, with the words of --extend (default: as many as it can)",
    ).argParser(parseCount),
    new Option("--extend <LANG>", "a finite code to start from"),
    ...searchOptions(),
    ...filterOptions(),
  ],
  run: runGenerate,
};
