import { Alphabet, setSize, type Graph } from "@lbl/core";
import { withAlphabet as transducerWithAlphabet } from "@lbl/pairing-specs";
import { eliminateStates, formatExpression } from "@lbl/regex-labels";
import { withAlphabet } from "@lbl/set-specs";
import { alphabetOfMachine, isTransducer, setsIn, type Machine } from "./sides.js";
import type { WriteOptions } from "./write-options.js";
import { noticeOpenAlphabet } from "./written-sets.js";

/**
 * The text that follows `re:` or `rel:`. A reader takes `.` and `[^…]` to be over Unicode, so over any other bounded
 * alphabet the sets are spelled out, as they are over an open one.
 */
export function writeExpression(machine: Machine, options: WriteOptions): string {
  const own: Alphabet = alphabetOfMachine(machine);
  const alphabet: Alphabet = own.equals(Alphabet.unicode()) ? own : Alphabet.open(own.names);
  const write = <B, M>(graph: Graph<B, M>): string => `${formatExpression(eliminateStates(graph, options), options)}\n`;
  if (setsIn(machine.labels).some((set) => setSize(set) === Infinity)) noticeOpenAlphabet(own, options);
  return isTransducer(machine)
    ? write(transducerWithAlphabet(machine, alphabet))
    : write(withAlphabet(machine, alphabet));
}
