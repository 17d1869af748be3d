import { IntList } from "@lbl/core";

/** A partition of states into numbered blocks, which starts as one block and is refined (Valmari and Lehtinen). */
export class StatePartition {
  /** By state: its block. */
  readonly blockOf: Int32Array;
  blockCount: number = 1;
  /** The states, those of a block together and its marked ones first. */
  private readonly states: Int32Array;
  private readonly placeOf: Int32Array;
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly markedCounts: Int32Array;
  private readonly touched: IntList = new IntList();

  constructor(stateCount: number) {
    this.blockOf = new Int32Array(stateCount);
    this.states = this.blockOf.map((_, state) => state);
    this.placeOf = this.states.slice();
    this.starts = new Int32Array(stateCount);
    this.ends = new Int32Array(stateCount).fill(stateCount);
    this.markedCounts = new Int32Array(stateCount);
  }

  /** The states of a block, as a view that is good until the next split. */
  statesOf(block: number): Int32Array {
    return this.states.subarray(this.starts[block], this.ends[block]);
  }

  /** Parts the given distinct states from the others in each block. The smaller part becomes a new block. */
  splitOff(states: Iterable<number>): void {
    for (const state of states) this.mark(state);
    while (this.touched.length > 0) this.splitAtMarks(this.touched.pop());
  }

  private mark(state: number): void {
    const block: number = this.blockOf[state];
    if (this.markedCounts[block] === 0) this.touched.push(block);
    const place: number = this.starts[block] + this.markedCounts[block]++;
    const displaced: number = this.states[place];
    this.states[this.placeOf[state]] = displaced;
    this.placeOf[displaced] = this.placeOf[state];
    this.states[place] = state;
    this.placeOf[state] = place;
  }

  private splitAtMarks(block: number): void {
    const { starts, ends } = this;
    const middle: number = starts[block] + this.markedCounts[block];
    this.markedCounts[block] = 0;
    if (middle === ends[block]) return;
    const added: number = this.blockCount++;
    if (middle - starts[block] <= ends[block] - middle) {
      starts[added] = starts[block];
      ends[added] = starts[block] = middle;
    } else {
      ends[added] = ends[block];
      starts[added] = ends[block] = middle;
    }
    for (let place = starts[added]; place < ends[added]; place++) this.blockOf[this.states[place]] = added;
  }
}
