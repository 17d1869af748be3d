import { BudgetError, mapLabels, type Budget } from "@lbl/core";
import { EPSILON, type Automaton, type SetSpec } from "@lbl/set-specs";

/** An automaton with fewer labels than this is searched whole at once. */
const FEWEST_LABELS: number = 256;
const LABELS_KEPT: number = 32;
/** The most of the budget's remaining states, and the most states at all, that the attempt may use. */
const SHARE_OF_BUDGET: number = 1 / 16;
const MOST_STATES: number = 100_000;

/**
 * Briefly looks for a witness among the words that use only the first few labels of a wide automaton.
 * Two words that break a property do so in any language that holds them, and a scheme that fails mostly fails on a few
 * symbols too, which saves preparing millions of edges. Finding nothing here proves nothing.
 */
export function findInNarrowPart<W>(
  automaton: Automaton,
  budget: Budget,
  find: (part: Automaton, budget: Budget) => W | undefined,
): W | undefined {
  if (automaton.labels.length < FEWEST_LABELS) return undefined;
  const kept: Set<SetSpec> = new Set([EPSILON, ...automaton.labels.slice(0, LABELS_KEPT)]);
  const part: Automaton = mapLabels(automaton, automaton.labelSet, (label) => (kept.has(label) ? [label] : []));
  const own: Budget = budget.renewed({
    maxStates: Math.min(MOST_STATES, SHARE_OF_BUDGET * (budget.maxStates - budget.states)),
  });
  try {
    return find(part, own);
  } catch (error) {
    if (error instanceof BudgetError && error.reason === "states") return undefined;
    throw error;
  } finally {
    budget.addStates(own.states);
  }
}
