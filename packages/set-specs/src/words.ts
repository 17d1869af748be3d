import { removeEpsilon } from "@lbl/automata";
import { SubsetSpace, intervalOf } from "@lbl/automata/internal";
import { Budget, alphabetOf, trim, type BudgetOptions, type SymbolSet, type Word } from "@lbl/core";
import { WordLengths } from "./lengths.js";
import { symbolRegions, type SymbolRegions } from "./regions.js";
import { assertAutomaton, type Automaton, type SetSpec } from "./set-spec.js";

type Subsets = SubsetSpace<SetSpec, Word, SymbolSet, ReturnType<SymbolRegions["partition"]>>;

/** The words of one length, in order. Every step leads to a word, so the search never meets a dead end. */
function* wordsOfLength(space: Subsets, lengths: WordLengths, length: number, budget: Budget): Generator<Word> {
  const word: number[] = [];
  /** The subset after each prefix of the word. */
  const subsets = [space.start];
  const canFinish = (subset: number, remaining: number): boolean =>
    space.members(subset).some((state) => lengths.has(state, remaining));
  /** Appends the least symbol from `least` on after which the word can be finished, if there is one. */
  const extend = (least: number): boolean => {
    const { partition, targets } = space.movesOf(subsets[word.length]);
    const { bounds, classAt } = partition;
    for (let interval = intervalOf(bounds, least); interval < bounds.length; interval++) {
      budget.step();
      const target = targets[classAt[interval]];
      if (!canFinish(target, length - word.length - 1)) continue;
      word.push(Math.max(least, bounds[interval - 1]));
      subsets[word.length] = target;
      return true;
    }
    return false;
  };

  budget.step();
  if (!canFinish(space.start, length)) return;
  for (let least = 0; ;) {
    if (word.length === length) {
      yield word.slice();
    } else if (extend(least)) {
      least = 0;
      continue;
    }
    const last = word.pop();
    if (last === undefined) return;
    least = last + 1;
  }
}

function* wordsInOrder(automaton: Automaton, budget: Budget): Generator<Word, void> {
  const regions = symbolRegions(automaton.labelSet, alphabetOf(automaton), budget);
  const space = new SubsetSpace(removeEpsilon(trim(automaton), { budget }), regions, budget);
  const lengths = new WordLengths(space.automaton, budget);
  const starts = space.members(space.start);
  const shortest = starts.reduce((least, state) => Math.min(least, lengths.shortest[state]), Infinity);
  const longest = starts.reduce((most, state) => Math.max(most, lengths.longest[state]), 0);
  for (let length = shortest; length <= longest; length++) yield* wordsOfLength(space, lengths, length, budget);
}

/**
 * Each word once: the shortest first, and those of one length in the order of their symbols. Words are made as they
 * are asked for, so there may be endlessly many, and only the subsets that they pass through are determinised.
 */
export function words(automaton: Automaton, { budget = new Budget() }: BudgetOptions = {}): Generator<Word, void> {
  assertAutomaton("words", automaton);
  return wordsInOrder(automaton, budget);
}
