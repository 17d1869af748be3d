import {
  Budget,
  InputError,
  MismatchError,
  WordList,
  alphabetOf,
  trim,
  type Alphabet,
  type BudgetOptions,
} from "@lbl/core";
import { assertGraphOver, describeOperand } from "@lbl/core/internal";
import { image, inputRestriction, range } from "@lbl/pairing-specs";
import { product } from "@lbl/product";
import { detects, isChannel, isImplicit, type Channel, type Language, type Relation } from "@lbl/properties";
import { automatonOf, lazyRelation, namesDigits, needsTwins } from "@lbl/properties/internal";
import {
  allWords,
  countWords,
  determinize,
  fromWord,
  isFiniteLanguage,
  minimize,
  words,
  type Automaton,
} from "@lbl/set-specs";
import { RuleScheme } from "../scheme.js";
import { linearShare } from "./linear-share.js";
import { PairCounter } from "./pair-counter.js";
import { SlipCounter, rewritesOf } from "./slips.js";
import type { Share } from "./types.js";

/** A linear checksum's automaton is counted rather than its patterns if it has at most this many registers. */
const FEW_REGISTERS: number = 32;

function notFinite(): InputError {
  return new InputError("a share is counted over all words, so the language must be finite; give it a length");
}

/** The share of any relation, by the general count. The automaton is deterministic and finite. */
export function generalShare(automaton: Automaton, relation: Relation, budget: Budget, total?: bigint): Share {
  const alphabet = alphabetOf(automaton);
  // A channel's outputs end by themselves, but a transducer might write on and on along a path that leads nowhere.
  const outputs = isChannel(relation)
    ? allWords(alphabet)
    : trim(determinize(image(relation, automaton, { budget }), { budget }));
  if (!isChannel(relation) && !isFiniteLanguage(outputs)) {
    throw new InputError("the relation gives a word endlessly many outputs, so they have no share");
  }
  const counter = new PairCounter(relation, alphabet, [automaton, outputs], budget);
  return { undetected: counter.count(automaton, automaton), total: total ?? counter.count(automaton, outputs) };
}

/**
 * The errors of a list, word by word, which beats following its many beginnings against all outputs at once. The
 * channel treats all symbols alike, so words that differ only in their symbols' names have equally many.
 */
function errorsOfWords(automaton: Automaton, channel: Channel, alphabet: Alphabet, budget: Budget): bigint | undefined {
  const byShape = new Map<string, bigint | undefined>();
  let total = 0n;
  for (const word of words(automaton, { budget })) {
    const symbols = [...new Set(word)];
    const shape = word.map((symbol) => symbols.indexOf(symbol)).join();
    if (!byShape.has(shape)) {
      const own = { budget: budget.renewed() };
      const transducer = lazyRelation(channel, alphabet, symbols);
      byShape.set(
        shape,
        countWords(range(product(inputRestriction(alphabet), transducer, fromWord(word, alphabet), own)), own),
      );
      budget.step(own.budget.states);
    }
    const outputs = byShape.get(shape);
    if (outputs === undefined) return undefined;
    total += outputs - 1n;
  }
  return total;
}

/** Counts the shares of one language, and builds what they need of it only once. */
export function shareCounter(language: Language, budget: Budget): (relation: Relation) => Share {
  const scheme = language instanceof RuleScheme ? language : undefined;
  if (scheme?.lengths.longest === Infinity) throw notFinite();
  let minimal: Automaton | undefined;
  let slips: SlipCounter | undefined;
  return (relation) => {
    const isWide = scheme && scheme.symbols.length ** scheme.checkLength > FEW_REGISTERS && !scheme.alphabet.isOpen;
    const quick = isWide && scheme.linear && linearShare(scheme.linear, relation, budget);
    if (quick) return quick;
    if (!minimal) {
      const automaton = automatonOf(language, { budget });
      if (!isFiniteLanguage(automaton)) throw notFinite();
      minimal = language instanceof WordList ? automaton : trim(minimize(automaton, { budget }));
    }
    const alphabet = alphabetOf(minimal);
    if (language instanceof WordList) {
      const isByWord = isChannel(relation) && !needsTwins(relation) && !namesDigits(relation) && shifts(relation);
      return generalShare(
        minimal,
        relation,
        budget,
        isByWord ? errorsOfWords(minimal, relation, alphabet, budget) : undefined,
      );
    }
    const rewrites = rewritesOf(relation, alphabet);
    if (rewrites) slips ??= SlipCounter.of(minimal, alphabet, budget);
    return rewrites && slips ? slips.count(rewrites) : generalShare(minimal, relation, budget);
  };
}

function shifts({ patterns }: Channel): boolean {
  return patterns.some(({ kind }) => ["ins", "del", "indel", "edit", "osa"].includes(kind));
}

/**
 * Of all pairs of a word of a finite language and a different output of it, how many have the output in the language.
 * It counts paths, so the number of words does not matter. A string names a channel, and a repeated entry is one word.
 * Throws an `InputError` if the words or their outputs are endlessly many.
 */
export function undetectedShare(
  language: Language,
  relation: Relation | string,
  { budget = new Budget() }: BudgetOptions = {},
): Share {
  if (!(language instanceof WordList) && !isImplicit(language))
    assertGraphOver("undetectedShare", language, "set-specs");
  const property = detects(relation);
  if (property.kind !== "detects") throw new MismatchError("undetectedShare", "a relation", describeOperand(relation));
  return shareCounter(language, budget)(property.relation);
}

/** A share as a percentage of three figures, such as `2.22%` or `9.31e-8%`. Only none is `0%`, and only all `100%`. */
export function formatShare({ undetected, total }: Share): string {
  if (undetected === 0n) return "0%";
  if (undetected === total) return "100%";
  const scale = String(total).length - String(undetected).length + 20;
  const [figures, exponent] = Number((undetected * 10n ** BigInt(scale)) / total)
    .toExponential(2)
    .split("e");
  const power = Number(exponent) + 2 - scale;
  if (power < -4) return `${figures}e${power}%`;
  return power === 2 ? ">99.9%" : `${Number(`${figures}e${power}`).toPrecision(3)}%`;
}
