// What the pool and its workers share about one job. Threads claim shards by counting up one shared integer, so the
// main thread, which is busy with shards itself and never reaches its event loop, hands out nothing.
import type { MessagePort } from "node:worker_threads";
import type { ShardJob } from "@lbl/core";

/** The places of a job's shared integers. From `signsOfLife` on there is one for each shard. */
export const Slot = { claimed: 0, used: 1, isOver: 2, delivered: 3, signsOfLife: 4 } as const;

/** What a worker is sent. */
export interface Assignment {
  readonly job: ShardJob;
  readonly state: Int32Array;
  /** How many shards may be claimed and not yet used. It bounds the memory of results that wait. */
  readonly lead: number;
  /** Where its {@link Delivery} messages go. */
  readonly port: MessagePort;
}

/** What a worker sends for each shard that it has claimed. */
export interface Delivery {
  readonly shard: number;
  readonly result: Int32Array | undefined;
}

/** Claims the next shard, if there is one before `end`. */
export function claim(state: Int32Array, end: number): number | undefined {
  for (let next = Atomics.load(state, Slot.claimed); next < end; next = Atomics.load(state, Slot.claimed)) {
    if (Atomics.compareExchange(state, Slot.claimed, next, next + 1) === next) return next;
  }
  return undefined;
}
