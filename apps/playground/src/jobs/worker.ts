import { checkCode } from "./check/check-code.js";
import { exploreMachine } from "./explore/explore-machine.js";
import { problemOf } from "./problem.js";
import type { Job, Reply } from "./protocol.js";
import { Work } from "./work.js";

function reply(message: Reply<unknown>): void {
  self.postMessage(message);
}

async function run(job: Job): Promise<void> {
  const work: Work = new Work((activity) => reply({ kind: "progress", activity }));
  try {
    const reports: AsyncIterable<unknown> =
      job.view === "check" ? checkCode(job.settings, work, job.file) : exploreMachine(job.settings, work);
    for await (const report of reports) reply({ kind: "report", report });
    reply({ kind: "end" });
  } catch (error) {
    reply({ kind: "end", problem: problemOf(error) });
  }
}

self.addEventListener("message", ({ data }: MessageEvent<Job>) => void run(data));
