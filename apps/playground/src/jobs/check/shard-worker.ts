import type { ShardRunner } from "@lbl/core";
import { openShards } from "@lbl/word-index";
import type { ShardRequest } from "./shard-workers.js";

let run: ShardRunner | undefined;

self.addEventListener("message", ({ data: { job, shard } }: MessageEvent<ShardRequest>) => {
  if (job) run = openShards(job);
  self.postMessage(run?.(shard));
});
