import type { BrokenProperty } from "@lbl/independence";
import type { Operands } from "../operands/operands.js";
import type { Question } from "../operands/questions.js";
import type { Part } from "../operands/subject.js";
import { shortened } from "../text/phrases.js";
import { explain, type Explanation } from "./explain.js";
import { witnessReport, type WitnessReport } from "./witness.js";

/** A property that a code lacks although the command takes it for granted. */
export interface BrokenReport extends Explanation {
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
  const { sentence, picture } = explain(property, witness);
  return { json: { property: name, witness }, sentence: `it fails "${shortened(name)}": ${sentence}`, picture };
}
