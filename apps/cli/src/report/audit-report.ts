import type { Alphabet, BudgetReason } from "@lbl/core";
import type { Audit, DistanceRow, Metric, PropertyRow, Shape, Undecided } from "@lbl/independence";
import type { Part } from "../operands/subject.js";
import { pairReport, witnessReport, type PairReport, type WitnessReport } from "./witness.js";

/** One property or kind of error in an audit, as JSON shows it. */
export interface PropertyEntry {
  /** Its name. */
  readonly property: string;
  /** `null` if it is undecided. */
  readonly holds: boolean | null;
  /** What breaks it. */
  readonly witness?: WitnessReport;
  /** What ran out. */
  readonly undecided?: BudgetReason;
}

/** One metric in an audit, as JSON shows it. */
export interface DistanceEntry {
  /** The metric. */
  readonly metric: Metric;
  /** `null` if no two words can be compared. */
  readonly distance?: number | null;
  /** The most errors that are always detected; `null` if there is no distance. */
  readonly detects?: number | null;
  /** The most that are always corrected; `null` if the distance does not tell. */
  readonly corrects?: number | null;
  /** A closest pair. */
  readonly witness?: PairReport;
  /** What ran out. */
  readonly undecided?: BudgetReason;
}

/** The audit of one language, as JSON shows it. */
export interface AuditReport {
  /** The number of words is decimal text where a JSON number would round it, and `null` if it is infinite. */
  readonly size: (Omit<Shape, "words"> & { readonly words: number | string | null }) | Undecided;
  /** The classes of codes. */
  readonly properties: readonly PropertyEntry[];
  /** The metrics. */
  readonly distances: readonly DistanceEntry[];
  /** For an automaton, the slips that check digits are judged by. */
  readonly errorKinds: readonly PropertyEntry[];
}

function sizeOf(shape: Audit["shape"]): AuditReport["size"] {
  if ("undecided" in shape) return shape;
  const { words } = shape;
  return { ...shape, words: words === null ? null : words <= Number.MAX_SAFE_INTEGER ? Number(words) : String(words) };
}

function distanceEntry(alphabet: Alphabet, part: Part, { metric, result }: DistanceRow): DistanceEntry {
  if ("undecided" in result) return { metric, ...result };
  const { closest, detects, corrects } = result;
  if (closest.distance === null) return { metric, distance: null, detects: null, corrects: null };
  return { metric, distance: closest.distance, detects, corrects, witness: pairReport(alphabet, part, closest) };
}

/** An audit of a part as text. */
export function auditReport(part: Part, { alphabet, shape, properties, distances, errorKinds }: Audit): AuditReport {
  const entry = ({ name, result }: PropertyRow): PropertyEntry => {
    if ("undecided" in result) return { property: name, holds: null, ...result };
    return {
      property: name,
      holds: result.holds,
      witness: result.holds ? undefined : witnessReport(alphabet, part, result.witness),
    };
  };
  return {
    size: sizeOf(shape),
    properties: properties.map(entry),
    distances: distances.map((row) => distanceEntry(alphabet, part, row)),
    errorKinds: errorKinds.map(entry),
  };
}
