import { WordList, type PackedSymbols } from "@lbl/core";

/** The narrowest array that holds numbers below `end`. */
export function packedArray(end: number, length: number): PackedSymbols {
  if (end <= 0x100) return new Uint8Array(length);
  return end <= 0x10000 ? new Uint16Array(length) : new Int32Array(length);
}

/** Among the first `count` of some rising numbers, the index of the last that is at most `value`. */
export function lastAtMost(rising: ArrayLike<number>, count: number, value: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle: number = (low + high + 1) >>> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The entry that holds an index into a list's symbols, and the position within that entry. */
export function entryAt(list: WordList, index: number): { entry: number; position: number } {
  const entry: number = lastAtMost(list.starts, list.length, index);
  return { entry, position: index - list.starts[entry] };
}

/** The list with every word cut to a length that none is short of. */
export function cutTo(list: WordList, length: number): WordList {
  const symbols: PackedSymbols = list.symbols.slice(0, list.length * length);
  for (let entry = 0; entry < list.length; entry++) {
    symbols.set(list.symbols.subarray(list.starts[entry], list.starts[entry] + length), entry * length);
  }
  const starts: Uint32Array = list.starts.map((_, entry) => entry * length);
  return new WordList(list.alphabet, symbols, starts);
}
