import {
  InputError,
  alphabetOf,
  intersectSets,
  mapLabels,
  subtractSets,
  symbolSetOf,
  symbolsOf,
  uniteSets,
  type Alphabet,
  type SymbolSet,
  type Word,
} from "@lbl/core";
import { assertAlphabet, assertText, isList, mismatch } from "@lbl/core/internal";
import { EPSILON, reverse, type Automaton } from "@lbl/set-specs";

/** A map on words that undoes itself, such as the reverse complement of DNA. */
export interface Involution {
  /** The names of the symbols that are exchanged. All others stay. */
  readonly pairs: readonly (readonly [string, string])[];
  /** Whether the word is also read backwards. */
  readonly reverses: boolean;
}

const NAMED: ReadonlyMap<string, string> = new Map([
  ["dna", "reverse,A=T,C=G,a=t,c=g"],
  ["reverse-complement", "reverse,A=T,C=G,a=t,c=g"],
  ["rna", "reverse,A=U,C=G,a=u,c=g"],
  ["complement", "A=T,C=G,a=t,c=g"],
]);

/**
 * Reads `dna` or `reverse-complement`, `rna`, `complement`, or a list such as `reverse,0=1`: pairs of symbols to
 * exchange, and `reverse` if words are read backwards.
 */
export function parseInvolution(text: string): Involution {
  assertText("parseInvolution", text, "dna");
  const parts: string[] = (NAMED.get(text) ?? text).split(",").map((part) => part.trim());
  const pairs: [string, string][] = [];
  for (const part of parts.filter((each) => each !== "reverse")) {
    const names: string[] = part.split("=");
    if (names.length !== 2 || names.includes("")) {
      const known: string = [...NAMED.keys(), "reverse"].join(", ");
      throw new InputError(
        `unknown involution ${JSON.stringify(part)}; give ${known}, or a list such as reverse,A=T,C=G`,
      );
    }
    pairs.push([names[0], names[1]]);
  }
  return involutionOf("parseInvolution", { pairs, reverses: parts.includes("reverse") });
}

/** An involution, read from its text or checked to undo itself. */
export function involutionOf(operation: string, theta: Involution | string): Involution {
  if (typeof theta === "string") return parseInvolution(theta);
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every((name) => typeof name === "string");
  if (typeof theta?.reverses !== "boolean" || !isList(theta.pairs) || !theta.pairs.every(isPair))
    throw mismatch(operation, 'an involution, as parseInvolution("dna") makes one', theta);
  const partners = new Map<string, string>();
  for (const [name, partner] of theta.pairs.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ])) {
    if ((partners.get(name) ?? partner) !== partner)
      throw new InputError(`the involution pairs the symbol ${JSON.stringify(name)} twice`);
    partners.set(name, partner);
  }
  return theta;
}

/** The names that an alphabet lacks to be closed under an involution: the partners of its own symbols. */
export function missingPartners(theta: Involution | string, alphabet: Alphabet): string[] {
  assertAlphabet("missingPartners", alphabet);
  const has = (name: string): boolean => alphabet.symbolOf(name) !== undefined;
  return involutionOf("missingPartners", theta).pairs.flatMap(([a, b]) => (has(a) === has(b) ? [] : [has(a) ? b : a]));
}

function partnersIn(theta: Involution, alphabet: Alphabet): Map<number, number> {
  const [missing] = missingPartners(theta, alphabet);
  if (missing !== undefined) {
    throw new InputError(
      `the involution needs the symbol ${JSON.stringify(missing)}, which is not in the alphabet ${alphabet.toString()}`,
    );
  }
  const partners: Map<number, number> = new Map();
  for (const names of theta.pairs) {
    const [a, b] = names.map((name) => alphabet.symbolOf(name));
    if (a !== undefined && b !== undefined) partners.set(a, b).set(b, a);
  }
  return partners;
}

/** The involution as a function on the words of an alphabet, which must be closed under it. */
export function involutionOn(theta: Involution, alphabet: Alphabet): (word: Word) => Word {
  const partners: Map<number, number> = partnersIn(theta, alphabet);
  return (word) => (theta.reverses ? word.toReversed() : word).map((symbol) => partners.get(symbol) ?? symbol);
}

/** The automaton of the images of an automaton's words. Linear. */
export function involutionImage(theta: Involution, automaton: Automaton): Automaton {
  const partners: Map<number, number> = partnersIn(theta, alphabetOf(automaton));
  const moved: SymbolSet = symbolSetOf(partners.keys());
  const exchanged = mapLabels(automaton, automaton.labelSet, (label) => {
    if (label === EPSILON) return [label];
    const images: number[] = [...symbolsOf(intersectSets(label, moved))].flatMap(
      (symbol) => partners.get(symbol) ?? [],
    );
    return [uniteSets([subtractSets(label, moved), symbolSetOf(images)])];
  });
  return theta.reverses ? reverse(exchanged) : exchanged;
}
