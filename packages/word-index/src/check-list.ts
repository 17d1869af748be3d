import { Budget, type BudgetOptions, type Decision, type WordList } from "@lbl/core";
import { isChannel, type Property, type Witness } from "@lbl/properties";
import { assertProperty } from "@lbl/properties/internal";
import { checkDecodable } from "./code-classes/decodability.js";
import { assertList } from "./operands.js";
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
  assertList(list, "checkList");
  assertProperty("checkList", property);
  if (property.kind === "uniquely-decodable") return checkDecodable(list, budget);
  if ("relation" in property && !isChannel(property.relation)) return undefined;
  const decision = checkFields({ fields: [list] }, property, { budget });
  if (decision.holds) return decision;
  const { words, received } = decision.witness;
  return { holds: false, witness: received ? { words, received } : { words } };
}
