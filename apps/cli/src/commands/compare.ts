import type { Budget, Decision, WordText } from "@lbl/core";
import { printable, type Document } from "@lbl/formats";
import { quotedWord } from "@lbl/reports";
import { accepts, checkEquivalent, checkSubset, type Automaton, type WordWitness } from "@lbl/set-specs";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { isMeantAsChannel } from "../operands/channel.js";
import type { Operand, Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { verdictLines } from "../report/verdict.js";
import { statusOf, type Status } from "../status.js";
import { compareFunctions } from "./same-function.js";

type Comparison = (first: Automaton, second: Automaton, options: { budget: Budget }) => Decision<WordWitness>;

function comparing(
  name: string,
  compare: Comparison,
  agreement: (first: string, second: string) => string,
  compareRelations?: typeof compareFunctions,
): CommandSpec["run"] {
  return async (job: Job, paths: readonly string[]): Promise<Status> => {
    const reader: OperandReader = new OperandReader(job);
    if (compareRelations && paths.some(isMeantAsChannel)) {
      const relations = [await reader.relation(paths[0]), await reader.relation(paths[1])];
      return compareRelations(job, reader.settle(), relations);
    }
    const languages: Operand<Document>[] = await reader.languages(paths);
    const operands: Operands = reader.settle();
    if (compareRelations && languages.some(({ content }) => content.kind === "transducer")) {
      return compareRelations(job, operands, languages);
    }
    const [first, second]: Automaton[] = languages.map((language) => operands.automaton(language));
    const names: string[] = languages.map((language) => printable(language.name));
    const decision: Decision<WordWitness> = job.work(name, (budget) => compare(first, second, { budget }));
    if (decision.holds) {
      operands.report(decision, () => verdictLines(job, true, `${name}: ${agreement(names[0], names[1])}`));
    } else {
      const word: WordText = operands.alphabet.decode(decision.witness.word);
      const isInFirst: boolean = accepts(first, decision.witness.word);
      const [inside, outside] = isInFirst ? names : names.toReversed();
      operands.report({ holds: false, witness: { word, in: isInFirst ? "first" : "second" } }, () =>
        verdictLines(job, false, `${name}: ${quotedWord(word)} is in ${inside} but not in ${outside}`),
      );
    }
    return statusOf([decision.holds]);
  };
}

/** `lbl equivalent`. */
export const equivalentCommand: CommandSpec = {
  usage: "equivalent <LANG|REL> <LANG|REL>",
  summary: "Test whether two languages, or two functional relations, are the same",
  examples: ["equivalent 're:(a|b)*' 're:(a*b*)*'", "equivalent 'rel:a/ε a* ε/a' 'rel:a+'"],
  run: comparing(
    "equivalent",
    checkEquivalent,
    (first, second) => `${first} and ${second} have the same words`,
    compareFunctions,
  ),
};

/** `lbl subset`. */
export const subsetCommand: CommandSpec = {
  usage: "subset <LANG> <LANG>",
  summary: "Test whether every word of the first language is in the second",
  examples: ["subset words.txt 're:[a-z]{3,8}'"],
  run: comparing("subset", checkSubset, (first, second) => `every word of ${first} is in ${second}`),
};
