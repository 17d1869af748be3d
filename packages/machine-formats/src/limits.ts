import { LimitError } from "@lbl/core";

/** The default of `maxEdges`, for reading and for writing. */
export const DEFAULT_MAX_EDGES: number = 20_000_000;

/** Throws a {@link LimitError} for the option `maxEdges` if the count is over it. */
export function assertWithinEdges(subject: string, count: number, maxEdges: number = DEFAULT_MAX_EDGES): void {
  if (count > maxEdges) throw new LimitError(subject, "maxEdges", maxEdges);
}
