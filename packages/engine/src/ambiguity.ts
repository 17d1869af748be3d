import { IntList, TripleTable, type Budget, type Decision, type Word } from "@lbl/core";
import type { AmbiguityWitness } from "@lbl/properties";
import type { Automaton } from "@lbl/set-specs";
import { Arena } from "./arena.js";
import { someEqualLetters } from "./letter-automaton.js";

const TOGETHER: number = 0;
const APART: number = 1;
/** The bits that say which of the two parses began a new word before a letter. */
const FIRST_CUTS: number = 1;
const SECOND_CUTS: number = 2;

/**
 * Whether no word has two parses into words of the language, with a shortest one that has.
 *
 * Two runs read the same word breadth first. In a shortest ambiguous word the parses differ in their first word, so
 * the runs stay in that word together until the first begins a new word and the second does not. Parses are told
 * apart by where they cut, never by their states, so an ambiguous automaton raises no false alarm. O(|δ|²).
 */
export function checkDecodable(automaton: Automaton, budget: Budget): Decision<AmbiguityWitness> {
  const arena: Arena = new Arena(automaton, automaton, [], budget);
  const edges: Arena["input"] = arena.input;
  const { initial, final } = edges;
  if (initial.some((state) => final[state] === 1))
    return { holds: false, witness: { word: [], parses: [[[]], [[], []]] } };

  const nodes: TripleTable = new TripleTable();
  /** Three entries a node: its parent, the letter read and the cuts made before it. */
  const arrivals: IntList = new IntList();
  let [source, cuts] = [-1, 0];
  const arrive = (letter: number, p: number, q: number): boolean => {
    budget.step();
    const phase: number = cuts !== 0 || (source >= 0 && nodes.first(source) === APART) ? APART : TOGETHER;
    if (3 * nodes.intern(phase, p, q) < arrivals.length) return false;
    budget.addStates();
    for (const entry of [source, letter, cuts]) arrivals.push(entry);
    return phase === APART && final[p] === 1 && final[q] === 1;
  };
  const read = (cutsMade: number, firsts: readonly number[], seconds: readonly number[]): boolean => {
    cuts = cutsMade;
    return firsts.some((p) => seconds.some((q) => someEqualLetters(edges, p, edges, q, arrive)));
  };

  for (const p of initial) for (const q of initial) arrive(-1, p, q);
  for (source = 0; source < nodes.size; source++) {
    const [isApart, p, q] = [nodes.first(source) === APART, nodes.second(source), nodes.third(source)];
    // Both never cut at once: that would have ended a shorter ambiguous word.
    const isFound: boolean =
      read(0, [p], [q]) ||
      (final[p] === 1 && read(FIRST_CUTS, initial, [q])) ||
      (isApart && final[q] === 1 && read(SECOND_CUTS, [p], initial));
    if (isFound) return { holds: false, witness: witnessOf(arena, arrivals.items, nodes.size - 1) };
  }
  return { holds: true };
}

function witnessOf(arena: Arena, arrivals: Int32Array, last: number): AmbiguityWitness {
  const path: number[] = [];
  for (let node = last; arrivals[3 * node] >= 0; node = arrivals[3 * node]) path.push(node);
  path.reverse();
  const word: Word = arena.wordOf(path.map((node) => arrivals[3 * node + 1]));
  const parse = (cut: number): Word[] => {
    const starts: number[] = [0, ...path.flatMap((node, place) => (arrivals[3 * node + 2] === cut ? [place] : []))];
    return starts.map((start, i) => word.slice(start, starts[i + 1]));
  };
  return { word, parses: [parse(FIRST_CUTS), parse(SECOND_CUTS)] };
}
