import {
  alphabetOf,
  type Alphabet,
  type Budget,
  type Decision,
  type Edge,
  type LabelSyntax,
  type Word,
} from "@lbl/core";
import { alignWords } from "@lbl/formats";
import {
  checkFunctional,
  checkIdentity,
  type FunctionalityWitness,
  type IdentityWitness,
  type PairingSpec,
  type Transducer,
} from "@lbl/pairing-specs";
import { inQuotes } from "../../phrases.js";
import type { Built } from "./build-machine.js";
import type { TestResult } from "./report.js";

type Naming = Pick<Built, "stateName" | "spell">;
type Path = readonly Edge<PairingSpec>[];

/** The result of a test, with the edges that its witness takes. */
export interface Tested {
  readonly result: TestResult;
  readonly edges: Path;
}

const PASSED: Tested = { result: { holds: true }, edges: [] };

function failed(
  transducer: Transducer,
  sentence: string,
  pair: readonly Word[],
  names: readonly string[],
  paths: readonly Path[],
  { stateName, spell }: Naming,
): Tested {
  const alphabet: Alphabet = alphabetOf(transducer);
  const syntax: LabelSyntax<PairingSpec> = transducer.labelSet.paper ?? transducer.labelSet;
  const [first, second] = pair.map((word) => alphabet.decode(word));
  const nameOf = (state: number): string => stateName?.(state) ?? String(state);
  const stepsOf = (path: Path): string[] =>
    path.flatMap(({ source, label, target }, index) => [
      ...(index === 0 ? [nameOf(source)] : []),
      syntax.format(label),
      nameOf(target),
    ]);
  return {
    result: {
      holds: false,
      witness: {
        sentence,
        entries: [
          { word: spell(pair[0]), name: names[0] },
          { word: spell(pair[1]), name: names[1] },
        ],
        alignment: [alignWords(first, second)],
      },
      paths: paths.map(stepsOf),
    },
    edges: paths.flat(),
  };
}

/** Whether every output equals its input. */
export function testIdentity(transducer: Transducer, budget: Budget, naming: Naming): Tested {
  const decision: Decision<IdentityWitness> = checkIdentity(transducer, { budget });
  if (decision.holds) return PASSED;
  const { input, output, path } = decision.witness;
  const sentence: string = `It turns ${inQuotes(naming.spell(input))} into ${inQuotes(naming.spell(output))}.`;
  return failed(transducer, sentence, [input, output], ["input", "output"], [path], naming);
}

/** Whether no word has two outputs. */
export function testFunctional(transducer: Transducer, budget: Budget, naming: Naming): Tested {
  const decision: Decision<FunctionalityWitness> = checkFunctional(transducer, { budget });
  if (decision.holds) return PASSED;
  const { input, outputs, paths } = decision.witness;
  const sentence: string = `It has two outputs for ${inQuotes(naming.spell(input))}.`;
  return failed(transducer, sentence, outputs, ["one output", "another"], paths, naming);
}
