import {
  hasSymbol,
  intersectSets,
  onlySymbol,
  pickSymbols,
  setSize,
  symbolsOf,
  type Word,
  type WordPair,
} from "@lbl/core";
import { EPSILON, type SetSpec } from "@lbl/set-specs";
import { isEmptySpec, type PairingSpec } from "./pairing-spec.js";

/** Stands for the empty word where a symbol is expected. */
export const NO_SYMBOL: number = -1;

/** An input and an output, each a symbol or {@link NO_SYMBOL}. */
export type SymbolPair = readonly [input: number, output: number];

/** The word of one symbol or none. */
export function wordOf(symbol: number): Word {
  return symbol === NO_SYMBOL ? [] : [symbol];
}

/** The side that holds just a symbol, or just the empty word. */
export function sideOf(symbol: number): SetSpec {
  return symbol === NO_SYMBOL ? EPSILON : [symbol, symbol + 1];
}

/** The only member of a side, if it has just one: the inverse of {@link sideOf}. */
export function soleMember(side: SetSpec): number | undefined {
  return side === EPSILON ? NO_SYMBOL : onlySymbol(side);
}

function sideHas(side: SetSpec, symbol: number): boolean {
  return side === EPSILON ? symbol === NO_SYMBOL : hasSymbol(side, symbol);
}

function kindAllows({ kind }: PairingSpec, input: number, output: number): boolean {
  return kind === "any" || (kind === "copy") === (input === output);
}

/** Whether a label has a pair. Logarithmic. */
export function hasPair(spec: PairingSpec, input: number, output: number): boolean {
  return kindAllows(spec, input, output) && sideHas(spec.input, input) && sideHas(spec.output, output);
}

/** A label's pairs, by input and then by output, one at a time. */
export function* pairsOf(spec: PairingSpec): Generator<WordPair, void> {
  const membersOf = (side: SetSpec): Iterable<number> => (side === EPSILON ? [NO_SYMBOL] : symbolsOf(side));
  if (isEmptySpec(spec)) return;
  for (const input of membersOf(spec.input)) {
    for (const output of spec.kind === "copy" ? [input] : membersOf(spec.output)) {
      if (kindAllows(spec, input, output)) yield [wordOf(input), wordOf(output)];
    }
  }
}

/** The number of a label's pairs, or `Infinity`. Linear. */
export function countPairs(spec: PairingSpec): number {
  const sizeOf = (side: SetSpec): number => (side === EPSILON ? 1 : setSize(side));
  if (isEmptySpec(spec)) return 0;
  if (spec.kind === "copy") return setSize(spec.input);
  const all: number = sizeOf(spec.input) * sizeOf(spec.output);
  return spec.kind === "any" || all === Infinity ? all : all - setSize(intersectSets(spec.input, spec.output));
}

/**
 * Two of a label's pairs, or all if it has fewer. Unless the label is a copy, one of two has unequal sides.
 * They are all that a test for identity needs to know about the label. Linear.
 */
export function samplePairs(spec: PairingSpec): SymbolPair[] {
  if (spec.kind === "copy") return pickSymbols(spec.input, 2).map((symbol) => [symbol, symbol]);
  // Three of each side, since a differing pair may rule one out.
  const pick = (side: SetSpec): number[] => (side === EPSILON ? [NO_SYMBOL] : pickSymbols(side, 3));
  const outputs: number[] = pick(spec.output);
  const pairs: SymbolPair[] = [];
  for (const input of pick(spec.input)) {
    for (const output of outputs) if (pairs.length < 2 && kindAllows(spec, input, output)) pairs.push([input, output]);
  }
  return pairs;
}
