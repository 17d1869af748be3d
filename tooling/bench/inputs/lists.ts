import { seededRandom, type Random } from "@lbl/core";

const BASES: string = "ACGT";
const LETTERS: string = "abcdefghijklmnopqrstuvwxyz";
const QUARTETS: readonly string[] = Array.from({ length: 256 }, (_, bits) =>
  [6, 4, 2, 0].map((shift) => BASES[(bits >> shift) & 3]).join(""),
);

/** A set of integers below a bound of at most 2^32, at one bit each. */
class BitSet {
  private readonly bytes: Uint8Array;

  constructor(bound: number) {
    this.bytes = new Uint8Array(bound / 8);
  }

  has(value: number): boolean {
    return (this.bytes[value >>> 3] & (1 << (value & 7))) !== 0;
  }

  add(value: number): void {
    this.bytes[value >>> 3] |= 1 << (value & 7);
  }
}

/** The DNA word with two bits for each base. Its length is a multiple of four. */
function spell(bits: number, length: number): string {
  let word: string = "";
  for (let shift = 2 * length - 8; shift >= 0; shift -= 8) word += QUARTETS[(bits >>> shift) & 255];
  return word;
}

function randomWord(random: Random, symbols: string, length: number): string {
  return Array.from({ length }, () => symbols[random.below(symbols.length)]).join("");
}

/** Random DNA words of 8, 12 or 16 bases, each at least `distance` from the others. That many must fit with ease. */
export function spacedWords(count: number, length: number, distance: 2 | 3, seed: number = 1): string[] {
  const random: Random = seededRandom(seed);
  const withinOne: BitSet = new BitSet(4 ** length);
  const words: string[] = [];
  while (words.length < count) {
    const bits: number = random.below(4 ** length);
    const ball: number[] = [bits];
    for (let shift = 0; shift < 2 * length; shift += 2) {
      for (let change = 1; change < 4; change++) ball.push(bits ^ (change << shift));
    }
    if ((distance === 2 ? [bits] : ball).some((near) => withinOne.has(near))) continue;
    for (const near of ball) withinOne.add(near);
    words.push(spell(bits, length));
  }
  return words;
}

/** Distinct 16-mers: 15 random bases and their parity, so that no two are one substitution apart. */
export function* parityWords(count: number): Generator<string, void> {
  const random: Random = seededRandom(2);
  const seen: BitSet = new BitSet(4 ** 15);
  for (let made = 0; made < count;) {
    const bits: number = random.below(4 ** 15);
    if (seen.has(bits)) continue;
    seen.add(bits);
    let parity: number = 0;
    for (let rest = bits; rest > 0; rest >>>= 2) parity ^= rest & 3;
    yield spell(bits * 4 + parity, 16);
    made++;
  }
}

/** The 16-mers that join any of some 8-mers to any of some others, as split-and-pool barcodes do. */
export function joinedHalves(leftCount: number, rightCount: number, distance: 2 | 3): string[] {
  const rights: string[] = spacedWords(rightCount, 8, distance, 4);
  return spacedWords(leftCount, 8, distance, 3).flatMap((left) => rights.map((right) => left + right));
}

/** The words, all between the same two runs of 24 bases, as barcodes lie between adapters. */
export function betweenAdapters(words: readonly string[]): string[] {
  const random: Random = seededRandom(5);
  const [before, after] = [randomWord(random, BASES, 24), randomWord(random, BASES, 24)];
  return words.map((word) => before + word + after);
}

/** The DNA words and one more, which differs from the middle one in its first and last base. */
export function withNearMiss(words: readonly string[]): string[] {
  const word: string = words[words.length >> 1];
  const other = (base: string): string => (base === "A" ? "C" : "A");
  return [...words, other(word[0]) + word.slice(1, -1) + other(word.slice(-1))];
}

/** Random words of 4 to 10 letters, none a prefix of another. */
export function prefixCode(count: number): string[] {
  const random: Random = seededRandom(6);
  const words: Set<string> = new Set();
  const prefixes: Set<string> = new Set();
  while (words.size < count) {
    const word: string = randomWord(random, LETTERS, 4 + random.below(7));
    const own: string[] = Array.from(word, (_, last) => word.slice(0, last + 1));
    if (prefixes.has(word) || own.some((prefix) => words.has(prefix))) continue;
    words.add(word);
    for (const prefix of own) prefixes.add(prefix);
  }
  return [...words];
}

/** Each word backwards. */
export function reversed(words: readonly string[]): string[] {
  return words.map((word) => [...word].reverse().join(""));
}

/** The words and one more, which is two of them in a row. That is neither a prefix code nor uniquely decodable. */
export function withCompound(words: readonly string[]): string[] {
  const middle: number = words.length >> 1;
  return [...words, words[middle] + words[middle + 1]];
}
