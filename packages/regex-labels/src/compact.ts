import { factorsOf, type Expression, type ExpressionFactory } from "./expression.js";

/** Whether `part` stands in `whole` from index `start` on. */
function occursAt<T>(whole: readonly T[], start: number, part: readonly T[]): boolean {
  return start >= 0 && part.every((item, i) => item === whole[start + i]);
}

/** A concatenation in which a repetition at the seam takes in a copy of its body: `ab(ab)*` becomes `(ab)+`. */
export function compactConcat<B, M>(first: Expression<B, M>, second: Expression<B, M>): Expression<B, M> {
  if (first.kind === "neutral") return second;
  if (second.kind === "neutral") return first;
  const { factory } = first;
  const [left, right] = [factorsOf(first), factorsOf(second)];
  const factors: Expression<B, M>[] = left.concat(right);
  for (const at of [left.length, left.length - 1]) {
    const repeat: Expression<B, M> = factors[at];
    if (repeat.kind !== "repeat") continue;
    const body: readonly Expression<B, M>[] = factorsOf(repeat.body);
    const copy: number | undefined = [at - body.length, at + 1].find((start) => occursAt(factors, start, body));
    if (copy === undefined) continue;
    factors.splice(Math.min(copy, at), body.length + 1, factory.repeat(repeat.body, repeat.min + 1, repeat.max + 1));
    break;
  }
  return factory.concat(factors);
}

/** A union with the factors that start or end every alternative written once: `abd|acd` becomes `a(b|c)d`. */
export function compactUnion<B, M>(
  factory: ExpressionFactory<B, M>,
  alternatives: readonly Expression<B, M>[],
): Expression<B, M> {
  if (alternatives.length === 1) return alternatives[0];
  const lists: (readonly Expression<B, M>[])[] = alternatives.filter((each) => each !== factory.neutral).map(factorsOf);
  const shortest: number = lists.reduce((length, list) => Math.min(length, list.length), lists.at(0)?.length ?? 0);
  const allAgreeAt = (index: number): boolean => lists.every((list) => list.at(index) === lists[0].at(index));
  let [prefix, suffix] = [0, 0];
  while (prefix < shortest && allAgreeAt(prefix)) prefix++;
  while (prefix + suffix < shortest && allAgreeAt(-1 - suffix)) suffix++;
  if (lists.length < 2 || prefix + suffix === 0) return factory.union(alternatives);

  const middles: Expression<B, M>[] = lists.map((list) => factory.concat(list.slice(prefix, list.length - suffix)));
  const start: Expression<B, M> = compactConcat(factory.concat(lists[0].slice(0, prefix)), factory.union(middles));
  const whole: Expression<B, M> = compactConcat(start, factory.concat(lists[0].slice(lists[0].length - suffix)));
  return lists.length < alternatives.length ? factory.optional(whole) : whole;
}
