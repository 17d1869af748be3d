import { alphabetOf, mapLabels, type Alphabet, type SymbolSet } from "@lbl/core";
import { EPSILON, setSpecs, type Automaton, type SetSpec } from "@lbl/set-specs";
import { pairingSpecs } from "./label-set.js";
import {
  anyPair,
  copyOf,
  differing,
  identitySpec,
  invertSpec,
  type PairingSpec,
  type Transducer,
} from "./pairing-spec.js";
import { domainOfSpec, rangeOfSpec } from "./parts.js";

/** The transducer with inputs and outputs exchanged. Linear. */
export function invert(transducer: Transducer): Transducer {
  return mapLabels(transducer, transducer.labelSet, (spec) => [invertSpec(spec)]);
}

/** The automaton of the words that have an output. Linear. */
export function domain(transducer: Transducer): Automaton {
  return mapLabels(transducer, setSpecs(alphabetOf(transducer)), (spec) => [domainOfSpec(spec)]);
}

/** The automaton of the words that are an output. Linear. */
export function range(transducer: Transducer): Automaton {
  return mapLabels(transducer, setSpecs(alphabetOf(transducer)), (spec) => [rangeOfSpec(spec)]);
}

/** The transducer that relates each word of an automaton to itself. Linear. */
export function identityOn(automaton: Automaton): Transducer {
  return mapLabels(automaton, pairingSpecs(alphabetOf(automaton)), (side) => [identitySpec(side)]);
}

/**
 * The same transducer over another alphabet. Symbols that it lacks are left out, and so are the edges that this
 * leaves with no pair. Coming from an open alphabet, "any symbol" and "none of these" keep their meaning. Linear.
 */
export function withAlphabet(transducer: Transducer, alphabet: Alphabet): Transducer {
  const from: Alphabet = alphabetOf(transducer);
  if (from.equals(alphabet)) return transducer;
  const adopt = (set: SymbolSet): SymbolSet => alphabet.adopt(set, from);
  const adoptSide = (side: SetSpec): SetSpec => (side === EPSILON ? side : adopt(side));
  const move = ({ kind, input, output }: PairingSpec): PairingSpec => {
    if (kind === "any") return anyPair(adoptSide(input), adoptSide(output));
    return kind === "copy" ? copyOf(adopt(input)) : differing(adopt(input), adopt(output));
  };
  return mapLabels(transducer, pairingSpecs(alphabet), (spec) => [move(spec)]);
}
