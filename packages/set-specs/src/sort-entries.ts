import { IntList, seededRandom, type Budget, type Random, type WordList } from "@lbl/core";

const WORD_END: number = -1;

/**
 * The list's entries in dictionary order, by three-way radix quicksort (Bentley and Sedgewick).
 * It takes O(n log n) steps on average, and one for each symbol of a prefix that words share.
 */
export function sortEntries({ length, symbols, starts }: WordList, budget: Budget): Int32Array {
  const order: Int32Array = new Int32Array(length).map((_, entry) => entry);
  const symbolAt = (entry: number, depth: number): number =>
    starts[entry] + depth < starts[entry + 1] ? symbols[starts[entry] + depth] : WORD_END;
  const random: Random = seededRandom(0);
  const pending: IntList = new IntList();
  const schedule = (from: number, to: number, depth: number): void => {
    if (to - from < 2) return;
    pending.push(from);
    pending.push(to);
    pending.push(depth);
  };

  schedule(0, length, 0);
  while (pending.length > 0) {
    const depth: number = pending.pop();
    const to: number = pending.pop();
    const from: number = pending.pop();
    budget.step(to - from);
    const pivot: number = symbolAt(order[to - from < 32 ? from : from + random.below(to - from)], depth);
    let less: number = from;
    let greater: number = to;
    for (let i = from; i < greater;) {
      const entry: number = order[i];
      const symbol: number = symbolAt(entry, depth);
      if (symbol === pivot) {
        i++;
      } else if (symbol < pivot) {
        order[i++] = order[less];
        order[less++] = entry;
      } else {
        order[i] = order[--greater];
        order[greater] = entry;
      }
    }
    schedule(from, less, depth);
    schedule(greater, to, depth);
    if (pivot !== WORD_END) schedule(less, greater, depth + 1);
  }
  return order;
}
