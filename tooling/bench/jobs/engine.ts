import { lbl, lblJson, type Operand } from "../contenders.js";
import { formatCount, type Contender, type Job, type Section } from "../job.js";
import { checksum } from "./substitutions.js";

const CHANNELS_WITH_MEMORY: readonly string[] = ["swap:1", "twin", "jump-swap", "jump-twin"];

function memoryJobs(modulus: number, symbols: number): Job[] {
  const language: Operand = checksum({ modulus, symbols });
  const under = (name: string, channel: string): Contender => lbl(name, "check", language.file, "--detects", channel);
  return CHANNELS_WITH_MEMORY.map((channel) => ({
    id: `checksum-${modulus}-${channel.replace(":", "")}`,
    title: `\`--detects ${channel}\`, a checksum mod ${modulus} over ${formatCount(symbols)} symbols`,
    expected: "holds",
    ours: under("lbl", channel),
    against: { kind: "yardstick", others: [under("lbl `sub:1`", "sub:1")], within: 10 },
    isQuick: symbols < 1000 && channel === "swap:1",
  }));
}

/** A question on an expression of thousands of states, against one that needs little more than building it. */
function cliffJob(id: string, expression: string, title: string, ours: Contender): Job {
  return {
    id: `cliff-${id}`,
    title: `${title}, \`${expression.replaceAll("|", "\\|")}\``,
    ours,
    against: { kind: "yardstick", others: [lbl("lbl `member`", "member", expression, "a")], within: 5 },
    isQuick: true,
  };
}

function distanceJob(id: string, expression: string): Job {
  const summary = ({ distance }: { distance: number | null }): string => `distance ${distance ?? "none"}`;
  return cliffJob(id, expression, "`distance`", lblJson("lbl", summary, "distance", expression));
}

function prefixJob(id: string, expression: string): Job {
  return cliffJob(id, expression, "`--is prefix`", lbl("lbl", "check", expression, "--is", "prefix"));
}

/** Questions on automata for which a plain search of the product is far too slow. */
export function engineSection(): Section {
  return {
    title: "Hard cases for the search",
    jobs: [
      ...memoryJobs(257, 256),
      ...memoryJobs(1009, 1000),
      distanceJob("one-word", "re:(ab){1000}"),
      distanceJob("two-words", "re:(ab){1000}|(cd){1000}"),
      distanceJob("long-loop", "re:(a{2000})*"),
      { ...prefixJob("options", "re:(a?b?){3000}"), expected: "fails" },
      { ...prefixJob("options-holds", "re:(a?b?){3000}c"), expected: "holds" },
    ],
  };
}
