/**
 * The nodes that a search has reached, how it reached them, and which comes next.
 *
 * A node is a state of the relation, a state of each automaton, and whether the two words have diverged: are sure to
 * differ. Until they have, one is a prefix of the other, and what the longer has beyond it is their delay. There are
 * endlessly many delays, but a node need keep only its first, because no ending makes up for two different ones. If
 * (`ab`, `a`) and (`ac`, `a`) reach the same states, the ending (ε, `b`) makes the first two words equal, but not the
 * second two. So a second delay counts as diverged, and when the ending is known, the way that it does not fit is taken.
 *
 * Invariant: three states have at most two nodes, and any ending gives a diverged node two different words.
 */
import { IntList, TripleTable, sameWord, type Budget } from "@lbl/core";
import { DIVERGED, NO_NODE, Trail, type Delays } from "@lbl/core/internal";

const [INPUT, OUTPUT, DELAY, IS_MIRRORED] = [0, 1, 2, 3];

/**
 * While fewer nodes wait, the oldest goes next, which keeps witnesses short. Beyond that the newest does,
 * so that a wide product is entered before it is listed.
 */
export const WIDEST_LEVEL: number = 1 << 15;

/** An input and an output, as letters. */
export type LetterPair = [input: number[], output: number[]];

/** The nodes of one search. */
export class SearchTree {
  private readonly nodes: TripleTable = new TripleTable();
  private readonly trail: Trail = new Trail(4);
  private readonly waiting: IntList = new IntList();
  private oldest: number = 0;

  /**
   * With a symmetric relation between a language and itself, a node and its mirror image lead to mirrored witnesses,
   * so only the one that is reached first is kept.
   */
  constructor(
    private readonly budget: Budget,
    private readonly delays: Delays,
    private readonly mergesMirrors: boolean,
  ) {}

  /** The number of nodes. They are numbered in the order they were reached. */
  get size(): number {
    return this.nodes.size;
  }

  /** Records an arrival, and returns the node if it is new, otherwise NO_NODE. */
  add(
    parent: number,
    input: number,
    output: number,
    delay: number,
    relationState: number,
    p: number,
    q: number,
  ): number {
    const known = this.nodes.size;
    const isMirrored = this.mergesMirrors && p > q;
    const stage = 2 * relationState + (delay === DIVERGED ? 1 : 0);
    const node = this.nodes.intern(stage, isMirrored ? q : p, isMirrored ? p : q);
    if (node < known) {
      const isSame = delay === DIVERGED || this.delays.equal(delay, this.delayOf(node));
      return isSame ? NO_NODE : this.add(parent, input, output, DIVERGED, relationState, p, q);
    }
    this.budget.addStates();
    this.trail.add(parent, input, output, this.delays.keep(delay), isMirrored ? 1 : 0);
    this.waiting.push(node);
    return node;
  }

  /** A node that has not been expanded yet, or NO_NODE. */
  next(): number {
    const count = this.waiting.length - this.oldest;
    if (count === 0) return NO_NODE;
    return count > WIDEST_LEVEL ? this.waiting.pop() : this.waiting.items[this.oldest++];
  }

  relationStateOf(node: number): number {
    return this.nodes.first(node) >> 1;
  }

  inputStateOf(node: number): number {
    return this.trail.noteOf(node, IS_MIRRORED) ? this.nodes.third(node) : this.nodes.second(node);
  }

  outputStateOf(node: number): number {
    return this.trail.noteOf(node, IS_MIRRORED) ? this.nodes.second(node) : this.nodes.third(node);
  }

  delayOf(node: number): number {
    return this.trail.noteOf(node, DELAY);
  }

  /** Two words that lead to a node. They differ if its delay is not level, unless its root was already diverged. */
  lettersTo(node: number): LetterPair {
    const path = this.trail.pathTo(node);
    const direct = this.spell(path);
    const fork = path.findIndex((each) => this.delayOf(each) === DIVERGED);
    if (fork < 0 || !sameWord(...direct)) return direct;
    // The words diverged by a second delay, and it is the first one that does not fit this ending.
    const twin = this.nodes.find(
      2 * this.relationStateOf(path[fork]),
      this.inputStateOf(path[fork]),
      this.outputStateOf(path[fork]),
    );
    return twin < 0 ? direct : this.spell(this.trail.pathTo(twin).concat(path.slice(fork + 1)));
  }

  private spell(path: readonly number[]): LetterPair {
    return [this.trail.spell(path, INPUT), this.trail.spell(path, OUTPUT)];
  }
}
