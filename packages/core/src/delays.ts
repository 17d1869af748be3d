import { IntList } from "./int-list.js";
import { ROOT, WordTree } from "./word-tree.js";

/** The delay of two equal words. */
export const LEVEL: number = 0;
/** In place of a delay: the two words differ, however they go on. */
export const DIVERGED: number = -1;
/** The delay that was worked out last, until it is kept. */
const DRAFT: number = 1;

/**
 * The delay of an input and an output, one a prefix of the other, is what the longer has beyond the shorter: after
 * the input `abc` and the output `a`, the input is ahead by `bc`. A delay is a number, above {@link LEVEL} if a word is
 * ahead. Most are only compared and then dropped, so the result of `after` costs no memory, and is valid only until
 * the next call unless it is kept. Each operation takes logarithmic time on average, however long the delays are.
 */
export class Delays {
  private readonly tree: WordTree = new WordTree();
  // By delay: a word that ends in it, and its length, which is negative if the output is ahead.
  private readonly nodes: IntList = new IntList();
  private readonly leads: IntList = new IntList();
  /** The draft's last symbol if that is not in the tree yet, otherwise negative. */
  private newest: number = -1;

  constructor() {
    for (let delay = LEVEL; delay <= DRAFT; delay++) this.add(ROOT, 0);
  }

  /** What a kept delay becomes after one more symbol on each side. A negative symbol stands for none. */
  after(delay: number, input: number, output: number): number {
    if (delay === DIVERGED) return DIVERGED;
    const gain = (input < 0 ? 0 : 1) - (output < 0 ? 0 : 1);
    if (delay === LEVEL && gain === 0) return input === output ? LEVEL : DIVERGED;
    const node = this.nodes.items[delay];
    const lead = this.leads.items[delay];
    const isInputAhead = lead === 0 ? gain > 0 : lead > 0;
    const behind = isInputAhead ? output : input;
    if (behind >= 0 && behind !== this.tree.symbolFromEnd(node, Math.abs(lead))) return DIVERGED;
    if (lead + gain === 0) return LEVEL;
    this.nodes.items[DRAFT] = node;
    this.leads.items[DRAFT] = lead + gain;
    this.newest = isInputAhead ? input : output;
    return DRAFT;
  }

  /** Whether the input is the longer word. */
  isInputAhead(delay: number): boolean {
    return this.leads.items[delay] > 0;
  }

  /** A number for the last result of `after` that stays valid. */
  keep(delay: number): number {
    if (delay !== DRAFT) return delay;
    const node = this.nodes.items[DRAFT];
    return this.add(this.newest < 0 ? node : this.tree.append(node, this.newest), this.leads.items[DRAFT]);
  }

  /** Whether a delay, which may be the last result of `after`, is the same as a kept one. */
  equal(delay: number, kept: number): boolean {
    if (delay <= LEVEL || kept <= LEVEL) return delay === kept;
    const { tree, nodes, leads } = this;
    if (leads.items[delay] !== leads.items[kept]) return false;
    const [node, other, length] = [nodes.items[delay], nodes.items[kept], Math.abs(leads.items[kept])];
    if (delay !== DRAFT || this.newest < 0) return tree.sameEnd(other, node, length);
    return tree.symbolFromEnd(other, 1) === this.newest && tree.sameEnd(tree.parentOf(other), node, length - 1);
  }

  private add(node: number, lead: number): number {
    this.nodes.push(node);
    this.leads.push(lead);
    return this.leads.length - 1;
  }
}
