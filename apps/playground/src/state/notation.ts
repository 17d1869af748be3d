import { Alphabet, type LabelSet } from "@lbl/core";
import { pairingSpecs } from "@lbl/pairing-specs";
import { formatExpression, parseExpression, type Notation } from "@lbl/regex-labels";
import { namesInText, setSpecs } from "@lbl/set-specs";

/** A `re:` or `rel:` expression in the other notation. As in `readExpression`, an error's place counts from the colon. */
export function translate(operand: string, from: Notation): string {
  const start: number = operand.indexOf(":") + 1;
  const [prefix, body] = [operand.slice(0, start), operand.slice(start)];
  const rewrite = <B, M>(labelSet: LabelSet<B, M>): string =>
    formatExpression(parseExpression(labelSet, body, { notation: from }), {
      notation: from === "paper" ? "typed" : "paper",
    });
  const alphabet: Alphabet = Alphabet.open(namesInText(body));
  return prefix + (prefix === "re:" ? rewrite(setSpecs(alphabet)) : rewrite(pairingSpecs(alphabet)));
}
