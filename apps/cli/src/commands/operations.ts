import { trim, uniteSets } from "@lbl/core";
import type { Document, Machine } from "@lbl/formats";
import { compose, domain, image, invert, range, type Transducer } from "@lbl/pairing-specs";
import { EPSILON, intersect, type Automaton } from "@lbl/set-specs";
import type { CommandSpec } from "../command.js";
import { movesInputOnly } from "../operands/channel.js";
import type { Operand, Operands } from "../operands/operands.js";
import { machineCommand } from "./machine-command.js";

/** A relation for words that are in a language on one side. A channel's swaps then move only that language's symbols. */
function transducerBeside(operands: Operands, relation: Operand, language: () => Automaton): Transducer {
  if (!movesInputOnly(relation.content)) return operands.transducer(relation);
  return operands.transducer(relation, uniteSets(language().labels.filter((label) => label !== EPSILON)));
}

/** The operands of a composition. One that is no channel is built first, since it bounds what the other can move. */
function composable(operands: Operands, first: Operand, second: Operand): [Transducer, Transducer] {
  if ("patterns" in second.content) {
    const before: Transducer = operands.transducer(first);
    return [before, transducerBeside(operands, second, () => range(before))];
  }
  const after: Transducer = operands.transducer(second);
  return [transducerBeside(operands, first, () => domain(after)), after];
}

/** `lbl compose`. */
export const composeCommand: CommandSpec = machineCommand({
  usage: "compose <REL> <REL>",
  summary: "Write the relation that applies the first and then the second",
  examples: ["compose sub:1 swap:1 --alphabet '[ACGT]' -o both.json"],
  async build(job, reader, [firstPath, secondPath]): Promise<[Machine, Operands]> {
    const read: [Operand, Operand] = [await reader.relation(firstPath), await reader.relation(secondPath)];
    const operands: Operands = reader.settle();
    const [first, second]: Transducer[] = composable(operands, ...read);
    return [job.work("compose", (budget) => trim(compose(first, second, { budget }))), operands];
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
