import type { AttDialect } from "../document.js";
import type { AttLines, Columns } from "./lines.js";
import { isOrdinary, unescapeName } from "./names.js";
import { OPENFST_EPSILON, isWeight } from "./syntax.js";

/** Whether the arcs have one label each, so that a fourth column is a weight. Throws if only some of them do. */
export function isAcceptor(att: AttLines, labels: readonly Columns[], dialect: AttDialect | undefined): boolean {
  const [, , , three, , five] = att.firstArcOfWidth;
  const mayBeAcceptor: boolean =
    five === undefined && labels.every(([, fourth]) => fourth === undefined || isWeight(fourth));
  if (three === undefined) {
    // Whole numbers in the fourth column are more likely outputs than weights.
    const hasFraction: boolean = labels.some(([third, fourth]) => third !== fourth && fourth?.includes("."));
    return mayBeAcceptor && hasFraction && (dialect === undefined || dialect === "openfst");
  }
  if (mayBeAcceptor) return true;
  throw att.lines.errorAt(three, "this arc has one label, but others have an input and an output");
}

/** The dialect that the fields of the label columns point to, if any. HFST counts as foma, whose start it shares. */
export function dialectOfFields(fields: readonly string[]): AttDialect | undefined {
  if (fields.includes(OPENFST_EPSILON)) return "openfst";
  return fields.some((field) => !isOrdinary(field) || unescapeName(field) !== field) ? "foma" : undefined;
}

/** The initial states: state 0 for foma and HFST, the first line's source for OpenFst. A doubt leaves a notice. */
export function initialStates(
  att: AttLines,
  given: AttDialect | undefined,
  likely: AttDialect | undefined,
  notices: string[],
): number[] {
  const { firstState } = att;
  if (firstState === undefined) return [];
  const zero: number | undefined = att.draft.stateNamed("0");
  if (given !== undefined && given !== "openfst") return zero === undefined ? [] : [zero];
  if ((given ?? likely) === "openfst" || zero === undefined || zero === firstState) return [firstState];
  if (likely === undefined) {
    notices.push("the start is the first line's source, as in OpenFst; if it is state 0, use --dialect foma");
    return [firstState];
  }
  notices.push("the start is state 0, as in foma and HFST; if it is the first line's source, use --dialect openfst");
  return [zero];
}
