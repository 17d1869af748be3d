import { assertMembers } from "@lbl/core/internal";

/** Refuses all but a list or a machine that has been read. */
export function assertDocument(operation: string, value: unknown): void {
  assertMembers(operation, value, "a document, as readDocument makes one", "kind", "format");
}
