import { IntList } from "@lbl/core";
import { NO_SYMBOL } from "../pairs.js";
import { ROOT, WordTree } from "./word-tree.js";

/**
 * Delays, numbered in the order they are kept. The delay of a pair of words, one a prefix of the other, is what the
 * longer has beyond the shorter. A new delay is first drafted, and then either kept or compared with a kept one.
 */
export class Delays {
  private readonly tree: WordTree = new WordTree();
  // By delay: a word that ends in it, and its length, which is negative if the output is ahead.
  private readonly nodes: IntList = new IntList();
  private readonly leads: IntList = new IntList();
  // The draft. Its newest symbol joins the tree only if it is kept.
  private node: number = ROOT;
  private newest: number = NO_SYMBOL;
  private lead: number = 0;

  /** Keeps the empty delay. */
  keepEmpty(): void {
    this.nodes.push(ROOT);
    this.leads.push(0);
  }

  /** Whether a delay is that of two equal words. */
  isEmpty(delay: number): boolean {
    return this.leads.items[delay] === 0;
  }

  /** Drafts what a delay becomes after a pair. False if neither word is then a prefix of the other. */
  draft(delay: number, input: number, output: number): boolean {
    const lead: number = this.leads.items[delay];
    this.node = this.nodes.items[delay];
    this.lead = lead + (input === NO_SYMBOL ? 0 : 1) - (output === NO_SYMBOL ? 0 : 1);
    if (lead === 0) {
      this.newest = input === NO_SYMBOL ? output : input;
      return this.lead !== 0 || input === output;
    }
    this.newest = lead > 0 ? input : output;
    const behind: number = lead > 0 ? output : input;
    return behind === NO_SYMBOL || behind === this.tree.symbolFromEnd(this.node, Math.abs(lead));
  }

  /** Keeps the draft. */
  keep(): void {
    if (this.lead === 0) return this.keepEmpty();
    this.nodes.push(this.newest === NO_SYMBOL ? this.node : this.tree.append(this.node, this.newest));
    this.leads.push(this.lead);
  }

  /** Whether the draft is the same as a kept delay. */
  draftEquals(delay: number): boolean {
    const { tree, lead } = this;
    if (lead !== this.leads.items[delay]) return false;
    if (lead === 0) return true;
    const kept: number = this.nodes.items[delay];
    if (this.newest === NO_SYMBOL) return tree.sameEnd(kept, this.node, Math.abs(lead));
    return (
      tree.symbolFromEnd(kept, 1) === this.newest && tree.sameEnd(tree.parentOf(kept), this.node, Math.abs(lead) - 1)
    );
  }
}
