import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Budget, type ShardPool } from "@lbl/core";
import { detects } from "@lbl/independence";
import { collidingPairs } from "@lbl/word-index";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { WorkerPool } from "../src/process/pool.js";
import { listOf, relatedWords } from "../../../packages/word-index/test/support.js";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "lbl-"));
const at = (name: string) => join(folder, name);
const list = listOf(relatedWords(1, { letters: "acgt", count: 5000, shortest: 24, longest: 24 }), "acgt");
const pairsWith = (pool?: ShardPool) =>
  collidingPairs(list, detects("edit:6"), { budget: new Budget({ pool }) }).join();
const poolOf = (program: () => string, threads = 3, hasRoom = true) =>
  new WorkerPool({ threads, hasRoomFor: () => hasRoom }, program);

/** Passes every job off as large, and holds the main thread in the first shard until a worker has left a mark. */
function eager(pool: ShardPool, mark: string, results: unknown[] = []): ShardPool {
  return {
    *share(job, runHere, poll) {
      const own = new Set<unknown>();
      const noted = (shard: number) => [runHere(shard)].find((result) => own.add(result));
      for (const result of pool.share({ ...job, costMs: 1e6 }, noted, poll)) {
        while (!existsSync(mark)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
        if (result && !own.has(result)) results.push(result);
        yield result;
      }
    },
  };
}

/** The real worker, which leaves a mark and then does `instead` when it first goes to deliver a result. */
function workerThat(name: string, instead: string) {
  const patch = `{ const { prototype } = require("node:worker_threads").MessagePort; const post = prototype.postMessage;
    prototype.postMessage = function (message, ...rest) {
      if (message?.shard !== undefined) { require("node:fs").writeFileSync(${JSON.stringify(at(name))}, ""); ${instead} }
      return post.call(this, message, ...rest);
    }; }\n`;
  writeFileSync(at(`${name}.cjs`), patch + readFileSync(at("worker.cjs"), "utf8"));
  return () => at(`${name}.cjs`);
}

describe("the pool", () => {
  let alone: string;
  beforeAll(() => {
    const entryPoints = [here("../src/process/worker.ts")];
    buildSync({
      entryPoints,
      bundle: true,
      platform: "node",
      tsconfig: here("../../../tsconfig.json"),
      outfile: at("worker.cjs"),
    });
    alone = pairsWith();
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it("gets results from workers, and the same pairs in the same order", () => {
    const fromWorkers: unknown[] = [];
    expect(pairsWith(eager(poolOf(workerThat("works", "")), at("works"), fromWorkers))).toBe(alone);
    expect(fromWorkers.length).toBeGreaterThan(0);
  });

  it.each([
    ["dies", "process.exit(1);"],
    ["fails", 'if (message.result) throw new Error("fault");'],
  ])("loses no pair if a worker %s with a shard in hand", (name, instead) => {
    expect(pairsWith(eager(poolOf(workerThat(name, instead), 2), at(name)))).toBe(alone);
  });

  it("loses no pair if the workers' program is missing", () => {
    expect(
      pairsWith(
        eager(
          poolOf(() => at("missing.cjs")),
          folder,
        ),
      ),
    ).toBe(alone);
  });

  it("stops with the budget while it waits for a worker", () => {
    const pool = eager(poolOf(workerThat("hangs", "process.exit(1);"), 2), at("hangs"));
    const waiting: ShardPool = {
      share: (job, runHere) => pool.share(job, runHere, () => new Budget({ timeoutMs: 0 }).step()),
    };
    expect(() => pairsWith(waiting)).toThrow("out of time");
  });

  it("starts no worker for a small job, for one thread, or without memory for it", () => {
    const program = vi.fn(() => at("worker.cjs"));
    const small = { kind: "any", data: {}, count: 2, costMs: 10 };
    expect([
      ...poolOf(program).share(
        small,
        () => undefined,
        () => undefined,
      ),
    ]).toEqual([undefined, undefined]);
    expect(pairsWith(eager(poolOf(program, 1), folder))).toBe(alone);
    expect(pairsWith(eager(poolOf(program, 3, false), folder))).toBe(alone);
    expect(program).not.toHaveBeenCalled();
  });
});
