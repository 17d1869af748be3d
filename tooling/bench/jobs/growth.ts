import { generated, type Input } from "../cache.js";
import { lbl, libraryProgram } from "../contenders.js";
import { randomExpression } from "../inputs/expressions.js";
import { parityWords } from "../inputs/lists.js";
import { formatCount, type Contender, type Job, type Section } from "../job.js";
import { list } from "./substitutions.js";

function listJob(count: number): Job {
  return {
    id: `growth-list-${count}`,
    title: `\`--detects sub:1\`, ${formatCount(count)} 16-mers`,
    expected: "holds",
    ours: lbl("lbl", "check", list(`parity-${count}`, () => parityWords(count)).file, "--detects", "sub:1"),
    against: { kind: "alone", others: [], maxBytes: 2e9 },
    isQuick: count <= 200_000,
  };
}

function expressionJob(labelCount: number): Job {
  const file: Input = generated(`expression-${labelCount}.txt`, () => randomExpression(labelCount));
  const by = (construction: string): Contender => libraryProgram(construction, "expression", construction, file);
  return {
    id: `growth-expression-${labelCount}`,
    title: `An expression of ${formatCount(labelCount)} symbols`,
    expected: "holds",
    ours: by("derivatives"),
    against: { kind: "alternative", others: [by("thompson")] },
    isQuick: labelCount <= 10_000,
  };
}

/** One job at ever larger sizes. */
export function growthSection(): Section {
  return {
    title: "Growth",
    jobs: [...[20_000, 200_000, 2_000_000, 7_000_000].map(listJob), ...[1000, 10_000, 100_000].map(expressionJob)],
  };
}
