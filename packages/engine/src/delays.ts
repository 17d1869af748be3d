import { IntList, TripleTable, type Budget } from "@lbl/core";

/** The input and the output so far are the same word. */
export const LEVEL: number = 0;
/** They are sure to differ, however they go on. */
export const DIVERGED: number = -1;
/** In place of a letter: that side does not move. */
export const NO_LETTER: number = -1;

const INPUT: number = 0;
const OUTPUT: number = 1;
const UNKNOWN: number = -1;

/**
 * Delays: the letters by which the input is ahead of the output, or the output ahead of the input.
 * Each is a node of a tree of words, so equal delays have equal numbers and a long one costs one node more.
 */
export class Delays {
  /** A delay is its beginning, its last letter and the side that is ahead. */
  private readonly nodes: TripleTable = new TripleTable();
  private readonly firstLetter: IntList = new IntList();
  /** By delay: the delay without its first letter, once known. */
  private readonly rest: IntList = new IntList();

  constructor(private readonly budget: Budget) {
    this.append(UNKNOWN, NO_LETTER, INPUT);
  }

  /** The delay after one more letter on either side or both. */
  after(delay: number, input: number, output: number): number {
    if (delay === DIVERGED) return DIVERGED;
    if (delay === LEVEL && input !== NO_LETTER && output !== NO_LETTER) return input === output ? LEVEL : DIVERGED;
    // The side that is behind goes first, as it may end the matter.
    if (this.nodes.third(delay) === INPUT) return this.advance(this.advance(delay, output, OUTPUT), input, INPUT);
    return this.advance(this.advance(delay, input, INPUT), output, OUTPUT);
  }

  private advance(delay: number, letter: number, side: number): number {
    if (letter === NO_LETTER || delay === DIVERGED) return delay;
    if (delay === LEVEL || this.nodes.third(delay) === side) return this.append(delay, letter, side);
    return this.firstLetter.items[delay] === letter ? this.restOf(delay) : DIVERGED;
  }

  private append(delay: number, letter: number, side: number): number {
    const longer: number = this.nodes.intern(delay, letter, side);
    if (longer === this.rest.length) {
      this.budget.addStates();
      this.firstLetter.push(delay <= LEVEL ? letter : this.firstLetter.items[delay]);
      this.rest.push(delay === LEVEL ? LEVEL : UNKNOWN);
    }
    return longer;
  }

  private restOf(delay: number): number {
    const unknown: number[] = [];
    let known: number = delay;
    for (; this.rest.items[known] === UNKNOWN; known = this.nodes.first(known)) unknown.push(known);
    let rest: number = this.rest.items[known];
    for (const node of unknown.reverse()) {
      rest = this.append(rest, this.nodes.second(node), this.nodes.third(node));
      this.rest.items[node] = rest;
    }
    return rest;
  }
}
