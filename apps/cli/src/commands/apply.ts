import { symbolSetOf, symbolsOf, type Alphabet, type SymbolSet, type Word, type WordText } from "@lbl/core";
import { apply, type Transducer } from "@lbl/pairing-specs";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { movesInputOnly } from "../operands/channel.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { DEFAULT_LIMIT, limitOption } from "../options/options.js";
import { wordLines } from "../report/word-lines.js";
import { Status } from "../status.js";
import { counted, quotedWord } from "../text/phrases.js";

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

async function runApply(job: Job, [path, typed]: readonly string[]): Promise<Status> {
  const { limit = DEFAULT_LIMIT } = job.options;
  const reader: OperandReader = new OperandReader(job);
  const operand: Operand = await reader.relation(path);
  const text: WordText = reader.word(typed);
  const operands: Operands = reader.settle();
  const input: Word = operands.word(text);
  const remembered: SymbolSet | undefined = symbolsToRemember(operand, input, operands.alphabet, limit);
  const transducer: Transducer = operands.transducer(operand, remembered);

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
  usage: "apply <REL> <WORD>",
  summary: "List what a relation turns a word into",
  details: "The outputs come one to a line: shortest first, then in symbol order.",
  examples: ["apply 'rel:(a/x|[^a])*' banana", "apply sub:1 ACG --alphabet '[ACGT]'"],
  options: () => [limitOption("outputs")],
  run: runApply,
};
