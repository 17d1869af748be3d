// A relation read backwards, from what was received to what was sent. The general paths of decoding share it.
import {
  hasSymbol,
  sameSet,
  setSize,
  subtractSets,
  symbolsOf,
  type Alphabet,
  type Budget,
  type Edge,
  type SymbolSet,
} from "@lbl/core";
import { Representatives } from "@lbl/engine/internal";
import type { PairingSpec } from "@lbl/pairing-specs";
import { isChannel, type Channel, type Relation } from "@lbl/properties";
import { lazyReception, needsTwins, remembersSymbols, takesCount } from "@lbl/properties/internal";
import { EPSILON, type SetSpec } from "@lbl/set-specs";

/** A move of the relation: what it reads, and the state after it. */
export interface Source {
  readonly input: SetSpec;
  readonly target: number;
}

/** The moves of a relation, by what they write. */
export interface Reception {
  readonly initial: readonly number[];
  isFinal(state: number): boolean;
  /** The moves that write a symbol, or that write nothing if there is none. */
  writing(state: number, symbol?: number): readonly Source[];
}

/** Up to this many symbols, one transducer remembers them all and serves every received word. */
const SMALL_ALPHABET: number = 64;
const MOST_CACHED_MOVES: number = 1 << 16;
const [NOTHING, OUTSIDE] = [-1, -2];

/** What a label reads to write a symbol of the alphabet. */
function inputFor({ kind, input, output }: PairingSpec, symbol: number): SetSpec {
  if (output === EPSILON || !hasSymbol(output, symbol)) return [];
  if (kind === "copy") return [symbol, symbol + 1];
  return kind === "any" ? input : subtractSets(input, [symbol, symbol + 1]);
}

/**
 * What a label reads to write a symbol outside the alphabet. Such a symbol never arrives intact. In a channel it is
 * substituted or inserted; a transducer may have written it by any move that changes something.
 */
function inputForForeign({ kind, input, output }: PairingSpec, everything: SymbolSet | undefined): SetSpec {
  if (kind === "copy" || output === EPSILON || (everything && !sameSet(output, everything))) return [];
  return input !== EPSILON && setSize(output) === 1 ? subtractSets(input, output) : input;
}

function receptionOf(relation: Relation, alphabet: Alphabet, remembered: readonly number[]): Reception {
  const lazy = lazyReception(relation, alphabet, remembered);
  const everything = isChannel(relation) ? alphabet.symbols : undefined;
  const cache = new Map<number, Map<number, Source[]>>();
  let cached = 0;
  const sourceOf = ({ label, target }: Edge<PairingSpec>, key: number): Source[] => {
    if (key === NOTHING) return label.output === EPSILON ? [{ input: label.input, target }] : [];
    const input = key === OUTSIDE ? inputForForeign(label, everything) : inputFor(label, key);
    return input === EPSILON || input.length > 0 ? [{ input, target }] : [];
  };
  return {
    initial: lazy.initial,
    isFinal: (state) => lazy.isFinal(state),
    writing(state, symbol) {
      const key = symbol === undefined ? NOTHING : alphabet.has(symbol) ? symbol : OUTSIDE;
      const known = cache.get(state)?.get(key);
      if (known) return known;
      if (++cached % MOST_CACHED_MOVES === 0) cache.clear();
      const sources = [...lazy.edgesFrom(state)].flatMap((edge) => sourceOf(edge, key));
      cache.set(state, (cache.get(state) ?? new Map<number, Source[]>()).set(key, sources));
      return sources;
    },
  };
}

/**
 * Gives the reception that serves a received word. `sets` are the labels of the code. A swap keeps its symbols, but a
 * twin error may have replaced any, so `spares` symbols are remembered of each kind that those labels tell apart.
 */
export function receptions(
  relation: Relation,
  alphabet: Alphabet,
  sets: () => SymbolSet[],
  spares: number,
  budget: Budget,
): (received: Iterable<number>) => Reception {
  const remembers = isChannel(relation) && remembersSymbols(relation);
  if (!remembers || alphabet.size <= SMALL_ALPHABET) {
    const reception = receptionOf(relation, alphabet, remembers ? [...symbolsOf(alphabet.symbols)] : []);
    return () => reception;
  }
  const lost = needsTwins(relation) ? [...new Representatives(alphabet, sets(), budget, spares).symbols] : [];
  return (received) =>
    receptionOf(
      relation,
      alphabet,
      [...new Set([...received, ...lost])].filter((symbol) => alphabet.has(symbol)),
    );
}

/** The part of a channel that makes at most so many errors. A burst is as many errors as it is long. */
export function withAtMost({ patterns }: Channel, errors: number): Channel {
  if (errors > 0) return { patterns: patterns.map(({ kind, count }) => ({ kind, count: Math.min(count, errors) })) };
  return { patterns: patterns.map(({ kind }) => ({ kind: takesCount(kind) ? kind : "sub", count: 0 })) };
}
