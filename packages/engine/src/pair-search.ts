import type { Word } from "@lbl/core";
import type { LazyTransducer } from "@lbl/properties/internal";
import type { Arena } from "./arena.js";
import { DIVERGED, Delays, LEVEL, NO_NODE } from "@lbl/core/internal";
import { NO_LETTER } from "./representatives.js";
import { DifferingSteps, type Arrive } from "./differing-steps.js";
import { allows, edgeAt, someEqualLetters, type LetterEdges } from "./letter-automaton.js";
import { LetterTransducer, type Letters, type Move, type MoveIndex } from "./letter-transducer.js";
import { SearchTree } from "./search-tree.js";

/** Which related words are sought: only two that differ, or any two. */
export type Sought = "different" | "any";

/** Two words, and the number of pieces in which a relation turns the first into the second. */
export interface RepeatedlyRelated {
  readonly uses: number;
  readonly words: [Word, Word];
}

/** One lazy search of the product of a relation with an input and an output automaton. */
class PairSearch {
  private readonly relation: LetterTransducer;
  private readonly tree: SearchTree;
  private readonly delays: Delays = new Delays();
  private readonly differing: DifferingSteps;
  /** The node that is being expanded and its delay, and the move that is being taken. */
  private source: number = NO_NODE;
  private delay: number;
  private move: Move;
  private found: [Word, Word] | undefined;

  constructor(
    private readonly arena: Arena,
    transducer: LazyTransducer,
    sought: Sought,
    /** The relation may be applied again to what follows, so nothing is given up in its final states. */
    private readonly repeats: boolean,
  ) {
    this.relation = new LetterTransducer(transducer, arena.representatives, arena.budget);
    this.tree = new SearchTree(
      arena.budget,
      this.delays,
      arena.input === arena.output && transducer.isSymmetric === true,
    );
    this.differing = new DifferingSteps(arena);
    this.delay = sought === "any" ? DIVERGED : LEVEL;
    this.move = this.relation.entries[0];
  }

  run(): [Word, Word] | undefined {
    const { input, output } = this.arena;
    for (const p of input.initial) for (const q of output.initial) if (this.enter(p, q)) return this.found;
    return this.expandAll();
  }

  /**
   * Each round goes on from where the last one reached a final state, with one more use of the relation. So a node is
   * first reached by the fewest uses, and both delays behind a diverged node were reached by no more than that.
   */
  runInRounds(): RepeatedlyRelated | undefined {
    const { tree, relation } = this;
    let words: [Word, Word] | undefined = this.run();
    let uses: number = 1;
    for (let node = 0; !words; uses++) {
      if (node === tree.size) return undefined;
      for (const end: number = tree.size; node < end; node++) {
        if (!relation.states[tree.relationStateOf(node)].isFinal) continue;
        [this.source, this.delay] = [node, tree.delayOf(node)];
        if (this.enter(tree.inputStateOf(node), tree.outputStateOf(node))) break;
      }
      words = this.found ?? this.expandAll();
    }
    return { uses, words };
  }

  private enter(p: number, q: number): boolean {
    return this.relation.entries.some((entry) => this.take(entry, p, q));
  }

  private expandAll(): [Word, Word] | undefined {
    while ((this.source = this.tree.next()) !== NO_NODE) if (this.expand(this.source)) return this.found;
    return undefined;
  }

  private expand(node: number): boolean {
    const { tree, relation } = this;
    const { input, output, budget } = this.arena;
    const p: number = tree.inputStateOf(node);
    const q: number = tree.outputStateOf(node);
    const { byLetter, others } = relation.movesOf(relation.states[tree.relationStateOf(node)]);
    this.delay = tree.delayOf(node);
    budget.step(others.length + input.first[p + 1] - input.first[p] + output.first[q + 1] - output.first[q]);
    for (const move of others) if (this.take(move, p, q)) return true;
    if (byLetter.size === 0) return false;
    for (let edge = input.first[p], previous = NO_LETTER; edge < input.first[p + 1]; previous = input.letter[edge++]) {
      if (input.letter[edge] === previous) continue;
      for (const move of byLetter.get(input.letter[edge]) ?? []) if (this.take(move, p, q)) return true;
    }
    return false;
  }

  private take(move: Move, p: number, q: number): boolean {
    const { input, output } = this.arena;
    this.move = move;
    switch (move.kind) {
      case "silent":
        return this.arrive(NO_LETTER, NO_LETTER, p, q);
      case "write":
        return this.write(NO_LETTER, p, move, q);
      case "copy":
        if (move.input.to === move.input.from + 1) break;
        return someEqualLetters(input, p, output, q, this.arriveByCopy);
      case "differ":
        // With one word ahead, differing letters need not make the words differ, so every pair counts.
        if (this.delay > LEVEL) break;
        return this.isLastError(move) && this.arena.endings.isComplete
          ? this.differing.towards(this.arena.endings, move, p, q, this.arrive)
          : this.differing.byHalves(move, p, q, this.arrive);
      default:
    }
    for (let edge = edgeAt(input, p, move.input.from), end = edgeAt(input, p, move.input.to); edge < end; edge++) {
      const letter: number = input.letter[edge];
      if (!allows(move.input, letter)) continue;
      const nextP: number = input.target[edge];
      if (move.kind === "read" ? this.arrive(letter, NO_LETTER, nextP, q) : this.write(letter, nextP, move, q))
        return true;
    }
    return false;
  }

  private isLastError({ target }: Move): boolean {
    return !this.repeats && target.isFinal && this.relation.movesOf(target).onlyKeeps;
  }

  /** Takes the output side of a move whose input side is done. */
  private write(read: number, nextP: number, move: Move, q: number): boolean {
    const edges: LetterEdges = this.arena.output;
    const excluded: number = move.kind === "differ" ? read : NO_LETTER;
    for (let edge = edgeAt(edges, q, move.output.from), end = edgeAt(edges, q, move.output.to); edge < end; edge++) {
      const letter: number = edges.letter[edge];
      if (letter !== excluded && allows(move.output, letter) && this.arrive(read, letter, nextP, edges.target[edge]))
        return true;
    }
    return false;
  }

  private readonly arriveByCopy = (letter: number, p: number, q: number): boolean => {
    const letters: Letters = this.move.input;
    return (
      letter >= letters.from && letter < letters.to && allows(letters, letter) && this.arrive(letter, letter, p, q)
    );
  };

  private readonly arrive: Arrive = (read, written, p, q) => {
    const { arena, tree } = this;
    const { target } = this.move;
    arena.budget.step();
    const delay: number = this.delays.after(this.delay, read, written);
    const moves: MoveIndex | undefined = target.isFinal ? this.relation.movesOf(target) : undefined;
    if (moves && !this.repeats && this.isHopeless(moves, delay, p, q)) return false;
    const node: number = tree.add(this.source, read, written, delay, target.id, p, q);
    if (node === NO_NODE || !moves || tree.delayOf(node) === LEVEL) return false;

    if (arena.input.final[p] === 1 && arena.output.final[q] === 1) return this.finish(node, []);
    const pair: number = moves.keepsAnyEnding ? arena.endings.pairs.find(p, q) : -1;
    return pair >= 0 && this.finish(node, arena.endings.lettersFrom(pair));
  };

  /** Whether a final state of the relation can be seen at once to lead to no witness. */
  private isHopeless(moves: MoveIndex, delay: number, p: number, q: number): boolean {
    const { arena } = this;
    // Where the relation only copies from here on, equal words stay equal, and others need a common ending.
    if (moves.onlyKeeps) return delay === LEVEL || (arena.endings.isComplete && arena.endings.pairs.find(p, q) < 0);
    return (moves.endsInput && arena.input.final[p] === 0) || (moves.endsOutput && arena.output.final[q] === 0);
  }

  private finish(node: number, ending: readonly number[]): true {
    const [input, output] = this.tree.lettersTo(node);
    this.found = [this.arena.wordOf(input.concat(ending)), this.arena.wordOf(output.concat(ending))];
    return true;
  }
}

/**
 * A word of the arena's input language and a word of its output language that the transducer relates, if there are
 * any. It visits each triple of states at most twice, and is right whether or not the transducer alters its input;
 * for one that is known to, seeking "any" saves following the delay between the two words.
 */
export function findRelatedWords(arena: Arena, transducer: LazyTransducer, sought: Sought): [Word, Word] | undefined {
  if (transducer.initial.length === 0) return undefined;
  return new PairSearch(arena, transducer, sought, false).run();
}

/**
 * Two different words that the transducer relates piece by piece, in as few pieces as can be. The cost is that of
 * {@link findRelatedWords} at its worst, however many pieces there are.
 */
export function findRepeatedlyRelated(arena: Arena, transducer: LazyTransducer): RepeatedlyRelated | undefined {
  return new PairSearch(arena, transducer, "different", true).runInRounds();
}
