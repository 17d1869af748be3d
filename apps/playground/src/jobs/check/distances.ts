import type { Budget } from "@lbl/core";
import type { Metric } from "@lbl/properties";
import { forEachCollision, nearestNeighbours, spelled, type ListPart } from "@lbl/reports";
import { wordDistance } from "@lbl/word-index";
import type { Reading } from "./read-code.js";
import type { Distances, HeatMap } from "./report.js";

// One plate.
const MOST_ENTRIES_MAPPED = 96;
const MOST_MAPS = 16;

function heatMap(part: ListPart, { questions, isRun }: Reading, metric: Metric, budget: Budget): HeatMap {
  const size = part.fields[0].length;
  const keyOf = (first: number, second: number): number => Math.max(first, second) * size + Math.min(first, second);
  const colliding = new Set<number>();
  const ofPairs = questions.filter(({ property }) => property.kind !== "uniquely-decodable");
  for (const question of isRun ? (["demultiplexes"] as const) : ofPairs) {
    forEachCollision(part, question, (first, second) => void colliding.add(keyOf(first, second)), { budget });
  }
  // A lane that is read without its second index has nothing there to compare.
  const fields = part.fields.filter((words, field) => field === 0 || words.symbols.length > 0);
  const nameOf = (index: number): string =>
    part.originOf(index).name ?? fields.map((words) => spelled(words.alphabet.decode(words.word(index)))).join("+");
  return {
    group: part.group,
    names: Array.from({ length: size }, (_, index) => nameOf(index)),
    rows: Array.from({ length: size }, (_, row) =>
      Array.from({ length: row }, (_, column) => ({
        distances: fields.map((words) => wordDistance(words.word(row), words.word(column), metric, { budget })),
        collides: colliding.has(keyOf(row, column)),
      })),
    ),
  };
}

/** The histogram of a list, and a heat map of each small group. */
export function distancesIn(reading: Reading, metric: Metric, budget: Budget): Distances["found"] {
  const { subject } = reading;
  const small = subject.listParts?.filter(({ fields: [{ length }] }) => length > 1 && length <= MOST_ENTRIES_MAPPED);
  return {
    ...nearestNeighbours(subject, metric, { budget }),
    maps: (small ?? []).slice(0, MOST_MAPS).map((part) => heatMap(part, reading, metric, budget)),
  };
}
