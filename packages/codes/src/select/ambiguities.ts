// Every way in which the words of a list can spell one text twice, as a graph (Sardinas and Patterson). A node is the
// text by which one parse is ahead of the other, and an edge is a word that the parse behind takes next. From START,
// a first word leads to a node of its own, and a shorter word that it starts with leads on. At END the parses meet.
// For car, carpet and pet: START -carpet-> (carpet) -car-> "pet" -pet-> END.
// So a part of the list is uniquely decodable exactly if its words label no path from START to END.
import { IntList, TripleTable, type Word } from "@lbl/core";
import { upTo, type Effort } from "../effort.js";

const [END, START]: readonly number[] = [0, 1];
const UNSEEN: number = -1;

interface Edge {
  readonly source: number;
  readonly word: number;
  readonly target: number;
}

/** The edges that can be reached from START. The words are different, and none is empty. */
function edgesOf(words: readonly Word[], effort: Effort): { edges: Edge[]; nodeCount: number } {
  // The trie of the words. Its root is 0, and each other node is one more than its number in the table.
  const trie = new TripleTable();
  const wordAt = new Map<number, number>();
  const wordsBelow: number[][] = [[]];
  // A suffix is its first symbol and the suffix after it, so equal texts get equal numbers.
  const suffixes = new TripleTable();
  const suffixesOf = words.map((word, index) => {
    let node = 0;
    for (const symbol of word) {
      if (node > 0) wordsBelow[node].push(index);
      wordsBelow[(node = 1 + trie.intern(node, symbol))] ??= [];
    }
    wordAt.set(node, index);
    const numbers = new Array<number>(word.length + 1).fill(END);
    for (let i = word.length - 1; i >= 0; i--) numbers[i] = 2 + words.length + suffixes.intern(word[i], numbers[i + 1]);
    effort.spend(20 * word.length);
    return numbers;
  });

  const nodeCount = 2 + words.length + suffixes.size;
  const isKnown = new Uint8Array(nodeCount).fill(1, END, END + 1);
  const edges: Edge[] = words.map((_, word) => ({ source: START, word, target: 2 + word }));
  const leads = words.map((_, word) => ({ source: 2 + word, owner: word, offset: 0 }));
  for (const { source, owner, offset } of leads) {
    const link = (word: number, longer: number, from: number): void => {
      const target = suffixesOf[longer][from];
      effort.budget.addStates();
      edges.push({ source, word, target });
      if (!isKnown[target]) leads.push({ source: target, owner: longer, offset: from });
      isKnown[target] = 1;
    };
    const text = words[owner];
    let [node, at] = [0, offset];
    while (at < text.length && (node = 1 + trie.find(node, text[at++])) > 0) {
      const word = wordAt.get(node);
      if (word !== undefined && word !== owner) link(word, owner, at);
    }
    if (node > 0 && offset > 0) for (const word of wordsBelow[node]) link(word, word, text.length - offset);
    effort.spend(10 * (at - offset));
  }
  return { edges, nodeCount };
}

/** The ambiguities of a list, for asking about many parts of it. A part has a 1 for each of its words. */
export class Ambiguities {
  private readonly edges: readonly Edge[];
  private readonly from: number[][];
  private readonly into: number[][];
  private readonly labelled: number[][];

  constructor(
    words: readonly Word[],
    private readonly effort: Effort,
  ) {
    const { edges, nodeCount } = edgesOf(words, effort);
    const grouped = (all: readonly Edge[], count: number, key: keyof Edge): number[][] => {
      const groups = upTo(count).map((): number[] => []);
      all.forEach((edge, index) => groups[edge[key]].push(index));
      return groups;
    };
    [this.edges, this.from, this.into] = [edges, [], grouped(edges, nodeCount, "target")];
    const toEnd = this.tree(new Uint8Array(words.length).fill(1), END);
    this.edges = edges.filter(({ target }) => toEnd[target] !== UNSEEN);
    this.from = grouped(this.edges, nodeCount, "source");
    this.into = grouped(this.edges, nodeCount, "target");
    this.labelled = grouped(this.edges, words.length, "word");
  }

  /** The words of a part that end an ambiguity. Schlinkert pruning removes exactly these. */
  lastWords(part: Uint8Array): Set<number> {
    const fromStart = this.tree(part, START);
    const last = this.into[END].map((edge) => this.edges[edge]).filter(({ source }) => fromStart[source] !== UNSEEN);
    return new Set(last.map(({ word }) => word));
  }

  /** For each word of the part that is in an ambiguity: the words of a short one, in increasing order. */
  find(part: Uint8Array): number[][] {
    const [fromStart, toEnd] = [this.tree(part, START), this.tree(part, END)];
    const found = new Map<number, number[]>();
    for (const { source, word, target } of this.edges) {
      if (!part[word] || fromStart[source] === UNSEEN || toEnd[target] === UNSEEN) continue;
      const words = [...this.wordsTo(fromStart, source, START), word, ...this.wordsTo(toEnd, target, END)];
      if (words.length < (found.get(word)?.length ?? Infinity)) found.set(word, words);
      this.effort.spend(30 * words.length);
    }
    return [...found.values()].map(sortedSet);
  }

  /** Adds to a decodable part each word in turn that `admits` allows and that keeps it decodable. */
  grow(part: Uint8Array, order: readonly number[], admits: (word: number) => boolean): void {
    this.tryEach(part, order, admits, (_, via) => via[END] === UNSEEN);
  }

  /** For those of some words that a decodable part cannot take: the words of an ambiguity that each would cause. */
  causedBy(part: Uint8Array, words: readonly number[]): Map<number, number[]> {
    const found = new Map<number, number[]>();
    const note = (word: number, via: Int32Array): boolean => {
      if (via[END] !== UNSEEN) found.set(word, sortedSet(this.wordsTo(via, END, START)));
      return false;
    };
    this.tryEach(part, words, () => true, note);
    return found;
  }

  /** Adds each word, extends the tree from START by it, and takes both back unless the word `stays`. */
  private tryEach(
    part: Uint8Array,
    order: readonly number[],
    admits: (word: number) => boolean,
    stays: (word: number, via: Int32Array) => boolean,
  ): void {
    const { edges, from } = this;
    const via = this.tree(part, START);
    const reached = new IntList();
    const follow = (edge: number): void => {
      const { source, word, target } = edges[edge];
      if (!part[word] || via[source] === UNSEEN || via[target] !== UNSEEN) return;
      via[target] = edge;
      reached.push(target);
    };
    for (const word of order) {
      if (part[word] || !admits(word)) continue;
      part[word] = 1;
      reached.length = 0;
      this.labelled[word].forEach(follow);
      for (let i = 0; i < reached.length && via[END] === UNSEEN; i++) {
        from[reached.items[i]].forEach(follow);
        this.effort.spend(6 * from[reached.items[i]].length);
      }
      this.effort.spend(30 + 6 * this.labelled[word].length);
      if (stays(word, via)) continue;
      part[word] = 0;
      for (let i = 0; i < reached.length; i++) via[reached.items[i]] = UNSEEN;
    }
  }

  /** By node: the first edge of a shortest way to the root, START or END, by the words of the part. */
  private tree(part: Uint8Array, root: number): Int32Array {
    const via = new Int32Array(this.into.length).fill(UNSEEN);
    const queue = [root];
    via[root] = this.edges.length;
    for (const node of queue) {
      for (const edge of (root === START ? this.from : this.into)[node]) {
        const { source, word, target } = this.edges[edge];
        const next = root === START ? target : source;
        if (!part[word] || via[next] !== UNSEEN) continue;
        via[next] = edge;
        queue.push(next);
      }
    }
    this.effort.spend(via.length + 6 * this.edges.length);
    return via;
  }

  private wordsTo(via: Int32Array, first: number, root: number): number[] {
    const words: number[] = [];
    for (let node = first; node !== root;) {
      const { source, word, target } = this.edges[via[node]];
      words.push(word);
      node = root === START ? source : target;
    }
    return words;
  }
}

function sortedSet(words: readonly number[]): number[] {
  return [...new Set(words)].sort((a, b) => a - b);
}
