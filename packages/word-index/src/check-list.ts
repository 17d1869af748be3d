import { Budget, type BudgetOptions, type Decision, type WordList } from "@lbl/core";
import { isChannel, type Property, type Witness } from "@lbl/properties";
import { checkDecodable } from "./parts/decodability.js";
import type { Violation } from "./tally.js";
import { checkFields } from "./violations.js";

/**
 * Decides a property of a list without its automaton. Gives `undefined` for users' transducers, where no index applies
 * and the general engine does better.
 */
export function checkList(
  list: WordList,
  property: Property,
  { budget = new Budget() }: BudgetOptions = {},
): Decision<Witness> | undefined {
  if (property.kind === "uniquely-decodable") return checkDecodable(list, budget);
  if ("relation" in property && !isChannel(property.relation)) return undefined;
  const decision: Decision<Violation> = checkFields({ fields: [list] }, property, { budget });
  if (decision.holds) return decision;
  const { words, received } = decision.witness;
  return { holds: false, witness: received ? { words, received } : { words } };
}
