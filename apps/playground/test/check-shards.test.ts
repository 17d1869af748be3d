import { openShards } from "@lbl/word-index";
import { beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { runShards } from "../src/jobs/check/shard-workers.js";
import { barcodes, largeList } from "./barcodes.js";
import { asking, checked, replies } from "./check-run.js";

type Fate = "works" | "dies" | "vanishes" | "is refused";

/** Workers on this thread, one for each fate. One that dies or vanishes does so on its second shard. */
function workersThat(fates: Fate[], open = openShards) {
  const tally = { started: 0, running: 0 };
  const start = () => {
    const fate = fates[tally.started++ % fates.length];
    if (fate === "is refused") throw new Error("no worker");
    tally.running++;
    let [run, requests, isOver] = [undefined, 0, false];
    const worker = {
      terminate() {
        if (!isOver) tally.running--;
        isOver = true;
      },
      postMessage: (request) =>
        setImmediate(() => {
          if (isOver) return;
          if (++requests > 1 && fate !== "works") return fate === "dies" && worker.onerror(new Event("error"));
          run ??= open(structuredClone(request.job));
          worker.onmessage({ data: run(request.shard) });
        }),
    };
    return worker;
  };
  return { count: fates.length, start, tally };
}

const large = { text: largeList(), questions: asking("detects edit:6") };

/** The report as soon as it has its verdict. The stages after that are not run. */
async function verdictWith(workers?) {
  const onReply = (reply) => {
    if (reply.check?.results.length > 0) throw reply;
  };
  return (await replies(large, { workers, onReply }).catch((reply) => reply)).check;
}

let alone;
beforeAll(async () => void (alone = await verdictWith()));

test.each<Fate[][]>([[["works", "works"]], [["dies", "vanishes", "works"]], [["dies", "dies"]], [["is refused"]]])(
  "a large search gives the same report with workers: %j",
  async (fates) => {
    const workers = workersThat(fates);
    expect(alone.results[0].witness.lines.toSorted()).toEqual([13_000, 13_001]);
    expect(await verdictWith(workers)).toEqual(alone);
    expect([workers.tally.started, workers.tally.running]).toEqual([fates.length, 0]);
  },
);

test("a small job starts no worker", async () => {
  const workers = workersThat(["works", "works"]);
  await checked({ text: barcodes(384, 10).join("\n"), questions: asking("corrects edit:1") }, { workers });
  expect(workers.tally.started).toBe(0);
});

const job = { kind: "numbers", data: {}, count: 6, costMs: 1000 };
const numbering = () => (shard) => Int32Array.of(shard);

test("each result is filed under its own shard, also that of a worker which vanished", async () => {
  const results = await runShards(job, workersThat(["vanishes", "works", "dies"], numbering), { onProgress() {} });
  expect(results.map((result) => result?.[0])).toEqual([undefined, 1, 2, 3, 4, 5]);
});

test("workers that all vanish are given up, also without a time limit", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const workers = workersThat(["vanishes", "vanishes"], numbering);
  const running = runShards(job, workers, { onProgress() {} });
  await vi.runAllTimersAsync();
  expect((await running).map((result) => result?.[0])).toEqual([undefined, 1, 2, undefined, undefined, undefined]);
  expect(workers.tally.running).toBe(0);
});

test("when the time is up, the shards that are left have no result", async () => {
  const workers = workersThat(["vanishes"], numbering);
  const results = await runShards(job, workers, { onProgress() {}, timeoutMs: 0 });
  expect([results.slice(2), workers.tally.running]).toEqual([new Array(4).fill(undefined), 0]);
});
