import { checkEmpty, type BudgetOptions, type Decision, type Graph, type LanguageGraph } from "@lbl/core";
import type { WordWitness } from "./inclusion.js";
import { intersect, twoOverGenerators } from "./intersect.js";

/** Whether no word is accepted by both automata, with a shortest word that is. It costs their product. */
export function checkDisjoint<B, M>(
  a: LanguageGraph<B, M>,
  b: Graph<B, M>,
  options: BudgetOptions = {},
): Decision<WordWitness<M>> {
  twoOverGenerators<B, M>("checkDisjoint", a, b);
  const emptiness = checkEmpty(intersect<B, M>(a, b, options), options);
  return emptiness.holds ? emptiness : { holds: false, witness: { word: emptiness.witness.element } };
}
