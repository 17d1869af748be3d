import { mapLabels, symbolSetOf, trim, union, type Decision, type Graph, type Word } from "@lbl/core";
import { check, type PairProperty, type PairWitness } from "@lbl/independence";
import { product } from "@lbl/product";
import { derivativeGraph, parseExpression } from "@lbl/regex-labels";
import { EPSILON, setSpecs, type Automaton } from "@lbl/set-specs";
import { DNA, basesOf, iupac, iupacIntersection, type Mask } from "./iupac.js";

/** The sequences that a degenerate primer matches. It is an expression over IUPAC codes, such as `GTGYCAN{2,4}`. */
export function primer(text: string): Graph<Mask, Word> {
  return derivativeGraph(parseExpression(iupac, text));
}

/** The sequences that both primers match. */
export function sharedSequences(first: string, second: string): Graph<Mask, Word> {
  return trim(product(iupacIntersection, primer(first), primer(second)));
}

/** The same graph with set specs, label for label, so that no degenerate position is multiplied out. */
function withSetSpecs(graph: Graph<Mask, Word>): Automaton {
  return mapLabels(graph, setSpecs(DNA), (mask) => [mask === iupac.neutral ? EPSILON : symbolSetOf(basesOf(mask))]);
}

/** Whether all the sequences of a pool of primers, taken as one language, have a property. */
export function checkPool(pool: readonly [string, ...string[]], property: PairProperty): Decision<PairWitness> {
  const [first, ...others] = pool.map(primer);
  return check(withSetSpecs(union(first, ...others)), property);
}
