import { TripleTable, type Budget, type Decision, type Word } from "@lbl/core";
import { NO_NODE, Trail } from "@lbl/core/internal";
import type { AmbiguityWitness } from "@lbl/properties";
import type { Automaton } from "@lbl/set-specs";
import { PreparedLanguages } from "./prepared-languages.js";
import { someEqualLetters } from "./letter-automaton.js";

/** What the trail notes: the letter read, and the cuts made before it. */
const [LETTER, CUTS] = [0, 1];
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
  const languages = new PreparedLanguages(automaton, automaton, [], budget);
  const edges: PreparedLanguages["input"] = languages.input;
  const { initial, final } = edges;
  if (initial.some((state) => final[state] === 1))
    return { holds: false, witness: { word: [], parses: [[[]], [[], []]] } };

  const nodes = new TripleTable();
  const trail = new Trail(2);
  let [source, cuts] = [NO_NODE, 0];
  const arrive = (letter: number, p: number, q: number): boolean => {
    budget.step();
    const phase = cuts !== 0 || (source >= 0 && nodes.first(source) === APART) ? APART : TOGETHER;
    if (nodes.intern(phase, p, q) < trail.size) return false;
    budget.addStates();
    trail.add(source, letter, cuts);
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
    if (isFound) return { holds: false, witness: witnessOf(languages, trail, nodes.size - 1) };
  }
  return { holds: true };
}

function witnessOf(languages: PreparedLanguages, trail: Trail, last: number): AmbiguityWitness {
  const path = trail.pathTo(last).slice(1);
  const word = languages.wordOf(trail.spell(path, LETTER));
  const parse = (cut: number): Word[] => {
    const starts: number[] = [0, ...path.flatMap((node, place) => (trail.noteOf(node, CUTS) === cut ? [place] : []))];
    return starts.map((start, i) => word.slice(start, starts[i + 1]));
  };
  return { word, parses: [parse(FIRST_CUTS), parse(SECOND_CUTS)] };
}
