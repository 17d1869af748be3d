import {
  Alphabet,
  InputError,
  formatNotice,
  setSize,
  subtractSets,
  type Graph,
  type Notice,
  type SymbolSet,
} from "@lbl/core";
import { quoted } from "@lbl/core/internal";
import { assertWithinEdges } from "./limits.js";
import { note } from "./notes.js";
import type { WriteOptions } from "./write-options.js";

const LARGEST_LISTED_ALPHABET: number = 100_000;

/**
 * Whether a text may say "any symbol" without listing the alphabet. A reader takes that as Unicode and whatever else is
 * named, so the alphabet must hold Unicode. Over a smaller one, sets are listed, and keep their meaning in any company.
 */
export function mayWriteAny(alphabet: Alphabet): boolean {
  return subtractSets(Alphabet.unicode().symbols, alphabet.symbols).length === 0;
}

/** The symbols that a set lacks, if they are fewer than those it has and "any symbol" may be written. */
export function excludedFrom(set: SymbolSet, alphabet: Alphabet): SymbolSet | undefined {
  if (2 * setSize(set) <= alphabet.size && setSize(set) < Infinity) return undefined;
  return mayWriteAny(alphabet) ? subtractSets(alphabet.symbols, set) : undefined;
}

/** The symbols that a text with "any symbol" must still name, since a reader would not assume them. */
export function symbolsBeyondUnicode(alphabet: Alphabet): SymbolSet {
  return alphabet.isOpen ? [] : subtractSets(alphabet.symbols, Alphabet.unicode().symbols);
}

/** Whether a text that needs only the symbols on its edges should list the whole alphabet all the same. */
export function isWorthListing(alphabet: Alphabet): boolean {
  const hasControls: boolean = ["\0", "\n", "\r"].some((name) => alphabet.symbolOf(name) !== undefined);
  return alphabet.size <= LARGEST_LISTED_ALPHABET && !hasControls;
}

/** Passes a notice on to the writer's caller. */
export function tell({ onNotice }: WriteOptions, notice: Notice): void {
  onNotice?.(formatNotice(notice), notice);
}

/** Tells that "any symbol" was written for an open alphabet, which only JSON can record. */
export function noticeOpenAlphabet(alphabet: Alphabet, options: WriteOptions): void {
  const remedy = { option: "alphabet", value: "open", effect: "restores that when it is read" };
  if (alphabet.isOpen) tell(options, note("this format cannot say that the alphabet is open", remedy));
}

/** Throws a `LimitError`, before anything is listed, if the costs of the edges' labels come to over `maxEdges`. */
export function assertListable<B, M>(
  graph: Graph<B, M>,
  format: string,
  costOf: (label: B) => number,
  { maxEdges }: WriteOptions,
): void {
  const costs: number[] = graph.labels.map(costOf);
  let total: number = 0;
  for (let edge = 0; edge < graph.edgeCount; edge++) total += costs[graph.edgeLabel[edge]];
  if (total === Infinity) {
    const remedy = { option: "alphabet", effect: "gives a bounded one" };
    throw new InputError(`${format} must list every symbol of a set, and the alphabet is open`, {}, [remedy]);
  }
  assertWithinEdges(`${format} must list the symbols of each set, and a list of ${total}`, total, maxEdges);
}

/** The error for a symbol that a format has no way to write. */
export function unwritable(format: string, name: string): InputError {
  return new InputError(`${format} cannot write the symbol ${quoted(name)}: use JSON, or an alphabet without it`);
}
