import type { Word } from "@lbl/core";
import { mismatch } from "@lbl/core/internal";
import { isReadKind, type Channel, type ErrorKind } from "./channel.js";

/** A way to count the errors between two whole words. `hamming` compares only words of the same length. */
export type EditMetric = "hamming" | "levenshtein" | "indel" | "osa";

/**
 * A way to count the errors between two words. `sequence-levenshtein`, or `seqlev`, is for barcodes inside reads: the
 * fewest edits between either word and a prefix of the other. `free` is the same for words of one length only.
 * These two break the triangle inequality, so a distance of 2k + 1 does not show that k errors are corrected.
 */
export type Metric = EditMetric | "sequence-levenshtein" | "seqlev" | "free";

/** The metrics of whole words, which an audit reports. */
export const METRICS: readonly EditMetric[] = ["hamming", "levenshtein", "indel", "osa"];

/** Every metric, each under one name. */
export const ALL_METRICS: readonly Metric[] = [...METRICS, "sequence-levenshtein", "free"];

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
  "sequence-levenshtein": "seqlev",
  seqlev: "seqlev",
  free: "free",
};

/** Throws unless a value names a metric. */
export function assertMetric(operation: string, metric: Metric): void {
  if (metric !== "seqlev" && !ALL_METRICS.includes(metric))
    throw mismatch(operation, `one of the metrics ${ALL_METRICS.join(", ")}`, metric);
}

/** Whether a metric is one of {@link METRICS}. */
export function isEditMetric(metric: Metric): metric is EditMetric {
  return !isReadKind(ERROR_KINDS[metric]);
}

/** The least distance that two different words can have. A word is at Sequence-Levenshtein distance 0 from its prefixes. */
export function leastDistanceIn(metric: Metric): number {
  return ERROR_KINDS[metric] === "seqlev" ? 0 : 1;
}

/** The channel that relates the words within `count` of each other. */
export function channelOfMetric(metric: Metric, count: number): Channel {
  return { patterns: [{ kind: ERROR_KINDS[metric], count }] };
}
