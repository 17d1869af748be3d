import { MismatchError } from "@lbl/core";
import { describeOperand, isGraph } from "@lbl/core/internal";

function has(value: unknown, ...members: PropertyKey[]): boolean {
  return typeof value === "object" && value !== null && members.every((member) => member in value);
}

/** Whether a value is an expression, of any label set. */
export function isExpression(value: unknown): boolean {
  return has(value, "factory", "labelSet", "kind");
}

/** Throws a `MismatchError` unless the value is an expression. */
export function assertExpression(operation: string, value: unknown): void {
  if (isExpression(value)) return;
  const advice = isGraph(value) ? "eliminateStates makes one from a graph" : "parseExpression reads one from text";
  throw new MismatchError(operation, "an expression", `${describeOperand(value)}; ${advice}`);
}

/** Throws a `MismatchError` unless the value is a label set. */
export function assertLabelSet(operation: string, value: unknown): void {
  if (has(value, "monoid", "neutral", "contains")) return;
  throw new MismatchError(operation, "a label set, such as setSpecs(alphabet)", describeOperand(value));
}

/** Throws a `MismatchError` unless the value is an array or another collection. */
export function assertIterable(operation: string, value: unknown, ofWhat: string): void {
  if (!has(value, Symbol.iterator)) throw new MismatchError(operation, `an array of ${ofWhat}`, describeOperand(value));
}

/** Throws a `MismatchError` unless the value is a function. */
export function assertFunction(operation: string, value: unknown): void {
  if (typeof value !== "function") throw new MismatchError(operation, "a function", describeOperand(value));
}
