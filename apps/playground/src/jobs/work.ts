import { Budget, BudgetError, type BudgetReason } from "@lbl/core";

/** What the worker is doing. */
export interface Activity {
  readonly stage: string;
  /** The states created in this stage. */
  readonly states: number;
}

/** In place of a result that ran out of budget. */
export interface Unfinished {
  /** What ran out, as a phrase. */
  readonly undecided: string;
}

// Lower than the libraries' default, because a browser closes a tab that takes too much memory.
const MAX_STATES: number = 5_000_000;

/** The time for each result that the user did not ask for, so that a slow one does not hold up the rest. */
export const EXTRA_TIMEOUT_MS: number = 10_000;

/** What ran out, in words. */
export function undecidedPhrase(reason: BudgetReason): string {
  return reason === "states"
    ? "it needs more states than the playground allows; the command line goes further"
    : "it takes longer than the playground allows; the command line goes further";
}

/** Hands each stage of a job its budget, and reports its progress. */
export class Work {
  constructor(
    private readonly onActivity: (activity: Activity) => void,
    private readonly maxStates: number = MAX_STATES,
  ) {}

  /** Announces a stage, and gives its budget. */
  begin(stage: string, timeoutMs?: number): Budget {
    this.onActivity({ stage, states: 0 });
    const { maxStates } = this;
    return new Budget({ maxStates, timeoutMs, onProgress: ({ states }) => this.onActivity({ stage, states }) });
  }

  /** Runs a stage that may run out of budget without ending the job. */
  attempt<Result>(stage: string, run: (budget: Budget) => Result, timeoutMs?: number): Result | Unfinished {
    try {
      return run(this.begin(stage, timeoutMs));
    } catch (error) {
      if (error instanceof BudgetError) return { undecided: undecidedPhrase(error.reason) };
      throw error;
    }
  }
}
