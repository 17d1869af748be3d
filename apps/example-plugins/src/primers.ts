import { intersect } from "@lbl/automata";
import { trim, type Decision, type Graph, type Word } from "@lbl/core";
import { checkEntries, type EntryWitness, type PairProperty } from "@lbl/independence";
import { iupac, type BaseMask } from "@lbl/iupac";
import { derivativeGraph, parseExpression } from "@lbl/regex-labels";

/** The sequences that a degenerate primer matches. It is an expression over IUPAC codes, such as `GTGYCAN{2,4}`. */
export function primer(text: string): Graph<BaseMask, Word> {
  return derivativeGraph(parseExpression(iupac, text));
}

/** The sequences that both primers match. */
export function sharedSequences(first: string, second: string): Graph<BaseMask, Word> {
  return trim(intersect(primer(first), primer(second)));
}

/** Whether the primers of a pool can be told apart. The variants of one primer are not held against each other. */
export function checkPool(pool: readonly string[], property: PairProperty): Decision<EntryWitness<Word>> {
  return checkEntries({ labelSet: iupac, entries: pool }, property);
}
