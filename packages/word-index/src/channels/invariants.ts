import type { ErrorKind } from "@lbl/properties";
import type { Invariant } from "../near/plan.js";

const alike: Invariant = [1];

/** The errors that only move symbols, or change two equal ones at places of opposite weight. */
export const INVARIANT_OF_KIND: Readonly<Partial<Record<ErrorKind, Invariant>>> = {
  swap: alike,
  "jump-swap": alike,
  twin: [1, -1],
  "jump-twin": [1, 1, -1, -1],
};
