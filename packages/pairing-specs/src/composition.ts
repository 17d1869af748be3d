import {
  alphabetOf,
  intersectSets,
  sameWord,
  setSize,
  subtractSets,
  symbolRange,
  symbolsOf,
  trim,
  type Alphabet,
  type BudgetOptions,
  type LabelSet,
  type PolymorphicOp,
  type SymbolSet,
  type WordPair,
} from "@lbl/core";
import { assertAlphabet } from "@lbl/core/internal";
import { product } from "@lbl/product";
import { EPSILON, type SetSpec } from "@lbl/set-specs";
import { composePairings } from "./generic/operations.js";
import { assertTransducer, isTransducerOver, type AnyTransducer, type TransducerOver } from "./generic/pairing.js";
import { pairingSpecs } from "./label-set.js";
import {
  anyPair,
  copyOf,
  differing,
  differingFrom,
  isEmptySpec,
  type PairingSpec,
  type Transducer,
} from "./pairing-spec.js";
import { soleMember } from "./pairs.js";

/** `A/B≠` and then `F/G≠`, where `middle` is B ∩ F and has just two symbols: the one case that gives a sum. */
function differTwiceThroughTwo(inputs: SymbolSet, middle: SymbolSet, outputs: SymbolSet): PairingSpec[] {
  const terms: PairingSpec[] = [anyPair(subtractSets(inputs, middle), outputs)];
  for (const symbol of symbolsOf(middle)) {
    // An input that is one of the two can pass only through the other.
    const own: SymbolSet = symbolRange(symbol, symbol);
    terms.push(anyPair(intersectSets(inputs, own), subtractSets(outputs, subtractSets(middle, own))));
  }
  return terms;
}

/** The composition of two labels that can both have any symbol of `middle` between them, which is not empty. */
function composeThrough(first: PairingSpec, middle: SymbolSet, second: PairingSpec): PairingSpec[] {
  if (first.kind === "copy") {
    if (second.kind === "copy") return [copyOf(middle)];
    return [second.kind === "any" ? anyPair(middle, second.output) : differing(middle, second.output)];
  }
  if (second.kind === "copy") {
    return [first.kind === "any" ? anyPair(first.input, middle) : differing(first.input, middle)];
  }
  if (first.kind === "differ" && second.kind === "differ" && setSize(middle) === 2) {
    return differTwiceThroughTwo(first.input, middle, second.output);
  }
  const input: SetSpec = first.kind === "differ" ? differingFrom(first.input, middle) : first.input;
  const output: SetSpec = second.kind === "differ" ? differingFrom(second.output, middle) : second.output;
  return [anyPair(input, output)];
}

/**
 * The pairs (x, z) with (x, y) in `first` and (y, z) in `second`, as the terms of a sum: none, one, or up to three
 * when both labels are differing pairs. No term is empty. Linear.
 */
export function composeSpecs(first: PairingSpec, second: PairingSpec): PairingSpec[] {
  let terms: PairingSpec[] = [];
  if (first.output !== EPSILON && second.input !== EPSILON) {
    const middle: SymbolSet = intersectSets(first.output, second.input);
    if (middle.length > 0) terms = composeThrough(first, middle, second);
  } else if (first.output === second.input) terms = [anyPair(first.input, second.output)];
  return terms.filter((term) => !isEmptySpec(term));
}

/** Composition as an operation for a product. The left operand is applied first. */
export function composition(
  alphabet: Alphabet,
): PolymorphicOp<PairingSpec, WordPair, PairingSpec, WordPair, PairingSpec, WordPair> {
  assertAlphabet("composition", alphabet);
  const labelSet: LabelSet<PairingSpec, WordPair> = pairingSpecs(alphabet);
  return {
    name: "compose",
    left: labelSet,
    right: labelSet,
    result: labelSet,
    onLabels: composeSpecs,
    onElements: ([input, written], [read, output]) => (sameWord(written, read) ? [input, output] : undefined),
    joinKeys: { left: (spec) => soleMember(spec.output), right: (spec) => soleMember(spec.input) },
  };
}

/** The trim transducer that applies `first` and then `second`. It costs one product, whatever the alphabet's size. */
export function compose<B, M>(
  first: TransducerOver<B, M>,
  second: TransducerOver<B, M>,
  options?: BudgetOptions,
): TransducerOver<B, M>;
/** The same, for set specs. */
export function compose(first: Transducer, second: Transducer, options?: BudgetOptions): Transducer;
export function compose(first: AnyTransducer, second: AnyTransducer, options: BudgetOptions = {}): AnyTransducer {
  if (isTransducerOver(first) && isTransducerOver(second)) return composePairings("compose", first, second, options);
  assertTransducer("compose", first);
  assertTransducer("compose", second);
  return trim(product(composition(alphabetOf(first)), first, second, options));
}
