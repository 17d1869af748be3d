import type { Word } from "@lbl/core";
import type { Channel, ErrorKind } from "./channel.js";
import { mismatch } from "./guards.js";

/** A way to count the errors between two words. `hamming` compares only words of the same length. */
export type Metric = "hamming" | "levenshtein" | "indel" | "osa";

/** Every metric. */
export const METRICS: readonly Metric[] = ["hamming", "levenshtein", "indel", "osa"];

/** The least distance between two different words of a language. */
export type Distance<W = Word> =
  | {
      /** The distance. */
      readonly distance: number;
      /** Two words that are so close. */
      readonly words: readonly [W, W];
    }
  | {
      /** No two words can be compared. */
      readonly distance: null;
    };

const ERROR_KINDS: Readonly<Record<Metric, ErrorKind>> = {
  hamming: "sub",
  levenshtein: "edit",
  indel: "indel",
  osa: "osa",
};

/** Throws unless a value names a metric. */
export function assertMetric(operation: string, metric: Metric): void {
  if (!METRICS.includes(metric)) throw mismatch(operation, `one of the metrics ${METRICS.join(", ")}`, metric);
}

/** The channel that relates the words within `count` of each other. */
export function channelOfMetric(metric: Metric, count: number): Channel {
  return { patterns: [{ kind: ERROR_KINDS[metric], count }] };
}
