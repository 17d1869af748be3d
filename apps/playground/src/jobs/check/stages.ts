import { BudgetError, LblError, type Budget } from "@lbl/core";
import { withAsyncPool } from "@lbl/word-index";
import { EXTRA_TIMEOUT_MS, undecidedPhrase, type Unfinished, type Work } from "../work.js";
import { faultOf } from "./read-code.js";
import { runShards, type ShardWorkers } from "./shard-workers.js";

/** Runs the stages of a check, and lends workers to their large searches. A stage may then be started several times. */
export class Stages {
  constructor(
    private readonly work: Work,
    private readonly workers?: ShardWorkers,
  ) {}

  /** A stage that the user asked for. */
  async run<Result>(stage: string, search: (budget: Budget) => Result, timeoutMs?: number): Promise<Result> {
    const { work, workers } = this;
    if (!workers) return search(work.begin(stage, timeoutMs));
    let shown = 0;
    const onProgress = (share: number): void => {
      const percent = Math.floor(100 * share);
      if (percent !== shown) work.begin(`${stage} on ${workers.count} cores, ${(shown = percent)}%`);
    };
    return withAsyncPool(
      (pool) => search(work.begin(stage, timeoutMs).renewed({ pool })),
      (job) => runShards(job, workers, { onProgress, timeoutMs }),
    );
  }

  /** A stage that the user did not ask for. It has little time, and its failure does not end the job. */
  async extra<Result>(stage: string, search: (budget: Budget) => Result): Promise<Result | Unfinished> {
    try {
      return await this.run(stage, search, EXTRA_TIMEOUT_MS);
    } catch (error) {
      if (!(error instanceof LblError)) throw error;
      return { undecided: error instanceof BudgetError ? undecidedPhrase(error.reason) : faultOf(error).reason };
    }
  }
}
