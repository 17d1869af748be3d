import { IntList, type Budget, type WordList } from "@lbl/core";
import type { PairVisitor } from "../pairs.js";
import { NONE, ROOT, Trie } from "../trie.js";

/** Whether one entry is a subsequence of another. */
export function isSubsequence({ symbols, starts }: WordList, longer: number, shorter: number): boolean {
  let wanted = starts[shorter];
  for (let at = starts[longer]; at < starts[longer + 1] && wanted < starts[shorter + 1]; at++) {
    if (symbols[at] === symbols[wanted]) wanted++;
  }
  return wanted === starts[shorter + 1];
}

/**
 * Visits once each of `words` and each other of `parts` that is a subsequence of it. A word walks down the trie of
 * the parts, taking each symbol as early as it can, and so meets each node at most once.
 */
export function someSubsequence(
  list: WordList,
  words: Int32Array,
  parts: Int32Array,
  budget: Budget,
  visit: PairVisitor,
): boolean {
  const { symbols, starts } = list;
  const trie = new Trie(list, parts, budget);
  budget.reserve(8 * trie.size);
  const toGo = trie.symbolsToGo();
  const metBy = new Int32Array(trie.size).fill(NONE);
  // Pairs of a node and the index of the first symbol that is still unused.
  const pending = new IntList();
  return words.some((word) => {
    const end = starts[word + 1];
    pending.push(ROOT);
    pending.push(starts[word]);
    while (pending.length > 0) {
      const from = pending.pop();
      const node = pending.pop();
      const part = trie.entry[node];
      if (part !== NONE && part !== word && visit(word, part)) return true;
      let unmet = trie.firstChild[node + 1] - trie.firstChild[node];
      let at = from;
      for (const last = end - Math.max(toGo[node], 1); unmet > 0 && at <= last; at++) {
        const child = trie.child(node, symbols[at]);
        if (child === NONE || metBy[child] === word) continue;
        metBy[child] = word;
        unmet--;
        pending.push(child);
        pending.push(at + 1);
      }
      budget.step(1 + at - from);
    }
    return false;
  });
}
