import { IntList, TripleTable, type Budget } from "@lbl/core";
import { NO_NODE, Trail } from "@lbl/core/internal";
import { someEqualLetters, sortEdges, type LetterAutomaton } from "./letter-automaton.js";

/** The work allowed, for each edge and in all, before the attempt is given up. */
const WORK_PER_EDGE: number = 4;
const FREE_WORK: number = 1 << 14;

function finalsOf({ final }: LetterAutomaton): number[] {
  const states: number[] = [];
  for (let state = 0; state < final.length; state++) if (final[state] === 1) states.push(state);
  return states;
}

/**
 * The pairs of states from which one word leads two automata to final states, found backwards from those.
 *
 * Once a relation has made its last error, this is all that is left to ask. In a checksum automaton only equal states
 * have a common ending, so this linear pass replaces a forward search of all pairs. Where there are many such pairs
 * it stops early: what it found is still true, but `isComplete` is false.
 */
export class CommonEndings {
  readonly isComplete: boolean;
  /** By left state: its most recent pair, or -1. Each pair links to the one before in `earlierPair`. */
  readonly lastPair: Int32Array;
  readonly earlierPair: IntList = new IntList();
  /** By left state: the number of its pairs. */
  readonly pairCount: Int32Array;
  readonly pairs: TripleTable = new TripleTable();
  /** By pair: the first letter of a shortest common ending, and as its parent the pair that this leads to. */
  private readonly trail: Trail = new Trail(1);

  constructor(
    left: LetterAutomaton,
    right: LetterAutomaton,
    letterCount: number,
    private readonly budget: Budget,
  ) {
    this.lastPair = new Int32Array(left.final.length).fill(-1);
    this.pairCount = new Int32Array(left.final.length);
    this.isComplete = this.search(left, right, letterCount);
  }

  /** The letters of a shortest common ending of a pair. */
  lettersFrom(pair: number): number[] {
    return this.trail.spell(this.trail.pathTo(pair), 0).reverse();
  }

  /**
   * For an automaton with itself: a class for each state, such that states with a common ending share theirs.
   * It is the state's least partner, and there is no result if that does not make classes.
   */
  classes(): Int32Array | undefined {
    if (!this.isComplete) return undefined;
    const { pairs } = this;
    const least = this.lastPair.map((_, state) => state);
    for (let pair = 0; pair < pairs.size; pair++)
      least[pairs.first(pair)] = Math.min(least[pairs.first(pair)], pairs.second(pair));
    for (let pair = 0; pair < pairs.size; pair++)
      if (least[pairs.first(pair)] !== least[pairs.second(pair)]) return undefined;
    return least;
  }

  private search(left: LetterAutomaton, right: LetterAutomaton, letterCount: number): boolean {
    const [leftFinals, rightFinals] = [finalsOf(left), finalsOf(right)];
    const mostPairs = FREE_WORK + WORK_PER_EDGE * (left.final.length + right.final.length);
    let work = FREE_WORK + WORK_PER_EDGE * (left.letter.length + right.letter.length);
    if (leftFinals.length * rightFinals.length > mostPairs) return false;
    for (const p of leftFinals) for (const q of rightFinals) this.add(p, q, -1, NO_NODE);

    const leftBack = sortEdges(left, letterCount, "backwards");
    const rightBack = left === right ? leftBack : sortEdges(right, letterCount, "backwards");
    let pair = 0;
    const visit = (letter: number, p: number, q: number): boolean => {
      this.add(p, q, letter, pair);
      return --work < 0 || this.pairs.size > mostPairs;
    };
    for (; pair < this.pairs.size; pair++) {
      const [p, q] = [this.pairs.first(pair), this.pairs.second(pair)];
      const degrees = leftBack.first[p + 1] - leftBack.first[p] + rightBack.first[q + 1] - rightBack.first[q];
      this.budget.step(degrees);
      work -= degrees;
      if (work < 0 || someEqualLetters(leftBack, p, rightBack, q, visit)) return false;
    }
    return true;
  }

  private add(p: number, q: number, letter: number, next: number): void {
    const last = this.lastPair[p];
    if (last >= 0 && this.pairs.second(last) === q) return;
    const pair = this.pairs.intern(p, q);
    if (pair < this.trail.size) return;
    this.budget.addStates();
    this.trail.add(next, letter);
    this.earlierPair.push(last);
    this.lastPair[p] = pair;
    this.pairCount[p]++;
  }
}
