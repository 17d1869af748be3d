import { printable, type BudgetOptions, type Decision, type WordText } from "@lbl/core";
import { checkPatternSubset, checkPatternsDisjoint, checkPatternsEquivalent } from "@lbl/regexp";
import { patternOfOperand, quotedWord } from "@lbl/reports";
import { accepts, checkDisjoint, checkEquivalent, checkSubset, type Automaton, type WordWitness } from "@lbl/set-specs";
import type { CommandSpec } from "../command.js";
import type { Job } from "../job.js";
import { isMeantAsChannel } from "../operands/channel.js";
import type { Operands } from "../operands/operands.js";
import { OperandReader } from "../operands/reader.js";
import { verdictLines } from "../report/verdict.js";
import { Status } from "../status.js";
import { compareFunctions } from "./same-function.js";

/** A question about two languages. */
interface Comparison {
  readonly name: string;
  readonly ofAutomata: (first: Automaton, second: Automaton, options: BudgetOptions) => Decision<WordWitness>;
  /** Two patterns are compared on all JavaScript strings, which are more than the words over Unicode. */
  readonly ofPatterns: typeof checkPatternsEquivalent;
  readonly ofRelations?: typeof compareFunctions;
  readonly agreement: (first: string, second: string) => string;
}

type Outcome = Decision<{ readonly text: WordText; readonly matches: readonly [boolean, boolean] }>;

function report(
  job: Job,
  operands: Operands,
  { name, agreement }: Comparison,
  names: readonly string[],
  outcome: Outcome,
): Status {
  const [first, second] = names.map(printable);
  if (outcome.holds) {
    operands.report(outcome, () => verdictLines(job, true, `${name}: ${agreement(first, second)}`));
    return Status.Holds;
  }
  const {
    text,
    matches: [isInFirst, isInSecond],
  } = outcome.witness;
  const [inside, other] = isInFirst ? [first, second] : [second, first];
  const isInBoth = isInFirst && isInSecond;
  operands.report(
    { holds: false, witness: { word: text, in: isInBoth ? "both" : isInFirst ? "first" : "second" } },
    () =>
      verdictLines(
        job,
        false,
        `${name}: ${quotedWord(text)} is in ${inside} ${isInBoth ? "and" : "but not"} in ${other}`,
      ),
  );
  return Status.Fails;
}

function comparing(comparison: Comparison): CommandSpec["run"] {
  const { name, ofAutomata, ofPatterns, ofRelations } = comparison;
  return async (job: Job, paths: readonly string[]): Promise<Status> => {
    const reader = new OperandReader(job);
    if (ofRelations && paths.some(isMeantAsChannel)) {
      const relations = [await reader.relation(paths[0]), await reader.relation(paths[1])];
      return ofRelations(job, reader.settle(), relations);
    }
    const languages = await reader.languages(paths);
    const operands = reader.settle();
    if (ofRelations && languages.some(({ content }) => content.kind === "transducer")) {
      return ofRelations(job, operands, languages);
    }
    const [first, second] = languages.map((language) => operands.automaton(language));
    const [firstPattern, secondPattern] = job.options.alphabet === undefined ? paths.map(patternOfOperand) : [];
    const outcome = job.work(name, (budget): Outcome => {
      if (firstPattern && secondPattern) return ofPatterns(firstPattern, secondPattern, { budget });
      const decision = ofAutomata(first, second, { budget });
      if (decision.holds) return decision;
      const { word } = decision.witness;
      const matches = [accepts(first, word), accepts(second, word)] as const;
      return { holds: false, witness: { text: operands.alphabet.decode(word), matches } };
    });
    return report(
      job,
      operands,
      comparison,
      languages.map((language) => language.name),
      outcome,
    );
  };
}

/** `lbl equivalent`. */
export const equivalentCommand: CommandSpec = {
  usage: "equivalent <LANG|REL> <LANG|REL>",
  summary: "Test whether two languages, or two functional relations, are the same",
  examples: ["equivalent 're:(a|b)*' 're:(a*b*)*'", "equivalent 'rel:a/ε a* ε/a' 'rel:a+'"],
  run: comparing({
    name: "equivalent",
    ofAutomata: checkEquivalent,
    ofPatterns: checkPatternsEquivalent,
    ofRelations: compareFunctions,
    agreement: (first, second) => `${first} and ${second} have the same words`,
  }),
};

/** `lbl subset`. */
export const subsetCommand: CommandSpec = {
  usage: "subset <LANG> <LANG>",
  summary: "Test whether every word of the first language is in the second",
  examples: ["subset words.txt 're:[a-z]{3,8}'"],
  run: comparing({
    name: "subset",
    ofAutomata: checkSubset,
    ofPatterns: checkPatternSubset,
    agreement: (first, second) => `every word of ${first} is in ${second}`,
  }),
};

/** `lbl disjoint`. */
export const disjointCommand: CommandSpec = {
  usage: "disjoint <LANG> <LANG>",
  summary: "Test whether two languages have no word in common",
  examples: ["disjoint 'js:/^a+$/' 'js:/b/'"],
  run: comparing({
    name: "disjoint",
    ofAutomata: checkDisjoint,
    ofPatterns: checkPatternsDisjoint,
    agreement: (first, second) => `no word is in both ${first} and ${second}`,
  }),
};
