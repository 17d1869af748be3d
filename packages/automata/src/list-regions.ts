import { exampleOf, labelKey, subtractSets, symbolRange, uniteSets, type Budget, type LabelSet } from "@lbl/core";
import { algebraOf } from "@lbl/core/internal";
import { CellTree, brokenAlgebra } from "./cell-tree.js";
import { ListAlgebra } from "./label-lists.js";
import { forEachInterval, indexedMinterms } from "./minterms.js";
import { bringsRegions, type Partition, type Regions, type Unions } from "./regions.js";

type List<B> = readonly B[];

/** Either a region that has a number, or a generator that tells apart the regions below it. */
type Probe<B, M> =
  | { readonly region: List<B>; readonly id: number }
  | { readonly generator: M; readonly branches: [without: Probe<B, M>, within: Probe<B, M>] };

function listUnions<B, M>(labelSet: LabelSet<B, M>): Unions<B, M, List<B>> {
  const distinct = (labels: List<B>): B[] => [
    ...new Map(labels.map((label) => [labelKey(labelSet, label), label])).values(),
  ];
  return {
    labelSet,
    of: (label) => [label],
    unite: (regions) => (regions.length === 1 ? regions[0] : distinct(regions.flat())),
    labelsOf: (region) => region,
  };
}

function partitionOf<B, M>(lists: ListAlgebra<B, M>, regions: readonly List<B>[], budget: Budget): Partition<List<B>> {
  const tree = new CellTree(lists, regions, budget);
  const { classes, classesOf, bounds, classAt } = indexedMinterms(tree.sets, budget);
  const met = new Map<List<B>, Set<number>>();
  const classesMeeting = (region: List<B>): Set<number> => {
    const indices = new Set<number>();
    const cells = uniteSets(region.map((label) => tree.meeting(label)));
    forEachInterval(bounds, cells, (interval) => indices.add(classAt[interval]));
    met.set(region, indices);
    return indices;
  };
  let rest: List<B> | undefined;
  return {
    classes: classes.map((cells) => tree.labelsOf(cells)),
    classesOf,
    rest: () => (rest ??= tree.labelsOf(subtractSets(symbolRange(0, tree.cells.length - 1), uniteSets(classes)))),
    forEachClass(region, visit): void {
      for (const index of met.get(region) ?? classesMeeting(region)) visit(index);
    },
  };
}

/**
 * Numbers regions by their generators. Lists have no canonical form, so a region is led by its members to the one
 * known region that it may equal, and only those two are compared.
 */
function regionNumbers<B, M>(lists: ListAlgebra<B, M>, budget: Budget): (region: List<B>) => number {
  const { labelSet } = lists;
  const byText = new Map<string, number>();
  const top: Probe<B, M>[] = [{ region: [], id: 0 }];
  const has = (region: List<B>, generator: M): boolean => region.some((label) => labelSet.contains(label, generator));
  const find = (region: List<B>): number => {
    let [siblings, place, probe] = [top, 0, top[0]];
    while ("generator" in probe) {
      budget.step(region.length);
      [siblings, place] = [probe.branches, has(region, probe.generator) ? 1 : 0];
      probe = siblings[place];
    }
    const tree = new CellTree(lists, [region, probe.region], budget.renewed());
    const [ours, theirs] = tree.sets;
    const cell = subtractSets(ours, theirs).at(0) ?? subtractSets(theirs, ours).at(0);
    if (cell === undefined) return probe.id;
    const generator = exampleOf(labelSet, tree.cells[cell]);
    if (has(region, generator) === has(probe.region, generator)) throw brokenAlgebra(labelSet.name);
    const added = { region, id: byText.size + 1 };
    siblings[place] = { generator, branches: has(region, generator) ? [probe, added] : [added, probe] };
    return added.id;
  };
  return (region) => {
    const text = JSON.stringify(region.map((label) => labelKey(labelSet, label)));
    const id = byText.get(text) ?? find(region);
    byText.set(text, id);
    return id;
  };
}

function listRegions<B, M>(operation: string, labelSet: LabelSet<B, M>, budget: Budget): Regions<B, M, List<B>> {
  const lists = new ListAlgebra(operation, labelSet, budget);
  return {
    ...listUnions(labelSet),
    labelsOf: (region) => (region.length > 1 && labelSet.algebra?.unite?.(region)) || region,
    keyOf: regionNumbers(lists, budget),
    partition: (regions) => partitionOf(lists, regions, budget),
    common(a, b): M {
      for (const x of a) for (const y of b) for (const both of lists.intersect(x, y)) return exampleOf(labelSet, both);
      throw brokenAlgebra(labelSet.name);
    },
  };
}

/** The regions of a label set. Throws, in the name of `operation`, if it has no algebra. */
export function regionsOf<B, M>(operation: string, labelSet: LabelSet<B, M>, budget: Budget): Regions<B, M, unknown> {
  const algebra = algebraOf(operation, labelSet);
  return bringsRegions<B, M>(algebra) ? algebra.regions(labelSet, budget) : listRegions(operation, labelSet, budget);
}

/** The unions of any label set. */
export function unionsOf<B, M>(labelSet: LabelSet<B, M>, budget: Budget): Unions<B, M, unknown> {
  const { algebra } = labelSet;
  return bringsRegions<B, M>(algebra) ? algebra.regions(labelSet, budget) : listUnions(labelSet);
}
