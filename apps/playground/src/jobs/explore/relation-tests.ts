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
import { inQuotes, spelledVisibly } from "../../phrases.js";
import type { StateNamer, TestResult } from "./report.js";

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
  stateName?: StateNamer,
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
          { word: spelledVisibly(first), name: names[0] },
          { word: spelledVisibly(second), name: names[1] },
        ],
        alignment: [alignWords(first, second)],
      },
      paths: paths.map(stepsOf),
    },
    edges: paths.flat(),
  };
}

function quote(transducer: Transducer, word: Word): string {
  return inQuotes(spelledVisibly(alphabetOf(transducer).decode(word)));
}

/** Whether every output equals its input. */
export function testIdentity(transducer: Transducer, budget: Budget, stateName?: StateNamer): Tested {
  const decision: Decision<IdentityWitness> = checkIdentity(transducer, { budget });
  if (decision.holds) return PASSED;
  const { input, output, path } = decision.witness;
  const sentence: string = `It turns ${quote(transducer, input)} into ${quote(transducer, output)}.`;
  return failed(transducer, sentence, [input, output], ["input", "output"], [path], stateName);
}

/** Whether no word has two outputs. */
export function testFunctional(transducer: Transducer, budget: Budget, stateName?: StateNamer): Tested {
  const decision: Decision<FunctionalityWitness> = checkFunctional(transducer, { budget });
  if (decision.holds) return PASSED;
  const { input, outputs, paths } = decision.witness;
  const sentence: string = `It has two outputs for ${quote(transducer, input)}.`;
  return failed(transducer, sentence, outputs, ["one output", "another"], paths, stateName);
}
