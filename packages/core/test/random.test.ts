import { InputError, seededRandom } from "@lbl/core";
import { describe, expect, it } from "vitest";

describe("seededRandom", () => {
  it("repeats for a seed, and differs between seeds", () => {
    const head = (seed: number) => {
      const random = seededRandom(seed);
      return String([random.below(2 ** 32), random.bigBelow(2n ** 70n)]);
    };
    const seeds = [0, 1, -1, 2 ** 32, 2 ** 32 - 1, Number.MAX_SAFE_INTEGER];
    expect(seeds.map(head)).toEqual(seeds.map(head));
    expect(new Set(seeds.map(head)).size).toBe(seeds.length);
  });

  // Taking a remainder without rejecting would give the lowest third of these bounds half of the draws.
  it.each([
    ["below", (random) => Math.floor(random.below(3 * 2 ** 30) / 2 ** 30)],
    ["bigBelow", (random) => Number(random.bigBelow(3n << 70n) >> 70n)],
  ])("%s is uniform", (_, third) => {
    const random = seededRandom(1);
    const counts = [0, 0, 0];
    for (let i = 0; i < 9000; i++) counts[third(random)]++;
    expect(counts.map((count) => Math.abs(count - 3000) < 200)).toEqual([true, true, true]);
  });

  it("takes the bound 1, and refuses bad bounds and seeds", () => {
    const random = seededRandom(0);
    expect([random.below(1), random.bigBelow(1n)]).toEqual([0, 0n]);
    for (const bound of [0, NaN, 2 ** 32 + 1]) expect(() => random.below(bound)).toThrow(InputError);
    expect(() => random.bigBelow(0n)).toThrow(InputError);
    expect(() => seededRandom(0.5)).toThrow(InputError);
  });
});
