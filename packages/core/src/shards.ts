/** Work that is cut into independent pieces, so that other threads can do some of them. */
export interface ShardJob {
  /** Names the function that makes a {@link ShardRunner} from the job. */
  readonly kind: string;
  /** All that the function needs. It survives `postMessage`, and nobody changes it. */
  readonly data: object;
  /** The number of shards. It depends on the data alone. */
  readonly count: number;
  /** A rough estimate of the milliseconds that all shards take on one core. */
  readonly costMs: number;
}

/** Does one shard, counted from 0. It gives `undefined` if the result would be too large to hand over. */
export type ShardRunner = (shard: number) => Int32Array | undefined;

/** Other threads, which an app lends to a `Budget`. No answer depends on what a pool does or fails to do. */
export interface ShardPool {
  /**
   * Gives one item for each shard, in order: its result, or `undefined` to have the caller do that shard itself.
   * While it waits, it may do later shards with `runHere`, and must call `poll`, which throws if the work is to stop.
   * The caller may stop asking at any point.
   */
  share(job: ShardJob, runHere: ShardRunner, poll: () => void): Iterable<Int32Array | undefined>;
}
