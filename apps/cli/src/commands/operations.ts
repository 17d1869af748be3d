import { trim, uniteSets } from "@lbl/core";
import type { Document, Machine } from "@lbl/formats";
import { compose, domain, image, invert, range, type Transducer } from "@lbl/pairing-specs";
import { composeAll } from "@lbl/rewriting";
import { EPSILON, intersect, type Automaton } from "@lbl/set-specs";
import { Option } from "commander";
import type { CommandSpec } from "../command.js";
import { movesInputOnly } from "../operands/channel.js";
import type { Operand, Operands } from "../operands/operands.js";
import { machineCommand } from "./machine-command.js";

/** A relation for words that are in a language on one side. A channel's swaps then move only that language's symbols. */
function transducerBeside(operands: Operands, relation: Operand, language: () => Automaton): Transducer {
  if (!movesInputOnly(relation.content)) return operands.transducer(relation);
  return operands.transducer(relation, uniteSets(language().labels.filter((label) => label !== EPSILON)));
}

/** The first operand of a composition. A channel is built after a second one that bounds what it can move. */
function firstOf(operands: Operands, first: Operand, second: Operand): Transducer {
  if ("patterns" in second.content) return operands.transducer(first);
  return transducerBeside(operands, first, () => domain(operands.transducer(second)));
}

/** `lbl compose`. */
export const composeCommand: CommandSpec = machineCommand({
  usage: "compose <REL> <REL...>",
  summary: "Write the relation that applies each one in turn",
  examples: ["compose sub:1 swap:1 --alphabet '[ACGT]' -o both.json"],
  options: () => [new Option("--no-reduce", "write the plain product, without making it smaller")],
  async build(job, reader, paths): Promise<[Machine, Operands]> {
    const read: Operand[] = [];
    for (const path of paths) read.push(await reader.relation(path));
    const operands = reader.settle();
    const composeWith = (before: Transducer, operand: Operand): Transducer => {
      const after = transducerBeside(operands, operand, () => range(before));
      return job.work("compose", (budget) =>
        job.options.reduce ? composeAll([before, after], { budget }) : compose(before, after, { budget }),
      );
    };
    return [read.slice(1).reduce(composeWith, firstOf(operands, read[0], read[1])), operands];
  },
});

/** `lbl invert`. */
export const invertCommand: CommandSpec = machineCommand({
  usage: "invert <REL>",
  summary: "Write the relation with inputs and outputs exchanged",
  examples: ["invert 'rel:(a/x|b/ε)*' --to regex"],
  async build(_job, reader, [path]): Promise<[Machine, Operands]> {
    const operand: Operand = await reader.relation(path);
    const operands: Operands = reader.settle();
    return [invert(operands.transducer(operand)), operands];
  },
});

/** `lbl image`. */
export const imageCommand: CommandSpec = machineCommand({
  usage: "image <REL> <LANG>",
  summary: "Write the language of all that a relation turns a language's words into",
  examples: ["image sub:1 barcodes.txt --to fado"],
  async build(job, reader, [relationPath, languagePath]): Promise<[Machine, Operands]> {
    const relation: Operand = await reader.relation(relationPath);
    const language: Operand<Document> = await reader.language(languagePath);
    const operands: Operands = reader.settle();
    const inputs: Automaton = operands.automaton(language);
    const transducer: Transducer = transducerBeside(operands, relation, () => inputs);
    return [job.work("image", (budget) => image(transducer, inputs, { budget })), operands];
  },
});

/** `lbl intersect`. */
export const intersectCommand: CommandSpec = machineCommand({
  usage: "intersect <LANG> <LANG>",
  summary: "Write the language of the words that are in both",
  examples: ["intersect words.txt 're:c.*' --to regex"],
  async build(job, reader, paths): Promise<[Machine, Operands]> {
    const languages: Operand<Document>[] = await reader.languages(paths);
    const operands: Operands = reader.settle();
    const [first, second]: Automaton[] = languages.map((language) => operands.automaton(language));
    return [job.work("intersect", (budget) => trim(intersect(first, second, { budget }))), operands];
  },
});
