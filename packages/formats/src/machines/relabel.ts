import { isEmptyLabel, labelKey, mapLabels, type Graph, type LabelSet } from "@lbl/core";

/**
 * The graph with each label replaced. Where no label becomes empty and no two become one, which is usual, the result
 * shares the graph's edges, and costs only the number of labels.
 */
export function relabel<A, MA, B, MB>(
  graph: Graph<A, MA>,
  labelSet: LabelSet<B, MB>,
  replace: (label: A) => B,
): Graph<B, MB> {
  const labels: B[] = graph.labels.map((label) => replace(label));
  const areDistinct: boolean = new Set(labels.map((label) => labelKey(labelSet, label))).size === labels.length;
  return areDistinct && !labels.some((label) => isEmptyLabel(labelSet, label))
    ? Object.freeze({ ...graph, labelSet, labels })
    : mapLabels(graph, labelSet, (label) => [replace(label)]);
}
