import { InputError, alphabetOf, finalStates, setSize, symbolsOf, type Alphabet } from "@lbl/core";
import { EPSILON, removeEpsilon, type Automaton } from "@lbl/set-specs";
import { isTransducer, type Machine } from "../sides.js";
import { TextBuilder } from "../text-builder.js";
import type { WriteOptions } from "../write-options.js";
import { assertListable, unwritable } from "../written-sets.js";
import { GRAIL_EPSILON, GRAIL_MARKS } from "./read.js";

function nameText(name: string): string {
  if (/[ \t\r\n\0]/.test(name) || name === GRAIL_EPSILON || GRAIL_MARKS.includes(name)) throw unwritable("Grail", name);
  return name;
}

/** An automaton as Grail text, which has neither sets nor empty moves. */
export function writeGrail(machine: Machine, options: WriteOptions): string {
  if (isTransducer(machine)) throw new InputError("Grail has no transducers: use JSON, FAdo or AT&T");
  const automaton: Automaton = machine.labels.includes(EPSILON) ? removeEpsilon(machine, options) : machine;
  const { firstEdge, edgeLabel, edgeTarget } = automaton;
  const alphabet: Alphabet = alphabetOf(automaton);
  assertListable(automaton, "Grail", (spec) => (spec === EPSILON ? 0 : setSize(spec)), options);
  const names: string[][] = automaton.labels.map((spec) =>
    spec === EPSILON ? [] : Array.from(symbolsOf(spec), (symbol) => nameText(alphabet.nameOf(symbol))),
  );

  const text: TextBuilder = new TextBuilder(options.budget);
  // A text needs a start, so an automaton that has none gets a new state that leads nowhere.
  const starts: readonly number[] = automaton.initial.length > 0 ? automaton.initial : [automaton.stateCount];
  for (const state of starts) text.addLine(`(START) |- ${state}`);
  for (let state = 0; state < automaton.stateCount; state++) {
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      for (const name of names[edgeLabel[edge]]) text.addLine(`${state} ${name} ${edgeTarget[edge]}`);
    }
  }
  for (const state of finalStates(automaton)) text.addLine(`${state} -| (FINAL)`);
  return text.toString();
}
