import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "./cache.js";
import type { Contender, Job } from "./job.js";

/** A process that gave a verdict. Of several runs: the median times and the greatest memory. */
export interface Finished {
  readonly state: "finished";
  readonly verdict: string;
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly bytes: number;
}

/** How a contender fared. One that is outrun was stopped because another peer had finished in less time. */
export type Outcome =
  | Finished
  | { readonly state: "timed out" | "outrun"; readonly seconds: number }
  | { readonly state: "crashed"; readonly reason: string }
  | { readonly state: "not installed" };

/** A job and its outcomes: ours first, and then those of the others in their order. */
export interface Result {
  readonly job: Job;
  readonly outcomes: readonly Outcome[];
}

/** How much time the measurements may take. */
export interface Patience {
  /** The seconds after which a process is stopped. */
  readonly timeout: number;
  /** A contender is run again until its runs add up to this many seconds. */
  readonly repeatFor: number;
}

const MAX_RUNS: number = 15;
const TIMED_OUT: number = 124;

function runOnce(contender: Contender, command: readonly string[], limit: number): Outcome {
  mkdirSync(CACHE, { recursive: true });
  const usageFile: string = join(CACHE, `usage-${process.pid}`);
  const start: number = performance.now();
  const { status, stdout, stderr, error }: SpawnSyncReturns<Buffer> = spawnSync(
    "time",
    ["--quiet", "-f", "%U %S %M", "-o", usageFile, "timeout", "--foreground", limit.toFixed(3), ...command],
    // Variables such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS change Node's limits and the time it takes to start.
    { cwd: CACHE, env: { PATH: process.env.PATH }, maxBuffer: Infinity },
  );
  const seconds: number = (performance.now() - start) / 1000;
  if (error) throw new Error(`cannot run GNU time (Debian's package "time"): ${error.message}`);
  const [user, system, kibibytes] = readFileSync(usageFile, "utf8").split(" ").map(Number);
  rmSync(usageFile);
  if (status === TIMED_OUT) return { state: "timed out", seconds: limit };
  const verdict: string | undefined = contender.verdict({ status, stdout: stdout.toString() });
  if (verdict === undefined) return { state: "crashed", reason: `status ${status}: ${stderr.toString().trim()}` };
  return { state: "finished", verdict, seconds, cpuSeconds: user + system, bytes: kibibytes * 1024 };
}

/** Whether an outcome has a verdict. */
export function isFinished(outcome: Outcome): outcome is Finished {
  return outcome.state === "finished";
}

function median(values: readonly number[]): number {
  const sorted: number[] = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One outcome for all the runs of a contender. Any run that went wrong spoils it. */
export function summarize(runs: readonly Outcome[]): Outcome {
  if (!runs.every(isFinished)) return runs.filter((run) => !isFinished(run))[0];
  if (runs.some((run) => run.verdict !== runs[0].verdict)) return { state: "crashed", reason: "its verdict varies" };
  return {
    ...runs[0],
    seconds: median(runs.map((run) => run.seconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    bytes: Math.max(...runs.map((run) => run.bytes)),
  };
}

/** Runs a job's contenders in turns, so that a change in the machine's load falls on all of them. */
export function measure(job: Job, { timeout, repeatFor }: Patience): Result {
  const contenders: Contender[] = [job.ours, ...job.against.others];
  const commands: (readonly string[] | undefined)[] = contenders.map((contender) => contender.command());
  let fastestPeer: number = Infinity;
  const runs: Outcome[][] = commands.map((command, index) => {
    if (!command) return [{ state: "not installed" }];
    // A peer that has used up the time of the fastest so far can no longer count. A short one may finish even so.
    const limit: number = Math.min(timeout, Math.max(fastestPeer, repeatFor));
    const run: Outcome = runOnce(contenders[index], command, limit);
    if (job.against.kind === "peers" && index > 0 && isFinished(run)) fastestPeer = Math.min(fastestPeer, run.seconds);
    return [run.state === "timed out" && limit < timeout ? { ...run, state: "outrun" } : run];
  });
  for (let round = 1; round < MAX_RUNS; round++) {
    commands.forEach((command, index) => {
      const spent: number = runs[index].reduce((sum, run) => sum + (isFinished(run) ? run.seconds : Infinity), 0);
      if (command && spent < repeatFor) runs[index].push(runOnce(contenders[index], command, timeout));
    });
  }
  return { job, outcomes: runs.map(summarize) };
}
