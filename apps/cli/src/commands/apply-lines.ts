import { Alphabet, InputError, subtractSets, type Graph, type WordText } from "@lbl/core";
import { range, type Transducer } from "@lbl/pairing-specs";
import { counted, spelled } from "@lbl/reports";
import { compile, compileWords } from "@lbl/rewriting";
import { EPSILON, type SetSpec } from "@lbl/set-specs";
import { nameOfFile } from "../io.js";
import type { Job } from "../job.js";
import { inputLines } from "../operands/input-lines.js";
import { OperandReader, splitWord } from "../operands/reader.js";
import { Status } from "../status.js";
import { asFunctions } from "./same-function.js";

/** So many lines without an output are named one by one. */
const NAMED_LINES = 5;

/** Whether an automaton has a symbol whose name is longer than one code point. */
export function hasLongNames({ labels }: Graph<SetSpec, unknown>): boolean {
  return labels.some((set) => set !== EPSILON && subtractSets(set, Alphabet.unicode().symbols).length > 0);
}

/** Reads a line as a word. It may throw an `InputError`. */
type Speller = (line: string) => WordText;

function lineRewriter(
  job: Job,
  transducer: Transducer,
  alphabet: Alphabet,
  spell: Speller,
): (line: string) => WordText | undefined {
  const { separator } = job.options;
  const readsCharacters = separator === undefined && !job.labelSet;
  if (readsCharacters && !hasLongNames(range(transducer))) {
    return job.work("compiling", (budget) => compile(transducer, { budget }));
  }
  if (readsCharacters)
    job.notice("each character is read as one symbol, and spaces part named outputs; see --separator");
  const rewrite = job.work("compiling", (budget) => compileWords(transducer, { budget }));
  return (line) => {
    try {
      const output = rewrite(spell(line));
      return (
        output && (separator === undefined || job.options.json ? alphabet.decode(output) : alphabet.namesOf(output))
      );
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
}

function whyNoOutput(line: string, alphabet: Alphabet, spell: Speller): string {
  try {
    alphabet.encode(spell(line));
    return "the relation gives this line no output";
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.reason}, so this line has no output`;
  }
}

/** `lbl apply --input`: one line of output for each line of input, which is empty if the line has no output. */
export async function applyToLines(job: Job, relationPath: string, inputPath: string): Promise<Status> {
  if (relationPath === "-" && inputPath === "-") throw new InputError("only one operand can be standard input");
  const { json, separator } = job.options;
  if (separator === "") throw new InputError("--separator cannot be empty");
  const reader = new OperandReader(job);
  const operand = await reader.relation(relationPath);
  const operands = reader.settle();
  const { alphabet } = operands;
  const spell: Speller = (line) => reader.labels?.word(line) ?? splitWord(line, separator);
  const rewrite = asFunctions(operands, [operand], ([transducer]) => lineRewriter(job, transducer, alphabet, spell));
  const source = nameOfFile(inputPath);
  const between = separator === "\\t" ? "\t" : separator;
  let [lineCount, failures] = [0, 0];
  for (const lines of inputLines(job, inputPath, job.budget())) {
    let text = "";
    for (const line of lines) {
      const output = rewrite(line);
      lineCount++;
      if (output === undefined && ++failures <= NAMED_LINES) {
        const reason = whyNoOutput(line, alphabet, spell);
        job.notice({ reason, place: { source, line: lineCount }, remedies: [] });
      }
      if (json) job.output.json({ line: lineCount, output: output ?? null });
      else text += `${spelled(output ?? "", between)}\n`;
    }
    job.output.content(text);
    job.output.show();
    if (job.output.isClosed) break;
  }
  if (failures > NAMED_LINES) job.notice(`${source}: no output for ${counted(failures, "line")} in all`);
  operands.noteAlphabet();
  return failures === 0 ? Status.Holds : Status.Fails;
}
