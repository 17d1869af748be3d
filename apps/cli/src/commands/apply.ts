import { InputError, symbolSetOf, symbolsOf, type Alphabet, type SymbolSet, type Word, type WordText } from "@lbl/core";
import { apply, image, type Transducer } from "@lbl/pairing-specs";
import { counted, quotedWord } from "@lbl/reports";
import { fromWord, words } from "@lbl/set-specs";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { movesInputOnly } from "../operands/channel.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { DEFAULT_LIMIT, limitOption } from "../options/options.js";
import { wordLines } from "../report/word-lines.js";
import { Status } from "../status.js";
import { applyToLines, hasLongNames } from "./apply-lines.js";

/**
 * The symbols that a channel must remember for its first outputs. A twin error can write any symbol, but an output
 * with a late symbol of the alphabet comes after all those with an earlier one.
 */
function symbolsToRemember(
  { content }: Operand,
  input: Word,
  alphabet: Alphabet,
  limit: number,
): SymbolSet | undefined {
  if (movesInputOnly(content)) return symbolSetOf(input);
  if (limit === Infinity) return undefined;
  const earliest: number[] = [];
  for (const symbol of symbolsOf(alphabet.symbols)) if (earliest.push(symbol) > limit + 1) break;
  return symbolSetOf(input.concat(earliest));
}

/** Writes each output as it is found, until there is none left or nobody reads them. Gives whether there was one. */
function streamOutputs(job: Job, transducer: Transducer, input: Word, alphabet: Alphabet): boolean {
  const { output } = job;
  try {
    return job.work("apply", (budget) => {
      const outputs = image(transducer, fromWord(input, alphabet), { budget });
      const isSplit = !job.options.json && hasLongNames(outputs);
      function* texts(): Generator<WordText, void> {
        for (const word of words(outputs, { budget })) {
          budget.addStates();
          yield isSplit ? alphabet.namesOf(word) : alphabet.decode(word);
          if (output.isClosed) return;
        }
      }
      if (job.options.json) output.jsonList("outputs", texts());
      else for (const text of texts()) output.lines(wordLines(job, [text]));
      return outputs.stateCount > 0;
    });
  } finally {
    output.show();
  }
}

async function runApply(job: Job, [path, ...typedWords]: readonly string[]): Promise<Status> {
  const { limit = DEFAULT_LIMIT, input: inputPath } = job.options;
  if (typedWords.length > 0 === (inputPath !== undefined)) throw new InputError("give either a WORD or --input");
  if (inputPath !== undefined) return applyToLines(job, path, inputPath);
  const reader: OperandReader = new OperandReader(job);
  const operand: Operand = await reader.relation(path);
  const text: WordText = reader.word(typedWords[0]);
  const operands: Operands = reader.settle();
  const input: Word = operands.word(text);
  const remembered: SymbolSet | undefined = symbolsToRemember(operand, input, operands.alphabet, limit);
  const transducer: Transducer = operands.transducer(operand, remembered);
  if (limit === Infinity) {
    const hasOutput = streamOutputs(job, transducer, input, operands.alphabet);
    if (!hasOutput && !job.options.json) job.notice(`${quotedWord(text)} has no output`);
    operands.reportData({ truncated: false }, () => []);
    return Status.Holds;
  }

  const outputs: WordText[] = [];
  const truncated: boolean = job.work("apply", (budget) => {
    for (const output of apply(transducer, input, { budget })) {
      if (outputs.length === limit) return true;
      // The outputs may be endless, so each one that is kept is paid for.
      budget.addStates();
      outputs.push(operands.alphabet.decode(output));
    }
    return false;
  });
  operands.reportData({ outputs, truncated }, () => wordLines(job, outputs));
  if (job.options.json) return Status.Holds;
  if (truncated) job.notice(`there are more than ${counted(limit, "output")}; see --limit`);
  else if (outputs.length === 0) job.notice(`${quotedWord(text)} has no output`);
  return Status.Holds;
}

/** `lbl apply`. */
export const applyCommand: CommandSpec = {
  usage: "apply <REL> [WORD]",
  summary: "List what a relation turns a word into, or rewrite the lines of a file",
  details: "The outputs come one to a line: shortest first, then in symbol order.",
  examples: [
    "apply 'rel:(a/x|[^a])*' banana",
    "apply sub:1 ACG --alphabet '[ACGT]'",
    "apply rule.json --input text.txt",
  ],
  options: () => [
    limitOption("outputs"),
    new Option(
      "--input <FILE>",
      "apply a functional relation to each line of this file, or of - for standard input",
    ).conflicts("limit"),
  ],
  run: runApply,
};
