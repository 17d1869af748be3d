import { factorsOf, type Expression } from "./expression.js";

/**
 * The expression that turns any word of `input` into any word of `output`: it reads the one and then writes the other.
 * Single labels at the start of both are paired with each other, so `(ab)/(xyz)` is `a/x b/y ε/z`.
 */
export function pairGroups<B, M>(
  input: Expression<B, M>,
  output: Expression<B, M>,
  pairUp: (input: B, output: B) => B,
): Expression<B, M> {
  const { factory, labelSet } = input;
  const [reads, writes] = [factorsOf(input), factorsOf(output)];
  const paired: Expression<B, M>[] = [];
  for (const [i, read] of reads.entries()) {
    const written = writes.at(i);
    if (read.kind !== "label" || written?.kind !== "label") break;
    paired.push(factory.label(pairUp(read.label, written.label)));
  }
  const rest = (factors: readonly Expression<B, M>[], replace: (label: B) => B): Expression<B, M> =>
    factory.substitute(factory.concat(factors.slice(paired.length)), (label) => factory.label(replace(label)));
  return factory.concat([
    ...paired,
    rest(reads, (label) => pairUp(label, labelSet.neutral)),
    rest(writes, (label) => pairUp(labelSet.neutral, label)),
  ]);
}
