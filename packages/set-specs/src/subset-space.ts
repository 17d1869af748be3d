import { IntList, alphabetOf, subtractSets, trim, uniteSets, type Budget, type SymbolSet } from "@lbl/core";
import { contractEpsilon, epsilonCloser } from "./epsilon.js";
import { indexedMinterms, type IndexedMinterms } from "./minterms.js";
import { SequenceTable } from "./sequence-table.js";
import { EPSILON, symbolsIn, type Automaton } from "./set-spec.js";

/** The subset with no state, from which no word is accepted. */
export const DEAD: number = 0;
/** A subset is charged to the budget as one more state for this many members, so that the cap bounds memory. */
const MEMBERS_PER_STATE: number = 16;

/** The moves of a subset. */
export interface SubsetMoves {
  /** The minterms of the labels out of its members. */
  readonly partition: IndexedMinterms;
  /** By class: the subset it leads to. One more entry, `DEAD`, is for the symbols in no class. */
  readonly targets: Int32Array;
}

/**
 * The subset construction, on demand. It works on the useful states alone, so every subset but `DEAD` accepts a word.
 * Each subset is split by the minterms of its own labels, and subsets with the same labels share that work.
 */
export class SubsetSpace {
  /** The automaton whose states the subsets hold. It is the argument itself if that is trim and has no empty move. */
  readonly automaton: Automaton;
  readonly start: number;
  private readonly epsilon: number;
  private readonly close: (starts: Iterable<number>) => number[];
  private readonly subsets: SequenceTable = new SequenceTable();
  /** Sets of states before their closure under empty moves, and by each one the subset that it closes to. */
  private readonly kernels: SequenceTable = new SequenceTable();
  private readonly closures: IntList = new IntList();
  private readonly labelSets: SequenceTable = new SequenceTable();
  private readonly partitions: IndexedMinterms[] = [];
  /** By subset: where its moves are in `moves`, or -1. They are a partition's index, and then the targets. */
  private readonly movesAt: IntList = new IntList();
  private readonly moves: IntList = new IntList();
  private readonly rests: Map<IndexedMinterms, SymbolSet> = new Map();

  constructor(
    automaton: Automaton,
    private readonly budget: Budget,
  ) {
    this.automaton = contractEpsilon(trim(automaton));
    this.epsilon = this.automaton.labels.indexOf(EPSILON);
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

  movesOf(subset: number): SubsetMoves {
    if (this.movesAt.items[subset] < 0) this.explore(subset);
    const at: number = this.movesAt.items[subset];
    const partition: IndexedMinterms = this.partitions[this.moves.items[at]];
    return { partition, targets: this.moves.items.subarray(at + 1, at + partition.classes.length + 2) };
  }

  /** The symbols of a move, by its index in `targets`. Only the last can be empty. */
  symbolsOfMove(partition: IndexedMinterms, move: number): SymbolSet {
    if (move < partition.classes.length) return partition.classes[move];
    const rest: SymbolSet =
      this.rests.get(partition) ?? subtractSets(alphabetOf(this.automaton).symbols, uniteSets(partition.classes));
    this.rests.set(partition, rest);
    return rest;
  }

  private explore(subset: number): void {
    const { labels, firstEdge, edgeLabel, edgeTarget } = this.automaton;
    const edges: number[] = [];
    for (const state of this.members(subset)) {
      for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        if (edgeLabel[edge] !== this.epsilon) edges.push(edge);
      }
    }
    edges.sort((a, b) => edgeLabel[a] - edgeLabel[b]);
    const labelIds: number[] = withoutRepeats(edges.map((edge) => edgeLabel[edge]));
    const index: number = this.labelSets.intern(labelIds);
    const { classes, classesOf } = (this.partitions[index] ??= indexedMinterms(
      labelIds.map((id) => symbolsIn(labels[id])),
      this.budget,
    ));

    const reached: number[][] = classes.map(() => []);
    let place: number = 0;
    for (const edge of edges) {
      if (labelIds[place] !== edgeLabel[edge]) place++;
      for (const each of classesOf[place]) reached[each].push(edgeTarget[edge]);
      this.budget.step(classesOf[place].length);
    }
    const targets: number[] = reached.map((states) => this.subsetOf(states));
    this.movesAt.items[subset] = this.moves.length;
    this.moves.push(index);
    for (const target of targets) this.moves.push(target);
    this.moves.push(DEAD);
  }

  private subsetOf(states: number[]): number {
    const kernel: number[] = sortedSet(states);
    if (this.epsilon < 0) return this.intern(kernel);
    const id: number = this.kernels.intern(kernel);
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
    const subset: number = this.subsets.intern(members);
    if (subset === this.movesAt.length) {
      this.movesAt.push(-1);
      this.budget.addStates(1 + Math.floor(members.length / MEMBERS_PER_STATE));
    }
    return subset;
  }
}

function withoutRepeats(sorted: readonly number[]): number[] {
  return sorted.filter((value, i) => i === 0 || value !== sorted[i - 1]);
}

function sortedSet(values: number[]): number[] {
  return values.length < 2 ? values : withoutRepeats(values.sort((a, b) => a - b));
}
