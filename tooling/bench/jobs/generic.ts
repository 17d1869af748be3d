import { lbl, libraryProgram, type Operand } from "../contenders.js";
import type { Contender, Job, Section, Verdict } from "../job.js";
import { checksum, randomBarcodes } from "./substitutions.js";

/** Built-in channels, and expressions that relate the same distinct words. */
const EXPRESSIONS = {
  "sub:1": "rel:.* ./.!= .*",
  "sub:2": "rel:.* ./.!= .* (./.!= .*)?",
  "edit:1": "rel:.* (./.!= | ./ε | ε/.) .*",
} as const;

function channelJob(
  id: string,
  input: string,
  { file }: Operand,
  channel: keyof typeof EXPRESSIONS,
  expected: Verdict,
): Job {
  const by = (name: string, relation: string): Contender => lbl(name, "check", file, "--detects", relation);
  return {
    id: `generic-${id}-${channel.replace(":", "")}`,
    title: `\`${channel}\` as an expression, ${input}`,
    expected,
    ours: by("`rel:`", EXPRESSIONS[channel]),
    against: { kind: "alternative", others: [by("built-in", channel)], within: id === "list" ? 1.5 : undefined },
    isQuick: channel === "sub:1",
  };
}

/** What plug-ins and users' own relations run on, against the paths for built-in labels and channels. */
export function genericSection(): Section {
  const product = (labels: string): Contender => libraryProgram(labels, "product", labels, "250");
  const single: Operand = checksum({ modulus: 101, symbols: 100 });
  const double: Operand = checksum({ modulus: 13, symbols: 10, hasPlainSum: true });
  const barcodes: Operand = randomBarcodes(20_000);
  return {
    title: "The generic path",
    jobs: [
      {
        id: "generic-product",
        title: "The product of two automata of 250 states, labelled with intervals",
        ours: product("plug-in"),
        against: { kind: "alternative", others: [product("set-specs")] },
        isQuick: true,
      },
      channelJob("checksum-101", "a checksum mod 101", single, "sub:1", "holds"),
      channelJob("checksum-101", "a checksum mod 101", single, "sub:2", "fails"),
      channelJob("checksum-13", "two checksums mod 13", double, "sub:2", "holds"),
      channelJob("list", "20,000 16-mers", barcodes, "sub:1", "holds"),
      channelJob("list", "20,000 16-mers", barcodes, "sub:2", "holds"),
      channelJob("list", "20,000 16-mers", barcodes, "edit:1", "holds"),
    ],
  };
}
