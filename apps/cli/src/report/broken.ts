import type { BrokenProperty } from "@lbl/independence";
import {
  explain,
  shortened,
  witnessPicture,
  witnessReport,
  type Part,
  type Question,
  type WitnessReport,
} from "@lbl/reports";
import type { Operands } from "../operands/operands.js";

/** A property that a code lacks although the command takes it for granted. */
export interface BrokenReport {
  /** What is wrong, in one sentence. */
  readonly sentence: string;
  /** The words one above the other, with their places. */
  readonly picture: readonly string[];
  /** The property and its witness, as JSON shows them. */
  readonly json: { readonly property: string; readonly witness: WitnessReport };
}

/** Says which of the questions a code fails, and why. */
export function brokenReport(
  { alphabet }: Operands,
  code: Part,
  questions: readonly Question[],
  broken: BrokenProperty,
): BrokenReport {
  const { name, property } = questions[broken.index];
  const witness: WitnessReport = witnessReport(alphabet, code, broken.witness);
  const explanation = explain(property, witness);
  const sentence = `it fails "${shortened(name)}": ${explanation.sentence}`;
  return { json: { property: name, witness }, sentence, picture: witnessPicture(witness, explanation) };
}
