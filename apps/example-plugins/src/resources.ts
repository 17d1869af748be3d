import { errorAt, type LabelMatch, type LabelSet, type Monoid, type PolymorphicOp } from "@lbl/core";

/** What some work uses in all. Order plays no part, so this is not a monoid of words. */
export interface Usage {
  readonly cpu: bigint;
  readonly gpu: bigint;
}

/** Every usage from `least` to `most` in both counts. `least` is never above `most`. */
export interface Estimate {
  readonly least: Usage;
  readonly most: Usage;
}

const NOTHING: Usage = { cpu: 0n, gpu: 0n };

function add(a: Usage, b: Usage): Usage {
  return { cpu: a.cpu + b.cpu, gpu: a.gpu + b.gpu };
}

function fitsIn(a: Usage, b: Usage): boolean {
  return a.cpu <= b.cpu && a.gpu <= b.gpu;
}

const usages: Monoid<Usage> = {
  neutral: NOTHING,
  concat: add,
  equals: (a, b) => a.cpu === b.cpu && a.gpu === b.gpu,
  format: ({ cpu, gpu }) => `${cpu} cpu, ${gpu} gpu`,
};

function formatRange(least: bigint, most: bigint): string {
  return least === most ? `${least}` : `${least}..${most}`;
}

function read(text: string, start: number): LabelMatch<Estimate> | undefined {
  const pattern: RegExp = /<(\d+)(?:\.\.(\d+))? cpu, (\d+)(?:\.\.(\d+))? gpu>/y;
  pattern.lastIndex = start;
  const match: RegExpExecArray | null = pattern.exec(text);
  if (!match) return undefined;
  const [, cpu, mostCpu = cpu, gpu, mostGpu = gpu] = match;
  const least: Usage = { cpu: BigInt(cpu), gpu: BigInt(gpu) };
  const most: Usage = { cpu: BigInt(mostCpu), gpu: BigInt(mostGpu) };
  if (!fitsIn(least, most)) throw errorAt(text, start, "a range of counts must not fall");
  return { label: { least, most }, end: pattern.lastIndex };
}

/** Ranges of resource counts under addition, written `<1..3 cpu, 0 gpu>`. */
export const resources: LabelSet<Estimate, Usage> = {
  name: "resources",
  monoid: usages,
  neutral: { least: NOTHING, most: NOTHING },
  format: ({ least, most }) => `<${formatRange(least.cpu, most.cpu)} cpu, ${formatRange(least.gpu, most.gpu)} gpu>`,
  read,
  contains: ({ least, most }, usage) => fitsIn(least, usage) && fitsIn(usage, most),
  *elements({ least, most }: Estimate): Generator<Usage, void> {
    for (let cpu = least.cpu; cpu <= most.cpu; cpu++)
      for (let gpu = least.gpu; gpu <= most.gpu; gpu++) yield { cpu, gpu };
  },
  // Two paths can reach one total in different orders, so comparing them step by step is wrong even for single units.
  // With no atomic label but the neutral one, a product refuses every operation that is not a homomorphism.
  isAtomic: ({ most }) => usages.equals(most, NOTHING),
};

/** The usage of two jobs together. Its product has a path for each way to interleave or overlap their steps. */
export const together: PolymorphicOp<Estimate, Usage, Estimate, Usage, Estimate, Usage> = {
  name: "sum",
  left: resources,
  right: resources,
  result: resources,
  onLabels: (a, b) => [{ least: add(a.least, b.least), most: add(a.most, b.most) }],
  onElements: add,
  isHomomorphism: true,
};
