import type { Metric, NearestDistances } from "@lbl/independence";
import type { Entry, Evidence, Pair } from "../evidence.js";
import type { Unfinished } from "../work.js";

/** The pairs of a list that break a property. */
export interface PairCount {
  readonly total: number;
  /** The first of them. */
  readonly listed: readonly Pair[];
}

/** The answer to one question. `pending` has no answer yet, and `invalid` could not be asked. */
export type Verdict = { readonly property: string } & (
  | { readonly status: "holds" | "undecided" | "invalid"; readonly detail: string }
  | { readonly status: "pending" }
  | { readonly status: "fails"; readonly witness: Evidence; readonly pairs?: PairCount | Unfinished }
);

/** A word that is in a list, or in one of its groups, more than once. */
export interface Repeat {
  readonly times: number;
  /** The first of its entries. */
  readonly entries: readonly Entry[];
  readonly group?: string;
}

/** The repeated words of a list. */
export interface Repeats {
  readonly total: number;
  /** The first of them. */
  readonly listed: readonly Repeat[];
}

/** One line of an audit. */
export interface AuditRow {
  readonly topic: "Size" | "Properties" | "Least distance" | "Errors detected";
  readonly name: string;
  readonly value: string;
  readonly status?: "holds" | "fails" | "undecided";
  readonly detail: string;
}

/** The audit of one field of one group. */
export interface AuditTable {
  /** Empty if it is the only one. */
  readonly title: string;
  readonly rows: readonly AuditRow[];
}

/** The distances from each word to its nearest neighbour. */
export interface Neighbours extends NearestDistances {
  readonly metric: Metric;
}

/** What is known so far of a code. */
export interface CheckReport {
  /** What was read, such as `12 words from a table`. */
  readonly subject: string;
  readonly alphabet: string;
  readonly notices: readonly string[];
  /** Only a list has these. */
  readonly repeats?: Repeats;
  readonly verdicts: readonly Verdict[];
  readonly audits: readonly AuditTable[];
  readonly neighbours?: Neighbours | Unfinished;
}
