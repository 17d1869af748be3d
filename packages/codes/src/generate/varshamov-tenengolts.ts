import type { Effort } from "../effort.js";
import { DEAD, type WordSpace } from "./word-space.js";

/**
 * The ranks of the largest Varshamov-Tenengolts code in a universe. Each such code corrects one insertion or deletion.
 * Binary words are classed by the sum of the places of their ones; a modulus of twice the length corrects a
 * substitution too (Levenshtein). Others are classed by the places where they do not fall, and by their digit sum.
 */
export function varshamovTenengolts(space: WordSpace, correctsSubstitution: boolean, effort: Effort): number[] {
  const { base, length, next } = space;
  const modulus = base > 2 ? length : correctsSubstitution ? 2 * length : length + 1;
  const forEachWord = (visit: (rank: number, code: number) => void): void => {
    const walk = (state: number, place: number, rank: number, weighted: number, sum: number): void => {
      if (place === length) return visit(rank, (weighted % modulus) * base + (base > 2 ? sum % base : 0));
      effort.spend(4 * base);
      for (let digit = 0; digit < base; digit++) {
        const added = base === 2 ? (place + 1) * digit : digit >= rank % base ? place : 0;
        const after = next[state * base + digit];
        if (after !== DEAD) walk(after, place + 1, rank * base + digit, weighted + added, sum + digit);
      }
    };
    walk(space.start, 0, 0, 0, 0);
  };
  const sizes = new Int32Array(modulus * base);
  forEachWord((_, code) => sizes[code]++);
  const largest = sizes.indexOf(Math.max(...sizes));
  const ranks: number[] = [];
  forEachWord((rank, code) => code === largest && ranks.push(rank));
  return ranks;
}
