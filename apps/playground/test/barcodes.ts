/** Distinct DNA words that look random, the same on every run. */
export function barcodes(count: number, length: number): string[] {
  let state = 1;
  const base = () => "ACGT"[(state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 30];
  const words = new Set<string>();
  while (words.size < count) words.add(Array.from({ length }, base).join(""));
  return [...words];
}
