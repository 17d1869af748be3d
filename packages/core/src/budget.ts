import { BudgetError, InputError } from "./errors.js";
import { assertOptions } from "./guards.js";
import type { ShardPool } from "./shards.js";

/** How far a piece of work has come. */
export interface Progress {
  /** States created so far. */
  readonly states: number;
  /** Milliseconds since the budget was made. */
  readonly elapsedMs: number;
}

/** The limits of a {@link Budget}. */
export interface BudgetLimits {
  /** The most states that all the work on this budget may create. Default 20 million. */
  readonly maxStates?: number;
  /** Milliseconds until the deadline, counted from the making of the budget. Default none. */
  readonly timeoutMs?: number;
  /** An `AbortSignal`, or anything with its `aborted` flag. It is polled. */
  readonly signal?: { readonly aborted: boolean };
  /** Called about 20 times a second. What it throws stops the work. */
  readonly onProgress?: (progress: Progress) => void;
  /** Asked before a large allocation, of a megabyte or more. `false` stops the work for want of memory. */
  readonly hasRoomFor?: (bytes: number) => boolean;
  /** Other threads, which large searches of lists share their work with. Default none. */
  readonly pool?: ShardPool;
}

/** The options of every function that may run long. */
export interface BudgetOptions {
  /** Default: a new budget with the default limits. */
  readonly budget?: Budget;
}

const DEFAULT_MAX_STATES: number = 20_000_000;
const STEPS_BETWEEN_POLLS: number = 4096;
const SMALLEST_RESERVATION: number = 1 << 20;
const MS_BETWEEN_REPORTS: number = 50;

/** Limits shared by the steps of one piece of work. Running out throws a {@link BudgetError}. */
export class Budget {
  /** The cap on states. */
  readonly maxStates: number;
  private readonly started: number = Date.now();
  private reportedAt: number = 0;
  private created: number = 0;
  // Zero, so that a signal aborted beforehand stops even the smallest job.
  private stepsUntilPoll: number = 0;

  constructor(private readonly limits: BudgetLimits = {}) {
    assertOptions("Budget", limits);
    this.maxStates = limits.maxStates ?? DEFAULT_MAX_STATES;
    if (!(this.maxStates >= 0)) throw new InputError(`maxStates must be 0 or more, not ${this.maxStates}`);
    if (!((limits.timeoutMs ?? 0) >= 0)) throw new InputError(`timeoutMs must be 0 or more, not ${limits.timeoutMs}`);
  }

  /** The states created so far. */
  get states(): number {
    return this.created;
  }

  /** The threads that the work may use. */
  get pool(): ShardPool | undefined {
    return this.limits.pool;
  }

  /** Records new states. Call it at the one place where an algorithm creates them. */
  addStates(count: number = 1): void {
    if (this.created + count > this.maxStates) throw new BudgetError("states", this.created);
    this.created += count;
    this.step(count);
  }

  /** Records work that creates no state, so that the deadline, the signal and progress are served. */
  step(count: number = 1): void {
    this.stepsUntilPoll -= count;
    if (this.stepsUntilPoll <= 0) this.poll();
  }

  /** Announces an allocation that could pass a memory limit in one step, before any poll sees it. */
  reserve(bytes: number): void {
    if (bytes >= SMALLEST_RESERVATION && this.limits.hasRoomFor?.(bytes) === false) {
      throw new BudgetError("memory", this.created);
    }
  }

  /** A budget with the same limits, except for `changes`, and with nothing spent. */
  renewed(changes: BudgetLimits = {}): Budget {
    return new Budget({ ...this.limits, ...changes });
  }

  private poll(): void {
    this.stepsUntilPoll = STEPS_BETWEEN_POLLS;
    const { signal, timeoutMs, onProgress } = this.limits;
    if (signal?.aborted) throw new BudgetError("aborted", this.created);
    if (timeoutMs === undefined && onProgress === undefined) return;
    const elapsedMs: number = Date.now() - this.started;
    if (timeoutMs !== undefined && elapsedMs >= timeoutMs) throw new BudgetError("time", this.created);
    if (elapsedMs - this.reportedAt < MS_BETWEEN_REPORTS) return;
    this.reportedAt = elapsedMs;
    onProgress?.({ states: this.created, elapsedMs });
  }
}
