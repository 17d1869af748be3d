import {
  alphabetOf,
  sameWord,
  trim,
  type Alphabet,
  type BudgetOptions,
  type LabelSet,
  type PolymorphicOp,
  type Word,
  type WordPair,
} from "@lbl/core";
import { product } from "@lbl/product";
import { setSpecs, type Automaton, type SetSpec } from "@lbl/set-specs";
import { composeSpecs } from "./composition.js";
import { pairingSpecs } from "./label-set.js";
import { identitySpec, type PairingSpec, type Transducer } from "./pairing-spec.js";
import { soleMember } from "./pairs.js";

/** An operation that keeps the pairs of a relation that have one side in a language. */
export type Restriction = PolymorphicOp<PairingSpec, WordPair, SetSpec, Word, PairingSpec, WordPair>;

function restriction(alphabet: Alphabet, side: "input" | "output"): Restriction {
  const labelSet: LabelSet<PairingSpec, WordPair> = pairingSpecs(alphabet);
  return {
    name: `restrict ${side}`,
    left: labelSet,
    right: setSpecs(alphabet),
    result: labelSet,
    onLabels: (spec, set) =>
      side === "input" ? composeSpecs(identitySpec(set), spec) : composeSpecs(spec, identitySpec(set)),
    onElements: (pair, word) => (sameWord(pair[side === "input" ? 0 : 1], word) ? pair : undefined),
    joinKeys: { left: (spec) => soleMember(spec[side]), right: soleMember },
  };
}

/** The paper's ↓ as an operation for a product. */
export function inputRestriction(alphabet: Alphabet): Restriction {
  return restriction(alphabet, "input");
}

/** The paper's ↑ as an operation for a product. */
export function outputRestriction(alphabet: Alphabet): Restriction {
  return restriction(alphabet, "output");
}

/** The trim transducer of the pairs whose input the automaton accepts. It costs one product. */
export function restrictInput(transducer: Transducer, inputs: Automaton, options: BudgetOptions = {}): Transducer {
  return trim(product(inputRestriction(alphabetOf(transducer)), transducer, inputs, options));
}

/** The trim transducer of the pairs whose output the automaton accepts. It costs one product. */
export function restrictOutput(transducer: Transducer, outputs: Automaton, options: BudgetOptions = {}): Transducer {
  return trim(product(outputRestriction(alphabetOf(transducer)), transducer, outputs, options));
}
