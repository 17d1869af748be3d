import { sameSet, type Alphabet } from "@lbl/core";
import { EPSILON, respects, type SetSpec } from "@lbl/set-specs";
import { differingFrom, invertSpec, isEmptySpec, type PairingSpec } from "./pairing-spec.js";

/** The six forms of a pairing spec, named as in the paper. */
export type PairingForm = "e/e" | "e/G" | "F/e" | "F/G" | "F/=" | "F/G≠";

/** Which of the six forms a label has. */
export function formOfSpec({ kind, input, output }: PairingSpec): PairingForm {
  if (kind !== "any") return kind === "copy" ? "F/=" : "F/G≠";
  if (input === EPSILON) return output === EPSILON ? "e/e" : "e/G";
  return output === EPSILON ? "F/e" : "F/G";
}

/** What follows the slash of a label: a set, `=`, or a set and `≠`. */
export type RightPart =
  | {
      /** The output is the input. */
      readonly mark: "=";
    }
  | {
      /** `≠` if the output differs from the input, and otherwise nothing. */
      readonly mark: "" | "≠";
      /** What may be written. */
      readonly set: SetSpec;
    };

/** The paper's `left`: the set spec before the slash. */
export function leftOf(spec: PairingSpec): SetSpec {
  return spec.input;
}

/** The paper's `right`: all that follows the slash. */
export function rightOf({ kind, output }: PairingSpec): RightPart {
  return kind === "copy" ? { mark: "=" } : { mark: kind === "differ" ? "≠" : "", set: output };
}

/** The paper's `rset`: a set spec that holds every output. {@link rangeOfSpec} holds nothing else. */
export function rsetOf(spec: PairingSpec): SetSpec {
  return spec.output;
}

/** Exactly the outputs of a label's pairs. Linear. */
export function rangeOfSpec(spec: PairingSpec): SetSpec {
  if (isEmptySpec(spec)) return [];
  return spec.kind === "differ" ? differingFrom(spec.output, spec.input) : spec.output;
}

/** Exactly the inputs of a label's pairs. Linear. */
export function domainOfSpec(spec: PairingSpec): SetSpec {
  return rangeOfSpec(invertSpec(spec));
}

/** Whether both sides of a label stand for something, and for nothing outside the alphabet. Linear. */
export function specRespects({ input, output }: PairingSpec, alphabet: Alphabet): boolean {
  return respects(input, alphabet) && respects(output, alphabet);
}

/** Whether a label names no symbol: each side is the empty word or the whole alphabet. Linear. */
export function isAlphabetInvariant({ input, output }: PairingSpec, alphabet: Alphabet): boolean {
  return [input, output].every((side) => side === EPSILON || sameSet(side, alphabet.symbols));
}
