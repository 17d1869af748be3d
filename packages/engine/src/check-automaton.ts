import { Budget, LblError, alphabetOf, type Alphabet, type BudgetOptions, type Decision, type Word } from "@lbl/core";
import { inputRestriction, range } from "@lbl/pairing-specs";
import { product } from "@lbl/product";
import {
  propertyTransducer,
  type PairProperty,
  type PairWitness,
  type Property,
  type Relation,
  type Witness,
} from "@lbl/properties";
import {
  involutionImage,
  involutionOn,
  lazyConfusion,
  lazyReception,
  lazyRelation,
  lazyView,
  setsOfRelation,
  type LazyTransducer,
} from "@lbl/properties/internal";
import { fromWord, intersect, shortestWord, type Automaton } from "@lbl/set-specs";
import { checkDecodable } from "./ambiguity.js";
import { Arena } from "./arena.js";
import { hasOneLength } from "./letter-automaton.js";
import { findInNarrowPart } from "./narrow-part.js";
import { findRelatedWords } from "./pair-search.js";

/** A shortest word that both words can be received as. There must be one. */
function commonOutput(
  words: readonly [Word, Word],
  reception: LazyTransducer,
  alphabet: Alphabet,
  budget: Budget,
): Word {
  const [first, second] = words.map((word) =>
    range(product(inputRestriction(alphabet), reception, fromWord(word, alphabet), { budget })),
  );
  const received: Word | undefined = shortestWord(intersect(first, second, { budget }), { budget });
  if (received) return received;
  throw new LblError("internal error: two words that can be confused have no output in common");
}

function findConfusion(automaton: Automaton, relation: Relation, budget: Budget): PairWitness | undefined {
  const alphabet: Alphabet = alphabetOf(automaton);
  const arena: Arena = new Arena(automaton, automaton, setsOfRelation(relation), budget);
  const { remembered } = arena;
  // An error that is not even detected is the plainer witness, and far cheaper to find.
  const undetected: [Word, Word] | undefined = findRelatedWords(
    arena,
    lazyRelation(relation, alphabet, remembered),
    "different",
  );
  if (undetected) return { words: undetected, received: undetected[1] };
  const words: [Word, Word] | undefined = findRelatedWords(
    arena,
    lazyConfusion(relation, alphabet, remembered, budget),
    "different",
  );
  return (
    words && { words, received: commonOutput(words, lazyReception(relation, alphabet, remembered), alphabet, budget) }
  );
}

function findViolation(automaton: Automaton, property: PairProperty, budget: Budget): PairWitness | undefined {
  const alphabet: Alphabet = alphabetOf(automaton);
  switch (property.kind) {
    case "class":
    case "trajectory": {
      // These relations shorten every word, so words of one length are safe, and otherwise any related pair will do.
      const arena: Arena = new Arena(automaton, automaton, [], budget);
      if (hasOneLength(arena.input)) return undefined;
      const words: [Word, Word] | undefined = findRelatedWords(
        arena,
        lazyView(propertyTransducer(property, alphabet)),
        "any",
      );
      return words && { words };
    }
    case "detects": {
      const arena: Arena = new Arena(automaton, automaton, setsOfRelation(property.relation), budget);
      const words: [Word, Word] | undefined = findRelatedWords(
        arena,
        lazyRelation(property.relation, alphabet, arena.remembered),
        "different",
      );
      return words && { words };
    }
    case "corrects":
      return findConfusion(automaton, property.relation, budget);
    case "theta": {
      const arena: Arena = new Arena(
        automaton,
        involutionImage(property.theta, automaton),
        setsOfRelation(property.relation),
        budget,
      );
      const words: [Word, Word] | undefined = findRelatedWords(
        arena,
        lazyRelation(property.relation, alphabet, arena.remembered),
        "any",
      );
      return words && { words: [words[0], involutionOn(property.theta, alphabet)(words[1])], received: words[1] };
    }
  }
}

/** The general engine: any property, on any automaton. The fast paths for lists are tested against it. */
export function checkAutomaton(
  automaton: Automaton,
  property: Property,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<Witness> {
  if (property.kind === "uniquely-decodable") return checkDecodable(automaton, budget);
  const witness: PairWitness | undefined =
    findInNarrowPart(automaton, budget, (part, own) => findViolation(part, property, own)) ??
    findViolation(automaton, property, budget);
  return witness ? { holds: false, witness } : { holds: true };
}
