import type { Place } from "./place.js";
import { formatNotice, type Remedy } from "./remedy.js";

/** The base of every error that lbl throws on purpose. Its message is fit to show to a user. */
export class LblError extends Error {
  override readonly name: string = "LblError";
}

/** Text or an argument that cannot be accepted. */
export class InputError extends LblError {
  override readonly name: string = "InputError";

  constructor(
    /** The cause, without the place or the remedies. */
    readonly reason: string,
    /** As much of the place as is known. */
    readonly place: Place = {},
    /** The options that would settle it. */
    readonly remedies: readonly Remedy[] = [],
  ) {
    super(formatNotice({ reason, place, remedies }));
  }

  /** The same error with more of its place filled in, for a caller that knows the file or line. */
  at(place: Place): InputError {
    return new InputError(this.reason, { ...this.place, ...place }, this.remedies);
  }
}

/** An {@link InputError} at an index into a one-line text, with both the offset and the column filled in. */
export function errorAt(text: string, offset: number, reason: string): InputError {
  return new InputError(reason, { offset, column: [...text.slice(0, offset)].length + 1 });
}

/** Two operands whose label sets or alphabets differ. */
export class MismatchError extends LblError {
  override readonly name: string = "MismatchError";

  constructor(
    operation: string,
    /** What the operation needed. */
    readonly expected: string,
    /** What it was given. */
    readonly got: string,
  ) {
    super(`${operation}: expected ${expected}, but got ${got}`);
  }
}

/** An input or a result that is larger than a documented limit. Thrown before the work is done. */
export class LimitError extends LblError {
  override readonly name: string = "LimitError";

  constructor(
    /** What is too large, as the subject of a sentence. */
    subject: string,
    /** The option that raises the limit, such as `maxEdges`. */
    readonly option: string,
    /** The limit in force. */
    readonly limit: number,
  ) {
    super(`${subject} is over the limit of ${limit}`);
  }
}

/** What a budget ran out of. */
export type BudgetReason = "states" | "time" | "memory" | "aborted";

/** The work stopped before it had an answer: the question is undecided. */
export class BudgetError extends LblError {
  override readonly name: string = "BudgetError";

  constructor(
    /** What ran out. */
    readonly reason: BudgetReason,
    /** The states created until then. */
    readonly states: number,
  ) {
    super(`undecided: ${reason === "aborted" ? "stopped" : `out of ${reason}`} after ${states} states`);
  }
}
