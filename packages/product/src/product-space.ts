import {
  TripleTable,
  assertSameLabelSet,
  isEmptyLabel,
  labelKey,
  splitLabels,
  type Budget,
  type Graph,
  type PolymorphicOp,
} from "@lbl/core";
import { Operand, forEachPair } from "./edge-pairs.js";

const NEUTRAL: number = 0;
const NO_LABELS: readonly number[] = [];
/** Label pairs remembered at once. Past it the memory is cleared, since most pairs of so many never recur. */
const MOST_REMEMBERED: number = 1 << 20;

/**
 * The states of a product, numbered as they are reached, and the edges between them.
 * Both operands get a neutral loop on every state: without it, one could not wait while the other makes a move
 * that it does not see, such as a deletion.
 */
export class ProductSpace<A, MA, B, MB, C, MC> {
  readonly initial: number[] = [];
  readonly pairs: TripleTable = new TripleTable();
  /** The result labels met so far, each once. */
  readonly labels: C[] = [];
  private readonly labelIds: Map<string | number, number> = new Map();
  private readonly combined: Map<number, readonly number[]> = new Map();
  private readonly left: Operand<A, MA>;
  private readonly right: Operand<B, MB>;

  constructor(
    private readonly op: PolymorphicOp<A, MA, B, MB, C, MC>,
    left: Graph<A, MA>,
    right: Graph<B, MB>,
    private readonly budget: Budget,
  ) {
    assertSameLabelSet(op.name, op.left, left.labelSet);
    assertSameLabelSet(op.name, op.right, right.labelSet);
    this.left = new Operand(op.isHomomorphism ? left : splitLabels(left), (label) => op.joinKeys?.left(label));
    this.right = new Operand(op.isHomomorphism ? right : splitLabels(right), (label) => op.joinKeys?.right(label));
    this.labelId(op.result.neutral);
    for (const p of left.initial) for (const q of right.initial) this.initial.push(this.stateOf(p, q));
  }

  isFinal(state: number): boolean {
    return (
      this.left.graph.final[this.pairs.first(state)] === 1 && this.right.graph.final[this.pairs.second(state)] === 1
    );
  }

  /** Visits the edges out of a state, except neutral loops. `label` is an index into `labels`. */
  forEachEdge(state: number, visit: (label: number, target: number) => void): void {
    const { left, right } = this;
    const [p, q] = [this.pairs.first(state), this.pairs.second(state)];
    forEachPair(left.movesOf(p), right.movesOf(q), (leftMove, rightMove) => {
      this.budget.step();
      const labels: readonly number[] = this.combine(left.labelOf(leftMove), right.labelOf(rightMove));
      if (labels.length === 0) return;
      const target: number = this.stateOf(left.targetOf(p, leftMove), right.targetOf(q, rightMove));
      for (const label of labels) if (label !== NEUTRAL || target !== state) visit(label, target);
    });
  }

  private stateOf(p: number, q: number): number {
    const known: number = this.pairs.size;
    const state: number = this.pairs.intern(p, q);
    if (state === known) this.budget.addStates();
    return state;
  }

  private combine(leftLabel: number, rightLabel: number): readonly number[] {
    const pair: number = leftLabel * this.right.labels.length + rightLabel;
    let ids: readonly number[] | undefined = this.combined.get(pair);
    if (ids === undefined) {
      const labels: C[] = this.op
        .onLabels(this.left.labels[leftLabel], this.right.labels[rightLabel])
        .filter((label) => !isEmptyLabel(this.op.result, label));
      ids = labels.length === 0 ? NO_LABELS : labels.map((label) => this.labelId(label));
      if (this.combined.size === MOST_REMEMBERED) this.combined.clear();
      this.combined.set(pair, ids);
    }
    return ids;
  }

  private labelId(label: C): number {
    const key: string | number = labelKey(this.op.result, label);
    let id: number | undefined = this.labelIds.get(key);
    if (id === undefined) this.labelIds.set(key, (id = this.labels.push(label) - 1));
    return id;
  }
}
