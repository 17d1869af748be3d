import type { ErrorKind } from "@lbl/properties";
import type { Invariant } from "../near/near-pairs.js";

const alike: Invariant = () => 1;

/** The errors that only move symbols, or change two equal ones at places of opposite weight. */
export const INVARIANT_OF_KIND: Readonly<Partial<Record<ErrorKind, Invariant>>> = {
  swap: alike,
  "jump-swap": alike,
  twin: (place) => (place & 1 ? -1 : 1),
  "jump-twin": (place) => (place & 2 ? -1 : 1),
};
