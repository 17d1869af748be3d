import { WordList, type Budget } from "@lbl/core";

// Fewer shared symbols than this are not worth a copy of the list.
const FEWEST_TRIMMED: number = 4;

/** The list without the start and the end that all its words share, such as adapters. No distance changes. */
export function withoutSharedEnds(list: WordList, budget: Budget): WordList {
  const { symbols, starts, length: count } = list;
  if (count < 2) return list;
  let front = list.lengthOf(0);
  let back = front;
  let shortest = front;
  for (let entry = 1; entry < count && front + back >= FEWEST_TRIMMED; entry++) {
    shortest = Math.min(shortest, list.lengthOf(entry));
    const start = starts[entry];
    const last = starts[entry + 1] - 1;
    const [frontLimit, backLimit] = [Math.min(front, shortest), Math.min(back, shortest)];
    front = back = 0;
    while (front < frontLimit && symbols[start + front] === symbols[starts[0] + front]) front++;
    while (back < backLimit && symbols[last - back] === symbols[starts[1] - 1 - back]) back++;
  }
  const trimmed = Math.min(front + back, shortest);
  if (trimmed < FEWEST_TRIMMED) return list;
  budget.reserve(starts.byteLength + symbols.BYTES_PER_ELEMENT * (starts[count] - count * trimmed));
  const newStarts = starts.map((start, entry) => start - starts[0] - entry * trimmed);
  const newSymbols = symbols.slice(0, newStarts[count]);
  for (let entry = 0; entry < count; entry++) {
    for (let to = newStarts[entry], from = starts[entry] + front; to < newStarts[entry + 1];) {
      newSymbols[to++] = symbols[from++];
    }
  }
  return new WordList(list.alphabet, newSymbols, newStarts);
}
