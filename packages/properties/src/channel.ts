import { InputError } from "@lbl/core";
import { assertText, isList, mismatch } from "@lbl/core/internal";

/** The kinds of error that strike a word at the start of a longer read, which goes on after it. */
export type ReadErrorKind = "free" | "seqlev";

/** The kinds of error that take a count, as in `sub:2`. */
export type CountedErrorKind = "sub" | "ins" | "del" | "indel" | "edit" | "swap" | "osa" | "burst" | ReadErrorKind;

/**
 * A kind of error.
 *
 * - `sub`, `ins`, `del`: substitutions, insertions, deletions. `indel` is the last two, and `edit` all three.
 * - `swap`: exchanges of neighbours, one after another, so that two can carry a symbol two places.
 * - `osa`: edits and swaps that do not overlap (optimal string alignment).
 * - `burst`: any substitutions within `count` consecutive places.
 * - `free`: edits, after which the word is cut or filled with any symbols to its old length (Hawkins and others, 2018).
 * - `seqlev`: edits, after which any symbols may follow, and the read may be cut anywhere from the word's old length
 *   on (Sequence-Levenshtein; Buschmann and Bystrykh, 2013). It serves whole reads, and words of mixed lengths.
 * - `twin` (aa→bb), `jump-swap` (abc→cba) and `jump-twin` (aba→cbc): one such error.
 * - `phonetic`: one number misheard, 13 for 30 up to 19 for 90, or the other way round.
 */
export type ErrorKind = CountedErrorKind | "twin" | "jump-swap" | "jump-twin" | "phonetic";

/** Up to `count` errors of one kind. */
export interface ErrorPattern {
  /** The kind of error. */
  readonly kind: ErrorKind;
  /** The most errors, or the length of a burst. It is 1 for the kinds that take no count. */
  readonly count: number;
}

/** A channel that damages a word by any one of its patterns, or leaves it whole. It serves every alphabet. */
export interface Channel {
  /** The alternatives. */
  readonly patterns: readonly ErrorPattern[];
}

const COUNTED: readonly ErrorKind[] = ["sub", "ins", "del", "indel", "edit", "swap", "osa", "burst", "free", "seqlev"];
const SINGLE: readonly ErrorKind[] = ["twin", "jump-swap", "jump-twin", "phonetic"];
const LARGEST_COUNT: number = 1_000_000_000;

function kindNamed(name: string): ErrorKind | undefined {
  return name === "sequence-levenshtein" ? "seqlev" : [...COUNTED, ...SINGLE].find((kind) => kind === name);
}

/** Whether a kind of error is written with a count. */
export function takesCount(kind: ErrorKind): kind is CountedErrorKind {
  return COUNTED.includes(kind);
}

/** Whether a kind of error moves the end of a word, as in a read. */
export function isReadKind(kind: ErrorKind): kind is ReadErrorKind {
  return kind === "free" || kind === "seqlev";
}

function parsePattern(text: string): ErrorPattern {
  const [name, ...rest] = text.split(":");
  const count = rest.join(":");
  const kind = kindNamed(name);
  if (kind === undefined) {
    const known: string = [...COUNTED.map((each) => `${each}:K`), ...SINGLE].join(", ");
    throw new InputError(`unknown channel ${JSON.stringify(text)}; the channels are ${known}`);
  }
  if (SINGLE.includes(kind)) {
    if (rest.length === 0) return { kind, count: 1 };
    throw new InputError(`the channel ${kind} makes one error and takes no count, but got ${JSON.stringify(text)}`);
  }
  if (/^\d+$/.test(count) && Number(count) <= LARGEST_COUNT) return { kind, count: Number(count) };
  throw new InputError(
    `the channel ${kind} needs a whole number up to ${LARGEST_COUNT}, as in ${kind}:1, but got ${JSON.stringify(text)}`,
  );
}

/** Reads a channel such as `edit:2`, `twin` or `sub:1,swap:1` (either of the two). */
export function parseChannel(text: string): Channel {
  assertText("parseChannel", text, "sub:1");
  return { patterns: text.split(",").map((part) => parsePattern(part.trim())) };
}

/** Whether a text starts with the name of an error kind, and so is meant as a channel even if it is malformed. */
export function looksLikeChannel(text: string): boolean {
  assertText("looksLikeChannel", text, "sub:1");
  return kindNamed(text.split(/[:,]/, 1)[0]) !== undefined;
}

/** Throws unless a value is a channel whose every pattern is of a known kind, with a count that the kind allows. */
export function assertChannel(operation: string, channel: Channel): void {
  if (!isList(channel?.patterns) || channel.patterns.length === 0)
    throw mismatch(operation, 'a channel, as parseChannel("sub:1") makes one', channel);
  for (const pattern of channel.patterns) {
    const { kind, count } = { ...pattern };
    const isCount = count === Infinity || (Number.isInteger(count) && count >= 0);
    if (COUNTED.includes(kind) ? isCount : SINGLE.includes(kind) && count === 1) continue;
    throw mismatch(operation, "a channel's pattern, as parseChannel makes them", `${String(kind)}:${String(count)}`);
  }
}

/** The text that {@link parseChannel} reads. */
export function formatChannel(channel: Channel): string {
  assertChannel("formatChannel", channel);
  return channel.patterns.map(({ kind, count }) => (SINGLE.includes(kind) ? kind : `${kind}:${count}`)).join(",");
}
