import { trim, uniteSets, type SymbolSet } from "@lbl/core";
import type { Document, Machine } from "@lbl/formats";
import { compose, image, invert, type Transducer } from "@lbl/pairing-specs";
import { EPSILON, intersect, type Automaton } from "@lbl/set-specs";
import type { CommandSpec } from "../command.js";
import { movesInputOnly } from "../operands/channel.js";
import type { Operand, Operands } from "../operands/operands.js";
import { machineCommand } from "./machine-command.js";

/** `lbl compose`. */
export const composeCommand: CommandSpec = machineCommand({
  usage: "compose <REL> <REL>",
  summary: "Write the relation that applies the first and then the second",
  examples: ["compose sub:1 swap:1 --alphabet '[ACGT]' -o both.json"],
  async build(job, reader, [firstPath, secondPath]): Promise<[Machine, Operands]> {
    const read: Operand[] = [await reader.relation(firstPath), await reader.relation(secondPath)];
    const operands: Operands = reader.settle();
    const [first, second]: Transducer[] = read.map((operand) => operands.transducer(operand));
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
    const occurring: SymbolSet = uniteSets(inputs.labels.filter((label) => label !== EPSILON));
    const transducer: Transducer = operands.transducer(
      relation,
      movesInputOnly(relation.content) ? occurring : undefined,
    );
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
