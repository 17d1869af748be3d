import { IntList } from "./int-list.js";

/** In place of a node: the parent of a node at which a search starts. */
export const NO_NODE: number = -1;

/** The back pointers of a search. Nodes are numbered as they are added, and each notes how its parent led to it. */
export class Trail {
  /** The number of nodes. */
  size: number = 0;
  private readonly entries: IntList = new IntList();

  /** Each node keeps `noteCount` integers beside its parent. */
  constructor(private readonly noteCount: 0 | 1 | 2 | 3 | 4) {}

  /** Adds a node with its notes, and returns it. */
  add(parent: number, a: number = 0, b: number = 0, c: number = 0, d: number = 0): number {
    const { entries, noteCount } = this;
    entries.push(parent);
    if (noteCount > 0) entries.push(a);
    if (noteCount > 1) entries.push(b);
    if (noteCount > 2) entries.push(c);
    if (noteCount > 3) entries.push(d);
    return this.size++;
  }

  /** The node that a node was reached from, or {@link NO_NODE}. */
  parentOf(node: number): number {
    return this.entries.items[node * (this.noteCount + 1)];
  }

  /** One of a node's notes, counted from 0. */
  noteOf(node: number, note: number): number {
    return this.entries.items[node * (this.noteCount + 1) + 1 + note];
  }

  /** The nodes from where the search started to a node, both included. */
  pathTo(node: number): number[] {
    const path: number[] = [];
    for (let at = node; at !== NO_NODE; at = this.parentOf(at)) path.push(at);
    return path.reverse();
  }

  /** The word that one note spells along a path. A negative note spells nothing. */
  spell(path: readonly number[], note: number): number[] {
    return path.map((node) => this.noteOf(node, note)).filter((symbol) => symbol >= 0);
  }

  /** Forgets every node. */
  clear(): void {
    this.size = this.entries.length = 0;
  }
}
