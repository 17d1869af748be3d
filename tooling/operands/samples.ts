// The operands of the table. The five graphs all stand for the words AC and ACGT (the transducer copies them), so a
// function that understands one of them must give the answer that it gives for any other.
import { Alphabet, WordList, graphOf, type Graph, type LabelSet, type Word } from "@lbl/core";
import { iupac, type BaseMask } from "@lbl/iupac";
import { pairingSpecs, type Transducer } from "@lbl/pairing-specs";
import { wordLabels } from "@lbl/plain-labels";
import { parseExpression, thompson, type Expression } from "@lbl/regex-labels";
import { setSpecs, type Automaton, type SetSpec } from "@lbl/set-specs";

const TEXT: string = "AC|ACGT";

export const alphabet: Alphabet = Alphabet.of("ACGT");
export const specs: LabelSet<SetSpec, Word> = setSpecs(alphabet);
export const list: WordList = WordList.of(TEXT.split("|"), alphabet);
export const expression: Expression<SetSpec, Word> = parseExpression(specs, TEXT);
export const automaton: Automaton = thompson(expression);
export const transducer: Transducer = thompson(parseExpression(pairingSpecs(alphabet), "A/= C/= (G/= T/=)?"));
export const plugIn: Graph<BaseMask, Word> = thompson(parseExpression(iupac, TEXT));
export const noAlgebra: Graph<BaseMask, Word> = thompson(
  parseExpression({ ...iupac, name: "bases", algebra: undefined }, TEXT),
);
export const wordGraph: Graph<Word, Word> = graphOf(wordLabels(alphabet), {
  initial: [0],
  final: [1],
  edges: [0, 1].map((index) => [0, list.word(index), 1]),
});

/** What is tried in the place of every operand. */
export const SUBSTITUTES: Readonly<Record<string, unknown>> = {
  "an automaton": automaton,
  "a transducer": transducer,
  "a graph over words": wordGraph,
  "a plug-in graph": plugIn,
  "a plug-in graph without an algebra": noAlgebra,
  "an expression": expression,
  "a string": "AC",
  "a RegExp": /AC/,
  "a number": 2,
  undefined: undefined,
  "a plain object": {},
};

/** An operand of a good call, and the values that must give the same answer in its place. */
export class Operand {
  constructor(
    readonly values: readonly unknown[],
    /** Where substitutes are put: nowhere, in its place, or also in that of its items if it is an array. */
    readonly tried: "nowhere" | "whole" | "items too" = "items too",
  ) {}
}

/** The first value is that of the good call. The function understands the others too. */
export function either(...values: readonly unknown[]): Operand {
  return new Operand(values);
}

/** A label or an element of any label set. Any value may be one, so none is of the wrong kind. */
export function opaque(value: unknown): Operand {
  return new Operand([value], "nowhere");
}

/** An array of such values. */
export function elements(...values: readonly unknown[]): Operand {
  return new Operand([values], "whole");
}

/** Trailing options that the good call needs. */
export function options(value: object): Operand {
  return opaque(value);
}

/** The operands of a good call and, where results differ in form, the part of them that must agree. */
export type Row = readonly unknown[] & { readonly answerOf?: (result: never, ...operands: never[]) => unknown };

/** Rows by the names of their functions. */
export type Rows = Readonly<Record<string, Row>>;

/** A row whose results are compared by what `answerOf` makes of each, given the operands too. */
export function comparing(answerOf: Row["answerOf"], operands: readonly unknown[]): Row {
  return Object.assign([...operands], { answerOf });
}

/** The elements of a graph, up to four symbols long, by a plain walk. A pair of equal words counts as the word. */
function elementsOf(graph: Graph<unknown, unknown>): string[] {
  const { labelSet, labels, firstEdge, edgeLabel, edgeTarget } = graph;
  const sidesOf = (element: unknown): Word[] => {
    const items = element as Word | Word[];
    return Array.isArray(items[0]) ? (items as Word[]) : [items as Word];
  };
  const [seen, found] = [new Set<string>(), new Set<string>()];
  const pending = graph.initial.map((state): [number, unknown] => [state, labelSet.monoid.neutral]);
  for (const [state, element] of pending) {
    const key = JSON.stringify([state, element]);
    if (seen.has(key) || sidesOf(element).some((side) => side.length > 4)) continue;
    seen.add(key);
    if (graph.final[state] === 1) found.add([...new Set(sidesOf(element).map(String))].join("/"));
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      for (const next of labelSet.elements(labels[edgeLabel[edge]]))
        pending.push([edgeTarget[edge], labelSet.monoid.concat(element, next)]);
    }
  }
  return [...found].sort();
}

/** A result in a form that does not depend on its label set. */
export function meaningOf(result: unknown): unknown {
  if (typeof result === "function") return "a function";
  if (typeof result !== "object" || result === null) return result;
  if ("firstEdge" in result) return elementsOf(result as Graph<unknown, unknown>);
  if ("factory" in result) return elementsOf(thompson(result as Expression<unknown, unknown>));
  if (Symbol.iterator in result) return Array.from(result as Iterable<unknown>, meaningOf);
  const members = Object.entries(result).filter(([, value]) => value !== undefined);
  return Object.fromEntries(members.map(([key, value]) => [key, meaningOf(value)]));
}
