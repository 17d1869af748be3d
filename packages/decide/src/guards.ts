import { MismatchError } from "@lbl/core";
import { describeOperand } from "@lbl/core/internal";
import { METRICS, type Metric, type Property } from "@lbl/properties";

const KINDS: readonly unknown[] = ["class", "trajectory", "detects", "corrects", "theta", "uniquely-decodable"];

/** Throws unless a value is a property. */
export function assertProperty(operation: string, property: Property): void {
  if (KINDS.includes(property?.kind)) return;
  const got = `${describeOperand(property)}; is, detects, corrects and avoidsImages make one, as in is("prefix")`;
  throw new MismatchError(operation, "a property", got);
}

/** Throws unless a value names a metric. */
export function assertMetric(operation: string, metric: Metric): void {
  if (METRICS.includes(metric)) return;
  const got = typeof metric === "string" ? JSON.stringify(metric) : describeOperand(metric);
  throw new MismatchError(operation, `one of the metrics ${METRICS.join(", ")}`, got);
}
