import { pickSymbols, symbolSetOf, type Decision, type WordText } from "@lbl/core";
import {
  checkFunctional,
  checkIdentity,
  type FunctionalityWitness,
  type IdentityWitness,
  type Transducer,
} from "@lbl/pairing-specs";
import { quotedWord, witnessPicture } from "@lbl/reports";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { verdictLines } from "../report/verdict.js";
import { Status } from "../status.js";

async function readTransducer(job: Job, path: string): Promise<[Transducer, Operands]> {
  const reader: OperandReader = new OperandReader(job);
  const operand: Operand = await reader.relation(path);
  const operands: Operands = reader.settle();
  // A channel treats all symbols alike, so if its swaps or twin errors change any word, they change one over two symbols.
  return [operands.transducer(operand, symbolSetOf(pickSymbols(operands.alphabet.symbols, 2))), operands];
}

function reportHolds(job: Job, operands: Operands, statement: string): Status {
  operands.report({ holds: true }, () => verdictLines(job, true, statement));
  return Status.Holds;
}

function reportFails(
  job: Job,
  operands: Operands,
  witness: object,
  statement: string,
  words: [WordText, WordText],
): Status {
  operands.report({ holds: false, witness }, () => verdictLines(job, false, statement, witnessPicture({ words })));
  return Status.Fails;
}

/** `lbl identity`. */
export const identityCommand: CommandSpec = {
  usage: "identity <REL>",
  summary: "Test whether a relation never changes a word",
  examples: ["identity 'rel:a/ε a* ε/a'"],
  async run(job: Job, [path]: readonly string[]): Promise<Status> {
    const [transducer, operands] = await readTransducer(job, path);
    const decision: Decision<IdentityWitness> = job.work("identity", (budget) => checkIdentity(transducer, { budget }));
    if (decision.holds) return reportHolds(job, operands, "identity: every output equals its input");
    const [input, output] = [decision.witness.input, decision.witness.output].map((word) =>
      operands.alphabet.decode(word),
    );
    const statement: string = `identity: ${quotedWord(input)} can become ${quotedWord(output)}`;
    return reportFails(job, operands, { input, output }, statement, [input, output]);
  },
};

/** `lbl functional`. */
export const functionalCommand: CommandSpec = {
  usage: "functional <REL>",
  summary: "Test whether a relation gives no word two outputs",
  examples: ["functional 'rel:./.!=' --alphabet '[01]'"],
  async run(job: Job, [path]: readonly string[]): Promise<Status> {
    const [transducer, operands] = await readTransducer(job, path);
    const decision: Decision<FunctionalityWitness> = job.work("functional", (budget) =>
      checkFunctional(transducer, { budget }),
    );
    if (decision.holds) return reportHolds(job, operands, "functional: no word has two outputs");
    const [input, one, other] = [decision.witness.input, ...decision.witness.outputs].map((word) =>
      operands.alphabet.decode(word),
    );
    const statement: string = `functional: ${quotedWord(input)} can become both ${quotedWord(one)} and ${quotedWord(other)}`;
    return reportFails(job, operands, { input, outputs: [one, other] }, statement, [one, other]);
  },
};
