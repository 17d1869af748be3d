import { lbl } from "../contenders.js";
import { formatCount, type Job, type Section, type Verdict } from "../job.js";

/** Each job is to end within a minute and 2 GB. */
function job(id: string, title: string, expected: Verdict, ...args: string[]): Job {
  return {
    id,
    title,
    expected,
    ours: lbl("lbl", ...args),
    against: { kind: "alone", others: [], maxBytes: 2e9 },
    isQuick: id === "bech32-89-sub4",
  };
}

function crcJobs(errors: number, lastLength: number): Job[] {
  return [lastLength, lastLength + 1].map((bits) =>
    job(
      `crc32-${bits}-sub${errors}`,
      `\`--detects sub:${errors}\`, CRC-32 on ${formatCount(bits)} data bits`,
      bits === lastLength ? "holds" : "fails",
      ...["check", `scheme:crc32:${bits}`, "--detects", `sub:${errors}`],
    ),
  );
}

/** Checksums that have too many states for an automaton, and shares of long numbers. */
export function schemeSection(): Section {
  return {
    title: "Check digits and checksums",
    jobs: [
      ...crcJobs(5, 268),
      ...crcJobs(4, 2974),
      ...crcJobs(3, 91_607),
      job("crc32-last-lengths", "`schemes crc32 --last-lengths`", "holds", "schemes", "crc32", "--last-lengths"),
      job(
        "bech32-89-sub4",
        "`--detects sub:4`, Bech32 on 89 symbols",
        "holds",
        "check",
        "scheme:bech32:89",
        "--detects",
        "sub:4",
      ),
      job("bech32-ins1", "`--detects ins:1`, Bech32", "fails", "check", "scheme:bech32", "--detects", "ins:1"),
      job(
        "bech32m-q-before-p",
        "Any run of `q` before a final `p`, Bech32m",
        "holds",
        "check",
        "scheme:bech32m:6..89",
        "--detects",
        "rel:.* (ε/q)+ p",
      ),
      job(
        "luhn-34-share",
        "`--detects swap:1 --share`, Luhn on 34 digits",
        "fails",
        "check",
        "scheme:luhn:34",
        "--detects",
        "swap:1",
        "--share",
      ),
      job("schemes-compare-12", "`schemes --compare 12`", "holds", "schemes", "--compare", "12"),
    ],
  };
}
