import { generated, type Input } from "../cache.js";
import { lbl, lblJson } from "../contenders.js";
import { degeneratePrimers, intervalModule, taggedIntervals } from "../inputs/labels.js";
import type { Contender, Job, Section, Verdict } from "../job.js";

const INTERVALS: number = 10_000;
const LAST: number = 1e15;

function moduleFor(last: number): Input {
  const file = generated(`intervals-${last}.mjs`, () => intervalModule(last));
  return () => `./${file()}`;
}

function alone(id: string, title: string, ours: Contender, expected?: Verdict): Job {
  return { id: `labels-${id}`, title, expected, ours, against: { kind: "alone", others: [] }, isQuick: false };
}

function intervalJobs(id: string, shape: string, overlap?: number): Job[] {
  const machine = generated(`intervals-${id}.json`, () => taggedIntervals(INTERVALS, LAST, overlap));
  const flags = ["--labels", moduleFor(LAST)];
  const size = ({ states }: { states: number }): string => `${states} states`;
  return [
    alone(
      `${id}-check`,
      `10,000 intervals ${shape}: \`--detects sub:1\``,
      lbl("lbl", "check", machine, "--detects", "sub:1", ...flags),
      "fails",
    ),
    alone(
      `${id}-minimize`,
      `10,000 intervals ${shape}: \`--minimize\``,
      lblJson("lbl", size, "convert", machine, "--minimize", ...flags),
    ),
  ];
}

/** Label sets of the user's own, and IUPAC codes. */
export function labelSection(): Section {
  const primers = generated("degenerate-primers.txt", () => degeneratePrimers(1000));
  const pool = (verb: string, channel: string): Job => ({
    ...alone(
      `iupac-${channel.replace(":", "")}`,
      `1,000 IUPAC entries with eight N each: \`--${verb} ${channel}\``,
      lbl("lbl", "check", primers, "--labels", "iupac", `--${verb}`, channel),
    ),
    isQuick: channel === "sub:1",
  });
  const over = (name: string, last: number): Contender => {
    const words = `re:(0..${last / 2 - 1}* ${last / 2}..${last}){200}`;
    return lbl(name, "check", words, "--is", "prefix", "--labels", moduleFor(last));
  };
  return {
    title: "Other label sets",
    jobs: [
      {
        id: "labels-domain",
        title: "`check` on intervals over 10^15 integers, and over ten",
        expected: "holds",
        ours: over("10^15", LAST),
        against: { kind: "spread", others: [over("10", 10)], within: 1.2 },
        isQuick: true,
      },
      ...intervalJobs("windows", "that each overlap ten others", 5),
      ...intervalJobs("random", "with random ends"),
      pool("corrects", "sub:1"),
      pool("detects", "edit:2"),
    ],
  };
}
