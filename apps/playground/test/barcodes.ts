/** Distinct DNA words that look random, the same on every run. */
export function barcodes(count: number, length: number): string[] {
  let state = 1;
  const base = () => "ACGT"[(state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 30];
  const words = new Set<string>();
  while (words.size < count) words.add(Array.from({ length }, base).join(""));
  return [...words];
}

/** A list whose search under `edit:6` is shared out. Its one close pair is its last two lines, and not in shard 0. */
export function largeList(): string {
  const words = barcodes(13_000, 34);
  const changed = words.at(-1).replace(/./g, (base, at) => (at % 5 !== 1 || at > 26 ? base : base === "A" ? "C" : "A"));
  return [...words, changed].join("\n");
}
