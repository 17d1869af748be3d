import { generated } from "../cache.js";
import { libraryProgram } from "../contenders.js";
import { realPatterns } from "../inputs/patterns.js";
import type { Contender, Job, Section } from "../job.js";

function patternJob(task: "minimize" | "inclusion", title: string, rounds: number): Job {
  const file = generated("patterns.txt", realPatterns);
  const by = (name: string, program: string): Contender => ({
    ...libraryProgram(name, program, task, file, String(rounds)),
    verdict: ({ status, stdout }) => (status === 0 ? stdout.trim() : undefined),
  });
  return {
    id: `patterns-${task}`,
    title: `${title}, ${rounds} times over`,
    ours: by("lbl", "patterns"),
    against: { kind: "peers", others: [by("refa", "patterns-refa")], timesFaster: 3 },
    isQuick: false,
  };
}

/** The plain regular expressions of Prettier's plug-ins, from their sources to the answer. */
export function patternSection(): Section {
  return {
    title: "JavaScript patterns",
    jobs: [
      patternJob("minimize", "Read and minimise real patterns", 30),
      patternJob("inclusion", "Read real patterns and test each pair for inclusion", 5),
    ],
  };
}
