import type { Expression } from "./expression.js";

/** A union or concatenation that has not been made yet. */
interface Unfinished<B, M> {
  readonly kind: "union" | "concat";
  readonly parts: readonly Draft<B, M>[];
}

/** An expression being read. Making each group of `(((ab)c)d)` as it closes would take quadratic time. */
export type Draft<B, M> = Expression<B, M> | Unfinished<B, M>;

/** The draft that joins the parts. */
export function draftOf<B, M>(kind: "union" | "concat", parts: readonly Draft<B, M>[]): Draft<B, M> {
  return parts.length === 1 ? parts[0] : { kind, parts };
}

/** Makes the expression of a draft, with one call of `make` for each run of nested groups of one kind. */
export function finishDraft<B, M>(
  draft: Draft<B, M>,
  make: (kind: "union" | "concat", operands: Expression<B, M>[]) => Expression<B, M>,
): Expression<B, M> {
  if (!("parts" in draft)) return draft;
  const runs: { kind: "union" | "concat"; pending: Draft<B, M>[]; operands: Expression<B, M>[] }[] = [
    { kind: draft.kind, pending: [draft], operands: [] },
  ];
  for (;;) {
    const { kind, pending, operands } = runs[runs.length - 1];
    const next: Draft<B, M> | undefined = pending.pop();
    if (!next) {
      const expression: Expression<B, M> = make(kind, operands);
      runs.pop();
      if (runs.length === 0) return expression;
      runs[runs.length - 1].operands.push(expression);
    } else if (!("parts" in next)) operands.push(next);
    else if (next.kind !== kind) runs.push({ kind: next.kind, pending: [next], operands: [] });
    else for (let i = next.parts.length - 1; i >= 0; i--) pending.push(next.parts[i]);
  }
}
