import { alphabetOf, type Alphabet, type SymbolSet } from "@lbl/core";
import type { PairingSpec, Transducer } from "@lbl/pairing-specs";
import { EPSILON, type Automaton, type SetSpec } from "@lbl/set-specs";
import type { MachineDocument } from "./document.js";

/** A graph of set specs or of pairing specs. */
export type Machine = Automaton | Transducer;

/** Whether a machine's labels are pairing specs. */
export function isTransducer(machine: Machine): machine is Transducer {
  return machine.labelSet.name === "pairing-specs";
}

/** The alphabet of either kind of machine. */
export function alphabetOfMachine(machine: Machine): Alphabet {
  return alphabetOf<unknown, unknown>(machine);
}

/** The graph of a document. */
export function machineOf(document: MachineDocument): Machine {
  return document.kind === "automaton" ? document.automaton : document.transducer;
}

/** The sets of symbols on the sides of some labels. */
export function setsIn(labels: readonly (SetSpec | PairingSpec)[]): SymbolSet[] {
  const sidesOf = (label: SetSpec | PairingSpec): SetSpec[] =>
    label !== EPSILON && "kind" in label ? [label.input, label.output] : [label];
  return [...new Set(labels.flatMap(sidesOf))].filter((side) => side !== EPSILON);
}
