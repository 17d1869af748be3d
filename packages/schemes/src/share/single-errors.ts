import { isChannel, type ErrorKind, type Relation } from "@lbl/properties";

/** The single errors that make up one error of each kind. */
const SINGLE_ERRORS: Readonly<Partial<Record<ErrorKind, readonly ErrorKind[]>>> = {
  sub: ["sub"],
  ins: ["ins"],
  del: ["del"],
  swap: ["swap"],
  twin: ["twin"],
  "jump-swap": ["jump-swap"],
  "jump-twin": ["jump-twin"],
  phonetic: ["phonetic"],
  indel: ["ins", "del"],
  edit: ["sub", "ins", "del"],
  osa: ["sub", "ins", "del", "swap"],
};

/**
 * The kinds of single error that a channel consists of, if it makes one error at most. No two of them give a word the
 * same output, so the channel's counts are the sums of theirs.
 */
export function singleErrorsOf(relation: Relation): ErrorKind[] | undefined {
  if (!isChannel(relation) || !relation.patterns.every(({ kind, count }) => count === 1 && SINGLE_ERRORS[kind]))
    return undefined;
  return [...new Set(relation.patterns.flatMap(({ kind }) => SINGLE_ERRORS[kind] ?? []))];
}
