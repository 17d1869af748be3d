import { Budget, type ShardJob, type ShardPool } from "@lbl/core";
import { corrects, detects } from "@lbl/properties";
import { describe, expect, it } from "vitest";
import { closestPairs, collidingPairs, listDistance, openShards, withAsyncPool } from "../src/index.js";
import { listOf, relatedWords } from "./support.js";

const list = listOf(relatedWords(1, { letters: "acgt", count: 5000, shortest: 23, longest: 24 }), "acgt");

/** Does a job from a copy, as a worker would, and backwards. */
function resultsOf(job: ShardJob) {
  const run = openShards(structuredClone(job));
  return Array.from({ length: job.count }, (_, i) => run(job.count - 1 - i)).reverse();
}

describe("a pool", () => {
  const pools: Record<string, ShardPool["share"]> = {
    "that does every shard elsewhere": resultsOf,
    "that loses every other shard": (job, runHere) =>
      Array.from({ length: job.count }, (_, i) => (i % 2 ? undefined : runHere(i))),
    "that ends early": (job) => [openShards(job)(0)],
  };

  it.each([
    ["osa:3", detects("osa:3")],
    ["edit:5", detects("edit:5")],
    ["indel:3, corrected", corrects("indel:3")],
  ])("changes neither the pairs nor their order under %s", (_, property) => {
    const alone = collidingPairs(list, property);
    expect(alone.length).toBeGreaterThan(1000);
    for (const [name, share] of Object.entries(pools)) {
      let jobs = 0;
      const pool: ShardPool = { share: (...given) => (jobs++, share(...given)) };
      expect(collidingPairs(list, property, { budget: new Budget({ pool }) }).join() === alone.join(), name).toBe(true);
      expect(jobs).toBeGreaterThan(0);
    }
  });

  it("does not change the closest pairs", () => {
    const budget = new Budget({ pool: { share: resultsOf } });
    expect(closestPairs(list, "osa", { budget })).toEqual(closestPairs(list, "osa"));
    expect(listDistance(list, "indel", { budget })).toEqual(listDistance(list, "indel"));
  });

  it("stops with its budget while it waits", () => {
    const signal = { aborted: false };
    const pool: ShardPool = {
      share(_job, _runHere, poll) {
        signal.aborted = true;
        poll();
        return [];
      },
    };
    expect(() => collidingPairs(list, detects("edit:5"), { budget: new Budget({ pool, signal }) })).toThrow("stopped");
  });
});

describe("withAsyncPool", () => {
  it("awaits each large job once, and gives the result of the work", async () => {
    const work = (pool?: ShardPool) => {
      // Every job is passed off as large.
      const eager: ShardPool | undefined = pool && {
        share: (job, ...rest) => pool.share({ ...job, costMs: 1e6 }, ...rest),
      };
      return ["edit:5", "osa:5", "edit:5"].map((text) =>
        collidingPairs(list, detects(text), { budget: new Budget({ pool: eager }) }).join(),
      );
    };
    let jobs = 0;
    expect(await withAsyncPool(work, (job) => (jobs++, Promise.resolve(resultsOf(job))))).toEqual(work());
    expect(jobs).toBe(2);
  });

  it("rejects if the workers do", async () => {
    const job = { kind: "any", data: {}, count: 2, costMs: 1e6 };
    const work = (pool: ShardPool) => [
      ...pool.share(
        job,
        () => undefined,
        () => undefined,
      ),
    ];
    await expect(withAsyncPool(work, () => Promise.reject(new Error("lost")))).rejects.toThrow("lost");
  });
});
