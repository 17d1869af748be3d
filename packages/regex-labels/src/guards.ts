import { MismatchError } from "@lbl/core";
import { describeOperand, hasMembers, isGraph } from "@lbl/core/internal";

/** Whether a value is an expression, of any label set. */
export function isExpression(value: unknown): boolean {
  return hasMembers(value, "factory", "labelSet", "kind");
}

/** Throws a `MismatchError` unless the value is an expression. */
export function assertExpression(operation: string, value: unknown): void {
  if (isExpression(value)) return;
  const advice = isGraph(value) ? "eliminateStates makes one from a graph" : "parseExpression reads one from text";
  throw new MismatchError(operation, "an expression", `${describeOperand(value)}; ${advice}`);
}
