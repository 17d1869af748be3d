import { IntList } from "./int-list.js";
import { TripleTable } from "./triple-table.js";

/** The node of the empty word. */
export const ROOT: number = 0;

/**
 * Words that grow at their end and share their beginnings: each node is its parent's word and one more symbol.
 * The ends of two words are compared exactly, without reading them again and again.
 */
export class WordTree {
  private readonly symbols: IntList = new IntList();
  private readonly parents: IntList = new IntList();
  private readonly depths: IntList = new IntList();
  // Skew-binary jump pointers (Myers, 1983): one a node reaches any ancestor in O(log n) steps.
  private readonly jumps: IntList = new IntList();

  // A block is the last 2^level symbols of a node. Equal blocks get equal names, made from the names of their halves.
  private readonly blocks: TripleTable = new TripleTable();
  private readonly blockNames: IntList = new IntList();
  private readonly beforeBlocks: IntList = new IntList();
  private readonly names: TripleTable = new TripleTable();

  constructor() {
    for (const list of [this.symbols, this.parents, this.depths, this.jumps]) list.push(ROOT);
  }

  /** The node of a word followed by a symbol. Constant. */
  append(node: number, symbol: number): number {
    const depths = this.depths.items;
    const once = this.jumps.items[node];
    const twice = this.jumps.items[once];
    this.jumps.push(depths[node] - depths[once] === depths[once] - depths[twice] ? twice : node);
    this.depths.push(depths[node] + 1);
    this.parents.push(node);
    this.symbols.push(symbol);
    return this.symbols.length - 1;
  }

  /** The node of a word without its last symbol. */
  parentOf(node: number): number {
    return this.parents.items[node];
  }

  /** The first of the last `length` symbols of a word. Logarithmic. */
  symbolFromEnd(node: number, length: number): number {
    const depths = this.depths.items;
    const wanted = depths[node] - length + 1;
    while (depths[node] > wanted) {
      const jump = this.jumps.items[node];
      node = depths[jump] >= wanted ? jump : this.parentOf(node);
    }
    return this.symbols.items[node];
  }

  /** Whether two words end in the same `length` symbols. Logarithmic, plus O(n log n) over all calls for n nodes. */
  sameEnd(a: number, b: number, length: number): boolean {
    while (length > 0 && a !== b) {
      const level = 31 - Math.clz32(length);
      if (this.nameOf(a, level) !== this.nameOf(b, level)) return false;
      a = this.before(a, level);
      b = this.before(b, level);
      length -= 2 ** level;
    }
    return true;
  }

  private nameOf(node: number, level: number): number {
    if (level === 0) return this.symbols.items[node];
    const block = this.blockOf(node, level);
    return this.blockNames.items[block];
  }

  private before(node: number, level: number): number {
    if (level === 0) return this.parentOf(node);
    const block = this.blockOf(node, level);
    return this.beforeBlocks.items[block];
  }

  // Recurses on the level, so at most 31 deep.
  private blockOf(node: number, level: number): number {
    const known = this.blocks.find(node, level);
    if (known >= 0) return known;
    const middle = this.before(node, level - 1);
    const name = this.names.intern(this.nameOf(middle, level - 1), this.nameOf(node, level - 1), level);
    const before = this.before(middle, level - 1);
    this.blockNames.push(name);
    this.beforeBlocks.push(before);
    return this.blocks.intern(node, level);
  }
}
