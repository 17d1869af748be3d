import { Alphabet, sameWord, wordMonoid, type LabelSet, type PolymorphicOp, type Word } from "@lbl/core";

/** One bit for each base that a code allows: A is 1, C is 2, G is 4 and T is 8. Zero is the gap, which has no base. */
export type Mask = number;

/** The four bases. */
export const DNA: Alphabet = Alphabet.of("ACGT");
const BASES: Word = DNA.encode("ACGT");
const GAP: Mask = 0;
/** By mask: its letter. */
const CODES: string = "-ACMGRSVTWYHKDBN";

/** The bases that a code allows. */
export function basesOf(mask: Mask): number[] {
  return BASES.filter((_, bit) => (mask >> bit) & 1);
}

function wordsOf(mask: Mask): Word[] {
  return mask === GAP ? [[]] : basesOf(mask).map((base) => [base]);
}

/** IUPAC nucleotide codes: `R` is A or G, `N` is any base, and so on. */
export const iupac: LabelSet<Mask, Word> = {
  name: "iupac",
  monoid: wordMonoid(DNA),
  neutral: GAP,
  alphabets: [DNA],
  separator: "",
  format: (mask) => CODES[mask],
  read: (text, start) => {
    const mask: Mask = start < text.length ? CODES.indexOf(text[start]) : -1;
    return mask < 0 ? undefined : { label: mask, end: start + 1 };
  },
  contains: (mask, word) => wordsOf(mask).some((each) => sameWord(each, word)),
  elements: wordsOf,
  isAtomic: () => true,
  key: (mask) => mask,
};

/** The bases that two codes share. Its product gives the sequences that two degenerate primers both match. */
export const iupacIntersection: PolymorphicOp<Mask, Word, Mask, Word, Mask, Word> = {
  name: "intersection",
  left: iupac,
  right: iupac,
  result: iupac,
  onLabels: (a, b) => (a === b || (a & b) !== 0 ? [a & b] : []),
  onElements: (u, v) => (sameWord(u, v) ? u : undefined),
};
