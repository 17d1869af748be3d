import { mapLabels, splitLabels, type Graph } from "@lbl/core";
import { algebraOf, assertGraph } from "@lbl/core/internal";
import { contractEpsilon } from "./epsilon.js";
import { ListAlgebra } from "./label-lists.js";
import { bringsRegions } from "./regions.js";
import { withSharedEndings } from "./shared-endings.js";

/** From this many labels on, it pays to merge states before their labels are split. */
const MANY_LABELS: number = 64;

/** The guard of the algorithms: a graph of the same words, in which each label is the neutral one or a part of `algebra.all`. */
export function overGenerators<B, M>(operation: string, graph: Graph<B, M>): Graph<B, M> {
  assertGraph(operation, graph);
  const { labelSet } = graph;
  if (bringsRegions(algebraOf(operation, labelSet))) return graph;
  const lists = new ListAlgebra(operation, labelSet);
  const operand = mapLabels(splitLabels(graph), labelSet, (label) => [
    lists.isNeutral(label) ? labelSet.neutral : label,
  ]);
  return operand.labels.length < MANY_LABELS ? operand : withSharedEndings(contractEpsilon(operand));
}
