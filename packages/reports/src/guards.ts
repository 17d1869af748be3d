// The guards for this package's own kinds of operand. Each takes the name of the function that it guards.
import { assertMembers, hasMembers } from "@lbl/core/internal";

/** Refuses all but a subject. */
export function assertSubject(operation: string, value: unknown): void {
  assertMembers(operation, value, "a subject, as readSubject or subjectOf makes one", "parts", "alphabet");
}

/** Refuses all but a part of a subject. */
export function assertPart(operation: string, value: unknown): void {
  assertMembers(operation, value, "one of the parts of a subject, as readSubject makes one", "words");
}

/** Refuses all but a witness, of a pair or of an ambiguity. */
export function assertWitness(operation: string, value: unknown): void {
  if (!hasMembers(value, "parses")) assertMembers(operation, value, "the witness of a check that failed", "words");
}

/** Refuses all but a question, written or read. */
export function assertAsk(operation: string, value: unknown): void {
  if (typeof value !== "string") assertMembers(operation, value, 'a question such as "is prefix"', "verb", "value");
}

/** Whether a value is a verdict: holds, fails or undecided. */
export function isVerdict(value: unknown): boolean {
  return typeof value === "boolean" || value === null;
}
