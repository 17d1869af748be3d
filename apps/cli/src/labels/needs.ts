// What each command needs of the representatives that stand for a label set's elements. See docs/lowering.md.
import { InputError } from "@lbl/core";
import { detects, sparesForMaximality, type Channel, type Involution } from "@lbl/independence";
import type { LabelAlphabet, LabelReader } from "@lbl/reports";
import type { Job } from "../job.js";
import { DEFAULT_LIMIT } from "../options/options.js";

/** The most elements kept of each class for work that needs them all. */
const MOST_KEPT: number = 65_536;
const DECISIONS: readonly string[] = [
  "check",
  "distance",
  "member",
  "identity",
  "functional",
  "equivalent",
  "subset",
  "disjoint",
  "select",
];

/** The elements of each class that make the command exact; `Infinity` if only all of them do. */
function sparesFor({ command, options }: Job, channels: readonly Channel[]): number | undefined {
  const { limit = DEFAULT_LIMIT, count = Infinity, samples, input, share } = options;
  if (DECISIONS.includes(command) && !share) return undefined;
  if (command === "maximal" && samples === undefined) return sparesForMaximality(channels.map((each) => detects(each)));
  if (command === "generate") return Math.max(3, count);
  if ((command === "decode" || command === "apply") && input === undefined) return limit + 2;
  return Infinity;
}

/** Whether every word that the command makes or draws is a word of the languages that it has read. */
function staysInLanguages({ command, options: { within, to, complement } }: Job): boolean {
  if (command === "generate" || command === "maximal") return within !== undefined;
  // The other formats record the alphabet.
  return (command === "convert" || command === "intersect") && !complement && (to === "list" || to === "js");
}

/** Lowers the operands as far as the command needs. Throws if that takes every element, and there are too many. */
export function settleLabels(
  job: Job,
  reader: LabelReader,
  channels: readonly Channel[],
  theta?: Involution,
): LabelAlphabet {
  const wanted = sparesFor(job, channels);
  const spares = wanted === Infinity ? MOST_KEPT : wanted;
  const settled = job.work("splitting the labels", (budget) => reader.settle({ theta, channels, spares, budget }));
  if (wanted !== Infinity || settled.labels?.isComplete) return settled;
  if (staysInLanguages(job) && settled.labels?.holdsLanguages) return settled;
  const remedies: Readonly<Record<string, string>> = {
    generate: "; give --count",
    maximal: "; leave out --samples",
    apply: "; give a WORD, and a number for --limit",
    decode: "; give each WORD, and a number for --limit",
  };
  const reason = `here ${job.command} needs every element of ${reader.labelSet.name}, and there are too many`;
  throw new InputError(reason + (remedies[job.command] ?? ""));
}
