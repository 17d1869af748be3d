import { InputError, pickSymbols, printable, symbolSetOf, type WordText } from "@lbl/core";
import type { Transducer } from "@lbl/pairing-specs";
import { quotedWord } from "@lbl/reports";
import { NotFunctionalError, checkSameFunction } from "@lbl/rewriting";
import type { Job } from "../job.js";
import type { Operand, Operands } from "../operands/operands.js";
import { verdictLines } from "../report/verdict.js";
import { Status } from "../status.js";

/** Does work that needs relations to be functions, and names the one that is not. */
export function asFunctions<T>(
  operands: Operands,
  relations: readonly Operand[],
  work: (transducers: Transducer[]) => T,
): T {
  // If a channel's swaps or twin errors give any word a second output, they do so over two symbols.
  const remembered = symbolSetOf(pickSymbols(operands.alphabet.symbols, 2));
  try {
    return work(relations.map((relation) => operands.transducer(relation, remembered)));
  } catch (error) {
    if (!(error instanceof NotFunctionalError)) throw error;
    throw new InputError(`${error.reason}, and this command needs a function`, {
      source: relations[error.operand].name,
    });
  }
}

/** `lbl equivalent` for two relations. */
export function compareFunctions(job: Job, operands: Operands, relations: readonly Operand[]): Status {
  const decision = asFunctions(operands, relations, ([first, second]) =>
    job.work("equivalent", (budget) => checkSameFunction(first, second, { budget })),
  );
  const names = relations.map(({ name }) => printable(name));
  if (decision.holds) {
    operands.report(decision, () =>
      verdictLines(job, true, `equivalent: ${names.join(" and ")} are the same function`),
    );
    return Status.Holds;
  }
  const input = operands.alphabet.decode(decision.witness.input);
  const outputs = decision.witness.outputs.map((word) => (word ? operands.alphabet.decode(word) : null));
  const fate = (output: WordText | null, i: number): string =>
    `${output === null ? "has no output" : `becomes ${quotedWord(output)}`} under ${names[i]}`;
  operands.report({ holds: false, witness: { input, outputs } }, () =>
    verdictLines(job, false, `equivalent: ${quotedWord(input)} ${outputs.map(fate).join(" but ")}`),
  );
  return Status.Fails;
}
