import type { Graph } from "@lbl/core";

/** Stands for the neutral loop that every state is given, in place of an edge's number. */
export const WAIT: number = -1;

/** The moves of one state: its edges and its neutral loop. */
interface Moves {
  /** Those with a join key, sorted by it. */
  readonly keyed: readonly number[];
  readonly keys: readonly number[];
  readonly unkeyed: readonly number[];
}

/** One operand of a product, with each state's moves sorted by join key on first use. */
export class Operand<B, M> {
  /** The graph's labels, and then the neutral label. */
  readonly labels: readonly B[];
  private readonly labelKeys: readonly (number | undefined)[];
  private readonly moves: (Moves | undefined)[];

  constructor(
    readonly graph: Graph<B, M>,
    keyOf: (label: B) => number | undefined,
  ) {
    this.labels = [...graph.labels, graph.labelSet.neutral];
    this.labelKeys = this.labels.map((label) => keyOf(label));
    this.moves = new Array<Moves | undefined>(graph.stateCount);
  }

  labelOf(move: number): number {
    return move === WAIT ? this.labels.length - 1 : this.graph.edgeLabel[move];
  }

  targetOf(state: number, move: number): number {
    return move === WAIT ? state : this.graph.edgeTarget[move];
  }

  movesOf(state: number): Moves {
    return (this.moves[state] ??= this.sortMoves(state));
  }

  private sortMoves(state: number): Moves {
    const keyed: [move: number, key: number][] = [];
    const unkeyed: number[] = [];
    const file = (move: number): void => {
      const key: number | undefined = this.labelKeys[this.labelOf(move)];
      if (key === undefined) unkeyed.push(move);
      else keyed.push([move, key]);
    };
    for (let edge = this.graph.firstEdge[state]; edge < this.graph.firstEdge[state + 1]; edge++) file(edge);
    file(WAIT);
    keyed.sort((a, b) => a[1] - b[1]);
    return { keyed: keyed.map(([move]) => move), keys: keyed.map(([, key]) => key), unkeyed };
  }
}

/** Visits every pair of moves that the join keys do not rule out, in time linear in the moves and the pairs. */
export function forEachPair(left: Moves, right: Moves, visit: (leftMove: number, rightMove: number) => void): void {
  let from: number = 0;
  for (let i = 0; i < left.keyed.length; i++) {
    const key: number = left.keys[i];
    while (from < right.keys.length && right.keys[from] < key) from++;
    for (let j = from; j < right.keys.length && right.keys[j] === key; j++) visit(left.keyed[i], right.keyed[j]);
    for (const move of right.unkeyed) visit(left.keyed[i], move);
  }
  for (const move of left.unkeyed) {
    for (const other of right.keyed) visit(move, other);
    for (const other of right.unkeyed) visit(move, other);
  }
}
