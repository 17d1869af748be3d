import { lbl, lblJson } from "../contenders.js";
import { formatCount, type Contender, type Job, type Section, type Verdict } from "../job.js";

/** An alphabet and its two halves as labels. The halves grow with it, and the machines keep their shape. */
interface Halves {
  readonly name: string;
  readonly flag: string;
  readonly low: string;
  readonly high: string;
}

const SIZES: readonly number[] = [4, 1e3, 1e6, 1e9];

function halvesOf(size: number): Halves {
  return {
    name: `${formatCount(size)} symbols`,
    flag: `--alphabet=0..${size - 1}`,
    low: `[\\<0>-\\<${size / 2 - 1}>]`,
    high: `[\\<${size / 2}>-\\<${size - 1}>]`,
  };
}

function overEverySize(command: string, contender: (halves: Halves) => Contender, expected?: Verdict): Job {
  const [ours, ...others] = SIZES.map(halvesOf).map(contender);
  const against: Job["against"] = { kind: "spread", others, within: 1.2 };
  return {
    id: `alphabet-${command.replace(" --", "-")}`,
    title: `\`${command}\``,
    expected,
    ours,
    against,
    isQuick: true,
  };
}

function compose({ name, flag, low, high }: Halves, ...flags: string[]): Contender {
  const summary = ({ states }: { states: number }): string => `${formatCount(states)} states`;
  return lblJson(name, summary, "compose", `rel:(${low}* ${high}/${low}){200}`, "rel:(.* ./.!=){100}", flag, ...flags);
}

/** Replaces the symbol at a fixed distance from the end, whose place a run has to guess. */
function functional({ name, flag, low, high }: Halves): Contender {
  return lbl(name, "functional", `rel:.* ${high}/\\<0> (${low} | ${high}){400}`, flag);
}

/** The words have a fixed number of high symbols, and the channel adds to them. */
function check({ name, flag, low, high }: Halves): Contender {
  const channel: string = `rel:.* (${low}/${high} .*){1,100}`;
  return lbl(name, "check", `re:(${low}*${high}){1000}`, "--detects", channel, flag);
}

/** The same machines over alphabets of very different sizes. */
export function alphabetSection(): Section {
  return {
    title: "The size of the alphabet",
    jobs: [
      overEverySize("compose --no-reduce", (halves) => compose(halves, "--no-reduce")),
      { ...overEverySize("compose", (halves) => compose(halves)), isQuick: false },
      overEverySize("functional", functional, "holds"),
      overEverySize("check", check, "holds"),
    ],
  };
}
