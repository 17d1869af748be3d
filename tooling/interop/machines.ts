import { Alphabet } from "@lbl/core";
import { readExpression, settleAlphabet, transducerOver, type MachineDocument, type SettleOptions } from "@lbl/formats";
import { apply, withAlphabet, type Transducer } from "@lbl/pairing-specs";
import * as fc from "fast-check";

/** A document's relation, over the alphabet that it settles with the options. */
export function relationOf(document: MachineDocument, options: SettleOptions): Transducer {
  return transducerOver(document, settleAlphabet([document], options).alphabet);
}

/** The transducer of a `rel:` expression. */
export function transducerOf(expression: string, alphabet: Alphabet): Transducer {
  return relationOf(readExpression(`rel:${expression}`), { alphabet });
}

/** The pairs of words of up to two of the characters that a transducer relates, each as `input:output`, sorted. */
export function shortPairs(transducer: Transducer, characters: string): string[] {
  const alphabet: Alphabet = Alphabet.of(characters);
  const clipped: Transducer = withAlphabet(transducer, alphabet);
  const letters: string[] = [...characters];
  const pairs: string[] = [];
  for (const input of ["", ...letters, ...letters.flatMap((first) => letters.map((second) => first + second))]) {
    for (const output of apply(clipped, alphabet.encode(input))) {
      if (output.length > 2) break;
      pairs.push(`${input}:${output.map((symbol) => alphabet.nameOf(symbol)).join("")}`);
    }
  }
  return pairs.sort();
}

/** One relation as a `rel:` expression and as an expression of foma's. */
export interface Twins {
  readonly ours: string;
  readonly foma: string;
}

const SETS: readonly Twins[] = [
  { ours: "a", foma: "a" },
  { ours: "0", foma: "%0" },
  { ours: "[ ]", foma: '" "' },
  { ours: "[aé]", foma: "[a|é]" },
  { ours: "[^a]", foma: "\\a" },
  { ours: "[^0 ]", foma: '\\[%0|" "]' },
  { ours: ".", foma: "?" },
];

/** The symbols that {@link twins} name. */
export const NAMED: string = "a0 é";

/** Random relations with every kind of label. */
export function twins(): fc.Arbitrary<Twins> {
  const set: fc.Arbitrary<Twins> = fc.constantFrom(...SETS);
  const side: fc.Arbitrary<Twins> = fc.constantFrom(...SETS, { ours: "ε", foma: "0" });
  const label: fc.Arbitrary<Twins> = fc.oneof(
    set,
    fc.tuple(side, side).map(([x, y]) => ({ ours: `${x.ours}/${y.ours}`, foma: `[${x.foma} .x. ${y.foma}]` })),
    fc.tuple(set, set).map(([x, y]) => ({ ours: `${x.ours}/${y.ours}!=`, foma: `[[${x.foma} .x. ${y.foma}] - ?]` })),
  );
  return fc.letrec<{ relation: Twins }>((tie) => {
    const two: fc.Arbitrary<[Twins, Twins]> = fc.tuple(tie("relation"), tie("relation"));
    return {
      relation: fc.oneof(
        { maxDepth: 2 },
        label,
        two.map(([x, y]) => ({ ours: `(${x.ours}|${y.ours})`, foma: `[${x.foma} | ${y.foma}]` })),
        two.map(([x, y]) => ({ ours: `(${x.ours} ${y.ours})`, foma: `[${x.foma} ${y.foma}]` })),
        tie("relation").map((x) => ({ ours: `(${x.ours})*`, foma: `[${x.foma}]*` })),
      ),
    };
  }).relation;
}
