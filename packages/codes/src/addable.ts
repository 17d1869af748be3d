import {
  alphabetOf,
  concatenate,
  graphOf,
  mapLabels,
  star,
  union,
  type Alphabet,
  type Budget,
  type Decision,
  type SymbolSet,
  type Word,
} from "@lbl/core";
import { check } from "@lbl/decide";
import { checkAutomaton } from "@lbl/engine";
import { anyPair, identityOn, image, invert, type Transducer } from "@lbl/pairing-specs";
import { detects, isChannel, propertyTransducer, type AnyLanguage, type Property, type Witness } from "@lbl/properties";
import { involutionImage } from "@lbl/properties/internal";
import { EPSILON, allWords, fromWord, type Automaton } from "@lbl/set-specs";

/** A property that a language was expected to have, and what breaks it. */
export interface BrokenProperty<W = Word> {
  /** Its index among the properties given. */
  readonly index: number;
  /** What breaks it. */
  readonly witness: Witness<W>;
}

/** The first of the properties that the language lacks. */
export function firstBroken(
  language: AnyLanguage,
  properties: readonly Property[],
  budget: Budget,
): BrokenProperty | undefined {
  for (const [index, property] of properties.entries()) {
    const decision: Decision<Witness> = check(language, property, { budget });
    if (!decision.holds) return { index, witness: decision.witness };
  }
  return undefined;
}

/** The words that are left when a word of `border` is cut from each end of a word of `whole`. */
export function innerParts(whole: Automaton, border: Automaton, budget: Budget): Automaton {
  const keeping: Transducer = identityOn(allWords(alphabetOf(whole)));
  const cutting: Transducer = mapLabels(border, keeping.labelSet, (label) => [anyPair(label, EPSILON)]);
  return image(concatenate(cutting, keeping, cutting), whole, { budget });
}

/** To detect a union of channels is to detect each of them. */
function demandsOf(property: Property): Property[] {
  if (property.kind !== "detects" || !isChannel(property.relation)) return [property];
  return property.relation.patterns.map((pattern) => detects({ patterns: [pattern] }));
}

function clashing(automaton: Automaton, property: Property, budget: Budget, remembered: SymbolSet): Automaton {
  // If x w y is a message for messages x and y, then adding w gives it a second parse.
  if (property.kind === "uniquely-decodable") return innerParts(star(automaton), star(automaton), budget);
  const transducer: Transducer = propertyTransducer(property, alphabetOf(automaton), { budget, remembered });
  // Confusion is symmetric, so its inverse adds nothing.
  if (property.kind === "corrects") return image(transducer, automaton, { budget });
  const mirrored = (words: Automaton): Automaton =>
    property.kind === "theta" ? involutionImage(property.theta, words) : words;
  return union(
    mirrored(image(transducer, automaton, { budget })),
    image(invert(transducer), mirrored(automaton), { budget }),
  );
}

/** Which words can be added to a language that has some properties, so that it keeps them. */
export interface Additions {
  /** Words that cannot be added: those of the language, and those that clash with one of them. */
  readonly excluded: Automaton;
  /** The same for each property alone, and each channel of a union that is to be detected. */
  readonly excludedByEach: readonly Automaton[];
  /** Absent if every other word can be added. Otherwise it decides for a word that is not excluded. */
  readonly confirm: ((word: Word) => boolean) | undefined;
}

/** Whether a word may break the property by a clash with itself, which no automaton can describe. */
export function clashesWithItself({ kind }: Property): boolean {
  return kind === "uniquely-decodable" || kind === "theta";
}

/** The additions to a language. They are right for the words over `symbols`, which has some of each kind of symbol. */
export function additionsTo(
  automaton: Automaton,
  properties: readonly Property[],
  symbols: SymbolSet,
  budget: Budget,
): Additions {
  const alphabet: Alphabet = alphabetOf(automaton);
  const nothing: Automaton = graphOf(automaton.labelSet, { initial: [], final: [], edges: [] });
  const clashes: Automaton[] = properties
    .flatMap(demandsOf)
    .map((property) => clashing(automaton, property, budget, symbols));
  const selfClashing: Property[] = properties.filter(clashesWithItself);
  const confirm = (word: Word): boolean =>
    selfClashing.every((property) => {
      const others: Automaton = property.kind === "theta" ? nothing : automaton;
      return checkAutomaton(union(others, fromWord(word, alphabet)), property, { budget }).holds;
    });
  return {
    excluded: union(automaton, ...clashes),
    excludedByEach: clashes.map((words) => union(automaton, words)),
    confirm: selfClashing.length > 0 ? confirm : undefined,
  };
}
