import { errorAt, type LabelMatch, type LabelSet, type LabelSyntax } from "@lbl/core";
import type { Expression } from "../expression.js";
import { formatExpression } from "../format.js";
import type { Notation } from "../notation.js";
import { parseGroup } from "../parse.js";

/**
 * An expression as a label: `<(a|b)>`. Every label syntax leaves parentheses alone, so they find the end of the
 * expression, and the angle brackets tell it from a group of the expression around it.
 */
export function bracketedSyntax<B, M>(base: LabelSet<B, M>, notation: Notation): LabelSyntax<Expression<B, M>> {
  return {
    format: (label) => `<(${formatExpression(label, { notation })})>`,
    read(text: string, start: number): LabelMatch<Expression<B, M>> | undefined {
      if (!text.startsWith("<(", start)) return undefined;
      const { expression, end } = parseGroup(base, text, start + 1, { notation });
      if (text[end] !== ">") throw errorAt(text, end, "expected the > that ends an expression used as a label");
      return { label: expression, end: end + 1 };
    },
  };
}
