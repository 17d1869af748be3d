import type { ShardJob } from "@lbl/core";
import type { ShardResults } from "@lbl/word-index";

/** What a shard worker is sent: the job with its first shard, and after that only numbers. */
export interface ShardRequest {
  readonly job?: ShardJob;
  readonly shard: number;
}

/** The workers that a large search may use. */
export interface ShardWorkers {
  readonly count: number;
  start(): Pick<Worker, "postMessage" | "terminate" | "onmessage" | "onerror" | "onmessageerror">;
}

/** How a job is followed and bounded. */
interface RunOptions {
  onProgress(share: number): void;
  readonly timeoutMs?: number;
}

// Workers may be silent for so long, and for so many times a shard's estimated cost.
const [PATIENCE_MS, PATIENCE_IN_SHARDS] = [10_000, 20];

/**
 * Does a job's shards on workers, which end with it. A shard that has no result, because workers died, could not start
 * or ran out of time, is done by the search itself, so no verdict depends on them. A worker may also vanish without an
 * event, so those that are idle at the end take over the shards that are still out, and if all fall silent they are given up.
 */
export function runShards(job: ShardJob, workers: ShardWorkers, options: RunOptions): Promise<ShardResults> {
  const results = new Array<Int32Array | undefined>(job.count).fill(undefined);
  // In the order of their turns. The search has done shard 0.
  const open = new Set(Array.from({ length: job.count - 1 }, (_, index) => index + 1));
  const alive = new Set<ReturnType<ShardWorkers["start"]>>();
  return new Promise((resolve) => {
    const timer = options.timeoutMs === undefined ? undefined : setTimeout(finish, options.timeoutMs);
    // In Firefox, the workers of a worker have been seen never to answer. The timer also keeps them reachable.
    let silence: ReturnType<typeof setTimeout> | undefined;
    function awaitNews(): void {
      clearTimeout(silence);
      silence = setTimeout(finish, PATIENCE_MS + (PATIENCE_IN_SHARDS * job.costMs) / job.count);
    }
    function finish(): void {
      clearTimeout(timer);
      clearTimeout(silence);
      for (const worker of alive) worker.terminate();
      alive.clear();
      resolve(results);
    }
    function enlist(worker: ReturnType<ShardWorkers["start"]>): void {
      let shard = 0;
      const assign = (request: Omit<ShardRequest, "shard">): void => {
        [shard] = open;
        open.delete(shard);
        open.add(shard);
        worker.postMessage({ ...request, shard });
      };
      worker.onmessage = ({ data }: MessageEvent<Int32Array | undefined>) => {
        if (!alive.has(worker)) return;
        awaitNews();
        if (open.delete(shard)) results[shard] = data ?? undefined;
        options.onProgress(1 - open.size / job.count);
        if (open.size === 0) finish();
        else assign({});
      };
      worker.onerror = worker.onmessageerror = (event: Event) => {
        // Otherwise the error would reach the page, as if the whole job had failed.
        event.preventDefault();
        worker.terminate();
        if (alive.delete(worker) && alive.size === 0) finish();
      };
      assign({ job });
      alive.add(worker);
    }
    try {
      while (alive.size < Math.min(workers.count, open.size)) enlist(workers.start());
    } catch {
      // A browser may refuse a worker. Those that have started do the job.
    }
    if (alive.size === 0) finish();
    else awaitNews();
  });
}
