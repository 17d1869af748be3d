// The main thread works through the shards in order, and workers take later ones off it. It never depends on them:
// a shard that a worker fails at, or falls silent over, is handed back to the search. So a worker that cannot start
// or that dies costs time, and changes no answer.
import type { MessagePort, Worker } from "node:worker_threads";
import type { ShardJob, ShardPool, ShardRunner } from "@lbl/core";
import type { PoolOptions } from "../io.js";
import { Slot, claim, type Assignment, type Delivery } from "./shared-job.js";

// A worker that is running pays with this much of one job to do.
const MS_PER_THREAD: number = 50;
// A new one needs this much of all jobs: it must start and warm its code, on a core that the compiler had until then.
const MS_PER_NEW_THREAD: number = 300;
// Many searches end in their first shard, so no worker starts before a first shard that is as short as this.
const SHORT_SHARD_MS: number = 20;
const WAIT_MS: number = 10;
// A worker shows thousands of signs of life a second.
const SILENCE_MS: number = 1000;
const SHARDS_AHEAD_PER_THREAD: number = 4;
// A worker's own memory, and its index as a multiple of the job's data.
const WORKER_BYTES: number = 32 * 2 ** 20;
const INDEX_PER_DATA: number = 4;

/** Loading this module would be a good part of a short run. */
const threadsModule = (): typeof import("node:worker_threads") => process.getBuiltinModule("node:worker_threads");

/** The typed array in shared memory, so that it is not copied for each worker. Other values stay as they are. */
function shared(value: unknown): unknown {
  if (!ArrayBuffer.isView(value)) return value;
  const buffer = new SharedArrayBuffer(value.byteLength);
  new Uint8Array(buffer).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  return Reflect.construct(value.constructor, [buffer]);
}

/** One job, as the main thread sees it. */
class SharedJob {
  readonly ports: MessagePort[] = [];
  private readonly state: Int32Array;
  private readonly results: Map<number, Int32Array | undefined> = new Map();
  private sent: ShardJob | undefined;

  constructor(
    private readonly job: ShardJob,
    private readonly lead: number,
  ) {
    this.state = new Int32Array(new SharedArrayBuffer(4 * (Slot.signsOfLife + job.count)));
  }

  assignTo(worker: Worker): void {
    const { job, state, lead } = this;
    this.sent ??= {
      ...job,
      data: Object.fromEntries(Object.entries(job.data).map(([key, value]) => [key, shared(value)])),
    };
    const { port1, port2: port } = new (threadsModule().MessageChannel)();
    worker.postMessage({ job: this.sent, state, lead, port } satisfies Assignment, [port]);
    this.ports.push(port1);
  }

  /** The result of the next shard, or `undefined` if the search is to do it. */
  resultOf(shard: number, runHere: ShardRunner, poll: () => void): Int32Array | undefined {
    const { state, results } = this;
    Atomics.store(state, Slot.used, shard);
    Atomics.notify(state, Slot.used);
    for (let signs = -1, heardAt = 0; ; poll()) {
      const delivered = Atomics.load(state, Slot.delivered);
      this.receive();
      const result = results.get(shard);
      if (results.delete(shard)) return result;
      // A search within this one's visitor has taken the workers.
      if (Atomics.load(state, Slot.isOver) === 1) return undefined;
      const next = claim(state, Math.min(this.job.count, shard + this.lead));
      if (next === shard) return undefined;
      if (next !== undefined) results.set(next, runHere(next));
      else Atomics.wait(state, Slot.delivered, delivered, WAIT_MS);
      const latest = Atomics.load(state, Slot.signsOfLife + shard);
      if (latest !== signs) [signs, heardAt] = [latest, Date.now()];
      else if (next === undefined && Date.now() - heardAt > SILENCE_MS) return undefined;
    }
  }

  /** Lets the workers go. */
  end(): void {
    Atomics.store(this.state, Slot.isOver, 1);
    Atomics.notify(this.state, Slot.used);
    for (const port of this.ports) port.close();
  }

  private receive(): void {
    for (const port of this.ports) {
      const { receiveMessageOnPort } = threadsModule();
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        // Workers send nothing else.
        const { shard, result } = next.message as Delivery;
        this.results.set(shard, result);
      }
    }
  }
}

/** Worker threads that are started as jobs prove large enough, and that do not keep the process alive. */
export class WorkerPool implements ShardPool {
  private readonly workers: Worker[] = [];
  private threads: number;
  private current: SharedJob | undefined;
  private earlierMs: number = 0;

  /** `program` gives the path of the workers' program. */
  constructor(
    private readonly options: PoolOptions,
    private readonly program: () => string,
  ) {
    this.threads = options.threads ?? Infinity;
  }

  *share(job: ShardJob, runHere: ShardRunner, poll: () => void): Generator<Int32Array | undefined, void> {
    // A job that Ctrl-C or a deadline has cut off never ran its `finally`.
    this.current?.end();
    if (this.threads === Infinity) this.threads = process.getBuiltinModule("node:os").availableParallelism();
    const own = (this.current = new SharedJob(job, SHARDS_AHEAD_PER_THREAD * Math.min(this.threads, job.count)));
    const started = Date.now();
    let mayGrow = true;
    try {
      for (let shard = 0; shard < job.count; shard++) {
        const left = job.count - shard;
        const msPerShard = Math.max(job.costMs / job.count, (Date.now() - started) / Math.max(shard, 1));
        const wanted = Math.min(this.threads, left, this.threadsFor(left * msPerShard));
        if (shard > 0 || msPerShard > SHORT_SHARD_MS) {
          while (mayGrow && own === this.current && own.ports.length + 1 < wanted) mayGrow = this.addWorker(own, job);
        }
        yield own.resultOf(shard, runHere, poll);
      }
    } finally {
      own.end();
      this.earlierMs += Date.now() - started;
    }
  }

  /** The threads, the main one included, that are worth having for the rest of a job. */
  private threadsFor(msLeft: number): number {
    const worthStarting = Math.floor((this.earlierMs + msLeft) / MS_PER_NEW_THREAD);
    return Math.min(Math.floor(msLeft / MS_PER_THREAD), Math.max(this.workers.length + 1, worthStarting));
  }

  /** Whether there was room for one more worker on a job, and the system allowed it. */
  private addWorker(own: SharedJob, { data }: ShardJob): boolean {
    const index = own.ports.length;
    const size = Object.values(data).reduce(
      (sum: number, value) => sum + (ArrayBuffer.isView(value) ? value.byteLength : 0),
      0,
    );
    // The earlier workers have not taken their memory yet.
    if (!this.options.hasRoomFor((index + 1) * (WORKER_BYTES + INDEX_PER_DATA * size))) return false;
    try {
      this.workers[index] ??= new (threadsModule().Worker)(this.program()).on("error", () => undefined);
      this.workers[index].unref();
      own.assignTo(this.workers[index]);
      return true;
    } catch {
      return false;
    }
  }
}
