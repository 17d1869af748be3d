import { finalStates, type Edge } from "@lbl/core";
import { EPSILON } from "@lbl/set-specs";
import type { PairingSpec, Transducer } from "../pairing-spec.js";
import { NO_SYMBOL } from "../pairs.js";

/** Whether a transducer is walked from its initial states, or against its edges from its final ones. */
export type Direction = "forwards" | "backwards";

/**
 * The edges between a transducer's useful states, as moves in one direction. A state's moves are consecutive: first
 * those that read nothing, then the others by the least symbol that they read.
 */
export class Moves {
  readonly starts: readonly number[];
  /** By state: 1 if a walk may end there. */
  readonly isEnd: Uint8Array;
  /** By state: its first move. One more entry holds the number of moves. */
  readonly first: Int32Array;
  /** By state: its first move that reads a symbol. */
  readonly firstReading: Int32Array;
  /** By move: its label's index in the transducer. */
  readonly label: Int32Array;
  /** By move: the state it leads to. */
  readonly target: Int32Array;
  /** By move: the least symbol that it reads. */
  readonly low: Int32Array;
  /** By move: one past the greatest symbol that it reads. */
  readonly high: Int32Array;

  constructor(
    private readonly transducer: Transducer,
    useful: Uint8Array,
    private readonly direction: Direction,
  ) {
    const { stateCount, edgeCount, labels, initial, firstEdge, edgeLabel, edgeTarget } = transducer;
    const edgeSource = new Int32Array(edgeCount);
    for (let state = 0; state < stateCount; state++) edgeSource.fill(state, firstEdge[state], firstEdge[state + 1]);
    const isForwards = direction === "forwards";
    const [from, to] = isForwards ? [edgeSource, edgeTarget] : [edgeTarget, edgeSource];
    const [starts, ends] = isForwards ? [initial, finalStates(transducer)] : [finalStates(transducer), initial];
    const lows = labels.map(({ input }) => (input === EPSILON ? NO_SYMBOL : input[0]));
    const highs = labels.map(({ input }) => (input === EPSILON ? NO_SYMBOL : input[input.length - 1]));

    const edges = edgeSource
      .map((_, edge) => edge)
      .filter((edge) => useful[from[edge]] === 1 && useful[to[edge]] === 1)
      .sort((a, b) => from[a] - from[b] || lows[edgeLabel[a]] - lows[edgeLabel[b]]);
    this.label = edges.map((edge) => edgeLabel[edge]);
    this.target = edges.map((edge) => to[edge]);
    this.low = this.label.map((label) => lows[label]);
    this.high = this.label.map((label) => highs[label]);

    this.first = new Int32Array(stateCount + 1);
    this.firstReading = new Int32Array(stateCount);
    for (let state = 0, move = 0; state < stateCount; state++) {
      while (move < edges.length && from[edges[move]] === state && this.low[move] === NO_SYMBOL) move++;
      this.firstReading[state] = move;
      while (move < edges.length && from[edges[move]] === state) move++;
      this.first[state + 1] = move;
    }

    this.starts = starts.filter((state) => useful[state] === 1);
    this.isEnd = new Uint8Array(stateCount);
    for (const state of ends) this.isEnd[state] = 1;
  }

  /** Whether every walk from a state begins with a move that reads nothing. */
  mustMoveAlone(state: number): boolean {
    return this.firstReading[state] === this.first[state + 1] && this.isEnd[state] === 0;
  }

  /** The transducer's edge for a move out of a state. */
  edgeOf(state: number, move: number): Edge<PairingSpec> {
    const label: PairingSpec = this.transducer.labels[this.label[move]];
    const other = this.target[move];
    return this.direction === "forwards"
      ? { source: state, label, target: other }
      : { source: other, label, target: state };
  }
}
