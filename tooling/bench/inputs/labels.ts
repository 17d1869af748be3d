import { seededRandom } from "@lbl/core";

/** A label set of intervals of integers, as a module for `--labels`. */
export function intervalModule(last: number): string[] {
  return [
    "export default ({ sequenceMonoid }) => ({",
    '  name: "intervals", monoid: sequenceMonoid(), neutral: null, isAtomic: () => true,',
    '  format: (label) => (label ? label.join("..") : "ε"),',
    "  read(text, start) {",
    '    if (text[start] === "ε") return { label: null, end: start + 1 };',
    "    const [all, low, high] = /^(\\d+)\\.\\.(\\d+)/.exec(text.slice(start, start + 40)) ?? [];",
    "    return all && { label: [Number(low), Number(high)], end: start + all.length };",
    "  },",
    "  contains: (label, word) => (label ? word.length === 1 && label[0] <= word[0] && word[0] <= label[1] : !word.length),",
    "  *elements(label) { if (label) for (let n = label[0]; n <= label[1]; n++) yield [n]; else yield []; },",
    "  algebra: {",
    `    all: [[0, ${last}]],`,
    "    intersect: (a, b) => [[Math.max(a[0], b[0]), Math.min(a[1], b[1])]],",
    "    subtract: (a, b) => [[a[0], Math.min(a[1], b[0] - 1)], [Math.max(a[0], b[1] + 1), a[1]]],",
    "  },",
    "});",
  ];
}

/**
 * A JSON machine of two-step words: one of `count` intervals, and then one of 50 tags. With `overlap`, each interval
 * reaches that many steps past its start; without, both of its ends are random, so it meets two thirds of the others.
 */
export function taggedIntervals(count: number, last: number, overlap?: number): string[] {
  const [random, step, tags] = [seededRandom(1), Math.floor(last / (2 * count)), 50];
  const ends = (i: number): number[] =>
    overlap === undefined ? [random.below(2 * count), random.below(2 * count)].sort((a, b) => a - b) : [i, i + overlap];
  const intervals = Array.from({ length: count }, (_, i) =>
    ends(i)
      .map((end) => end * step)
      .join(".."),
  );
  const labels = [...intervals, ...Array.from({ length: tags }, (_, tag) => `${tag}..${tag}`)];
  const edges = intervals.flatMap((_, i) => [
    [0, i, i + 2],
    [i + 2, count + (i % tags), 1],
  ]);
  const machine = {
    version: 1,
    labelSet: "intervals",
    alphabets: [],
    states: count + 2,
    initial: [0],
    final: [1],
    labels,
    edges,
  };
  return [JSON.stringify(machine)];
}

/** Random primers of 32 bases, eight of which are N. */
export function* degeneratePrimers(count: number): Generator<string, void> {
  const random = seededRandom(1);
  for (let entry = 0; entry < count; entry++) {
    const bases = Array.from({ length: 32 }, () => "ACGT"[random.below(4)]);
    while (bases.filter((base) => base === "N").length < 8) bases[random.below(bases.length)] = "N";
    yield bases.join("");
  }
}
