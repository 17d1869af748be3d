// The commands that write a machine, under --labels. They work on the user's labels, so the result keeps them.
import { complement, determinize, intersect, minimize } from "@lbl/automata";
import { InputError, expand, trim, type Budget, type Graph } from "@lbl/core";
import { toDot, toJson, toSvg } from "@lbl/formats";
import { channelOver } from "@lbl/independence";
import { compose, image, invert, type TransducerOver } from "@lbl/pairing-specs";
import { eliminateStates, formatExpression } from "@lbl/regex-labels";
import type { LabelReader } from "@lbl/reports";
import { reduce } from "@lbl/rewriting";
import type { Job } from "../job.js";
import type { Operand } from "../operands/operands.js";
import type { OperandReader } from "../operands/reader.js";
import { sizeLimitsOf } from "../options/limits.js";

type Machine = Graph<unknown, unknown>;
type Relation = TransducerOver<unknown, unknown>;

/** The formats that can hold any labels. The others get the elements themselves, as symbols. */
export const FORMATS_FOR_LABELS: readonly string[] = ["json", "regex", "dot", "svg"];

function isRelation({ content }: Operand): boolean {
  return "patterns" in content || content.kind === "transducer";
}

function build(job: Job, labels: LabelReader, operands: readonly Operand[], budget: Budget): Machine {
  const { command, options } = job;
  const graphOf = (index: number, wantsRelation: boolean): Machine => {
    const { name, content } = operands[index];
    if (isRelation(operands[index]) !== wantsRelation) {
      const [wanted, got] = wantsRelation ? ["relation", "language"] : ["language", "relation"];
      throw new InputError(`expected a ${wanted}, but this is a ${got}`, { source: name });
    }
    if (!("patterns" in content)) return labels.graphOf(content);
    return channelOver(labels.labelSet, content, { budget, maxEdges: options.maxEdges });
  };
  const language = (index: number): Machine => graphOf(index, false);
  // A document of this kind holds such a graph.
  const relation = (index: number): Relation => graphOf(index, true) as Relation;
  switch (command) {
    case "intersect":
      return trim(intersect(language(0), language(1), { budget }));
    case "image":
      return image(relation(0), language(1), { budget });
    case "invert":
      return invert(relation(0));
    case "compose":
      return operands
        .map((_, index) => relation(index))
        .reduce((first, second) => {
          const both = compose(first, second, { budget });
          return options.reduce ? reduce(both, { budget }) : both;
        });
    default: {
      const staysRelation = isRelation(operands[0]) && !(options.complement ?? options.determinize);
      let machine = staysRelation ? relation(0) : language(0);
      if (options.complement) machine = complement(machine, { budget });
      if (options.minimize) machine = staysRelation ? reduce(relation(0), { budget }) : minimize(machine, { budget });
      else if (options.determinize) machine = determinize(machine, { budget });
      if (options.trim) machine = trim(machine);
      return options.expand ? expand(machine, { maxEdges: options.maxEdges, budget }) : machine;
    }
  }
}

/** The text of the machine that the command makes. */
export async function labelledMachineText(job: Job, reader: OperandReader, paths: readonly string[]): Promise<string> {
  const { command, options } = job;
  if (!reader.labels || !["convert", "intersect", "image", "invert", "compose"].includes(command)) {
    throw new InputError(`${command} cannot write a machine with the labels of --labels`);
  }
  const { labels } = reader;
  const operands: Operand[] = [];
  for (const path of paths) operands.push(await reader.languageOrRelation(path));
  const machine = job.work(command, (budget) => build(job, labels, operands, budget));
  const limits = sizeLimitsOf(options);
  if (options.to === "svg") return toSvg(machine, limits);
  return job.work("writing", (budget) => {
    if (options.to === "regex") return `${formatExpression(eliminateStates(machine, { ...limits, budget }), limits)}\n`;
    return options.to === "dot" ? toDot(machine, limits) : toJson(machine);
  });
}
