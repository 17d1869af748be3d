import { IntList, trim, type Budget, type Graph } from "@lbl/core";
import { contractEpsilon, epsilonCloser } from "./epsilon.js";
import { neutralIndex } from "./label-lists.js";
import type { Partition, Regions } from "./regions.js";
import { SequenceTable } from "./sequence-table.js";

/** The subset with no state, from which no word is accepted. */
export const DEAD: number = 0;
/** A subset is charged to the budget as one more state for this many members, so that the cap bounds memory. */
const MEMBERS_PER_STATE: number = 16;
/** From this many labels out of a subset on, those that lead to one state are united before they are split. */
const MANY_LABELS: number = 64;
/** From this length on, a list is sorted faster as a typed array. */
const LONG_LIST: number = 32;

/** The moves of a subset. */
export interface SubsetMoves<P> {
  /** The minterms of the labels out of its members. */
  readonly partition: P;
  /** By class: the subset it leads to. One more entry, `DEAD`, is for the generators in no class. */
  readonly targets: Int32Array;
}

/**
 * The subset construction, on demand. It works on the useful states alone, so every subset but `DEAD` accepts a word.
 * Each subset is split by the minterms of its own labels, and subsets with the same labels share that work.
 */
export class SubsetSpace<B, M, S, P extends Partition<S> = Partition<S>> {
  /** The automaton whose states the subsets hold. It is the argument itself if that is trim and has no empty move. */
  readonly automaton: Graph<B, M>;
  readonly start: number;
  private readonly epsilon: number;
  private readonly close: (starts: Iterable<number>) => number[];
  private readonly subsets: SequenceTable = new SequenceTable();
  /** Sets of states before their closure under empty moves, and by each one the subset that it closes to. */
  private readonly kernels: SequenceTable = new SequenceTable();
  private readonly closures: IntList = new IntList();
  private readonly labelSets: SequenceTable = new SequenceTable();
  private readonly partitions: P[] = [];
  /** By sequence in `labelSets`: the index of its partition. */
  private readonly partitionOf: number[] = [];
  /** By label: its region. */
  private readonly labelRegions: readonly S[];
  /** By label: its place among the labels of the subset that was explored last, if it is one of them. */
  private readonly placeOfLabel: Int32Array;
  /** By subset: where its moves are in `moves`, or -1. They are a partition's index, and then the targets. */
  private readonly movesAt: IntList = new IntList();
  private readonly moves: IntList = new IntList();

  constructor(
    automaton: Graph<B, M>,
    private readonly regions: Regions<B, M, S, P>,
    private readonly budget: Budget,
  ) {
    this.automaton = contractEpsilon(trim(automaton));
    this.epsilon = neutralIndex(this.automaton);
    this.labelRegions = this.automaton.labels.map((label) => regions.of(label));
    this.placeOfLabel = new Int32Array(this.labelRegions.length);
    this.close = epsilonCloser(this.automaton, budget);
    this.subsets.intern([]);
    this.movesAt.push(-1);
    this.start = this.subsetOf([...this.automaton.initial]);
  }

  /** The states of a subset, increasing. Those that only lead on by empty moves are left out. */
  members(subset: number): Int32Array {
    return this.subsets.get(subset);
  }

  isFinal(subset: number): boolean {
    return this.members(subset).some((state) => this.automaton.final[state] === 1);
  }

  /** Whether every member of `part` is in `whole`. */
  isPartOf(part: number, whole: number): boolean {
    const { subsets } = this;
    const [items, partEnd, wholeEnd] = [subsets.items, subsets.endOf(part), subsets.endOf(whole)];
    for (let i = subsets.startOf(part), j = subsets.startOf(whole); i < partEnd; j++) {
      if (partEnd - i > wholeEnd - j || items[i] < items[j]) return false;
      if (items[i] === items[j]) i++;
    }
    return true;
  }

  sizeOf(subset: number): number {
    return this.subsets.endOf(subset) - this.subsets.startOf(subset);
  }

  movesOf(subset: number): SubsetMoves<P> {
    if (this.movesAt.items[subset] < 0) this.explore(subset);
    const at = this.movesAt.items[subset];
    const partition = this.partitions[this.moves.items[at]];
    return { partition, targets: this.moves.items.subarray(at + 1, at + partition.classes.length + 2) };
  }

  private explore(subset: number): void {
    const { firstEdge, edgeLabel, edgeTarget } = this.automaton;
    const { subsets, placeOfLabel } = this;
    const edges: number[] = [];
    const labelIds: number[] = [];
    for (let at = subsets.startOf(subset), end = subsets.endOf(subset); at < end; at++) {
      const state = subsets.items[at];
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        const label = edgeLabel[edge];
        if (label === this.epsilon) continue;
        edges.push(edge);
        const isListed = placeOfLabel[label] < labelIds.length && labelIds[placeOfLabel[label]] === label;
        if (!isListed) placeOfLabel[label] = labelIds.push(label) - 1;
      }
    }
    labelIds.sort((a, b) => a - b).forEach((label, place) => (placeOfLabel[label] = place));
    if (labelIds.length >= MANY_LABELS && 2 * new Set(edges.map((edge) => edgeTarget[edge])).size <= labelIds.length) {
      return this.exploreByTarget(subset, edges);
    }
    const index = (this.partitionOf[this.labelSets.intern(labelIds)] ??= this.addPartition(
      labelIds.map((id) => this.labelRegions[id]),
    ));
    const { classes, classesOf } = this.partitions[index];
    const reached = classes.map((): number[] => []);
    for (const edge of edges) {
      const own = classesOf[placeOfLabel[edgeLabel[edge]]];
      for (let i = 0; i < own.length; i++) reached[own[i]].push(edgeTarget[edge]);
      this.budget.step(own.length);
    }
    this.record(subset, index, reached);
  }

  private exploreByTarget(subset: number, edges: readonly number[]): void {
    const { edgeLabel, edgeTarget } = this.automaton;
    const regionsTo = new Map<number, S[]>(edges.map((edge) => [edgeTarget[edge], []]));
    for (const edge of edges) regionsTo.get(edgeTarget[edge])?.push(this.labelRegions[edgeLabel[edge]]);
    const index = this.addPartition(Array.from(regionsTo.values(), (parts) => this.regions.unite(parts)));
    const { classes, classesOf } = this.partitions[index];
    const reached = classes.map((): number[] => []);
    [...regionsTo.keys()].forEach((target, place) => classesOf[place].forEach((each) => reached[each].push(target)));
    this.record(subset, index, reached);
  }

  private addPartition(regions: readonly S[]): number {
    return this.partitions.push(this.regions.partition(regions)) - 1;
  }

  private record(subset: number, partition: number, reached: readonly number[][]): void {
    const targets = reached.map((states) => this.subsetOf(states));
    this.movesAt.items[subset] = this.moves.length;
    this.moves.push(partition);
    for (const target of targets) this.moves.push(target);
    this.moves.push(DEAD);
  }

  private subsetOf(states: number[]): number {
    const kernel = sortedSet(states);
    if (this.epsilon < 0) return this.intern(kernel);
    const id = this.kernels.intern(kernel);
    if (id === this.closures.length) {
      this.closures.push(this.intern(sortedSet(this.close(kernel).filter((state) => this.matters(state)))));
    }
    return this.closures.items[id];
  }

  private matters(state: number): boolean {
    const { final, firstEdge, edgeLabel } = this.automaton;
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      if (edgeLabel[edge] !== this.epsilon) return true;
    }
    return final[state] === 1;
  }

  private intern(members: readonly number[]): number {
    const subset = this.subsets.intern(members);
    if (subset === this.movesAt.length) {
      this.movesAt.push(-1);
      this.budget.addStates(1 + Math.floor(members.length / MEMBERS_PER_STATE));
    }
    return subset;
  }
}

/** The numbers in increasing order, each once. It may reorder its argument. */
function sortedSet(values: number[]): number[] {
  if (values.length < 2) return values;
  const sorted = values.length < LONG_LIST ? values.sort((a, b) => a - b) : new Int32Array(values).sort();
  const set = [sorted[0]];
  for (let i = 1; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) set.push(sorted[i]);
  return set;
}
