import ShardWorker from "./shard-worker.js?worker&inline";
import type { ShardWorkers } from "./shard-workers.js";

const MOST_WORKERS = 8;

/** One worker for each core, or none if there is only one. They are children of the job's worker, and end with it. */
export function browserWorkers(): ShardWorkers | undefined {
  const count = Math.min(navigator.hardwareConcurrency, MOST_WORKERS);
  return count > 1 ? { count, start: () => new ShardWorker() } : undefined;
}
