import { IntList, sameWord, type Budget } from "@lbl/core";
import { DIVERGED, Delays, LEVEL } from "@lbl/core/internal";
import { Visits, spell, type Step } from "./visits.js";

/** Receives one pair of an edge's label, and where the edge leads. */
export type StepVisitor = (input: number, output: number, target: number) => void;

/** A transducer as the search sees it: each label is cut down to its `samplePairs`. States are small integers. */
export interface StepGraph {
  readonly initial: Iterable<number>;
  isFinal(state: number): boolean;
  forEachStep(state: number, visit: StepVisitor): void;
}

/** Work that can be paused. It yields how much it has done since it last did. */
export type Pausable<Result> = Generator<number, Result>;

/** A step that breaks the identity if a final state can be reached from its target. */
interface Conflict {
  readonly step: Step;
  /** The first visit to the target, or `UNSEEN`. */
  readonly rival: number;
}

const UNSEEN: number = -1;
const DEAD: number = -2;
const WORK_BETWEEN_PAUSES: number = 4096;

/**
 * In an identity, all paths to a useful state have the same delay, and it is empty at a final state. Two pairs of a
 * copy agree only on the empty delay, where all its pairs do; two samples of any other label never agree.
 *
 * So each state keeps the delay of its first visit. A step that contradicts a delay starts a second search, for a
 * final state. If there is none, all that it saw is dead; hence no state is expanded more than twice.
 */
class IdentitySearch {
  private readonly visits: Visits;
  private readonly wayOut: Visits;
  private readonly delays: Delays = new Delays();
  /** By state: its visit in `visits`, `UNSEEN` or `DEAD`. */
  private readonly marks: IntList = new IntList();
  private work: number = 0;

  constructor(
    private readonly graph: StepGraph,
    private readonly budget: Budget,
  ) {
    this.visits = new Visits(budget);
    this.wayOut = new Visits(budget);
  }

  *run(): Pausable<Step[] | undefined> {
    const { graph, visits } = this;
    for (const state of graph.initial) {
      this.mark(state, visits.visit(state));
      if (++this.work >= WORK_BETWEEN_PAUSES) yield this.takeWork();
    }
    for (let visit = 0; visit < visits.size; visit++) {
      const state = visits.stateAt(visit);
      if (this.markOf(state) === DEAD) continue;
      if (visits.delayAt(visit) !== LEVEL && graph.isFinal(state)) return visits.stepsTo(visit);
      for (const { step, rival } of this.expand(visit)) {
        const rest: Step[] | undefined = yield* this.stepsToFinal(step.target);
        if (!rest) continue;
        const steps: Step[] = visits.stepsTo(visit).concat(step, rest);
        // One ending cannot make up two different delays.
        return sameWord(spell(steps, "input"), spell(steps, "output")) ? visits.stepsTo(rival).concat(rest) : steps;
      }
      if (this.work >= WORK_BETWEEN_PAUSES) yield this.takeWork();
    }
    return undefined;
  }

  private expand(visit: number): Conflict[] {
    const { visits, delays } = this;
    const source = visits.stateAt(visit);
    const conflicts: Conflict[] = [];
    this.graph.forEachStep(source, (input, output, target) => {
      this.work++;
      const rival = this.markOf(target);
      if (rival === DEAD) return;
      const delay = delays.after(visits.delayAt(visit), input, output);
      if (delay === DIVERGED || (rival !== UNSEEN && !delays.equal(delay, visits.delayAt(rival)))) {
        conflicts.push({ step: { source, input, output, target }, rival });
      } else if (rival === UNSEEN) {
        this.mark(target, visits.visit(target, visit, input, output, delays.keep(delay)));
      }
    });
    return conflicts;
  }

  // States are marked dead as they are seen: if a final one turns up, the whole search ends.
  private *stepsToFinal(start: number): Pausable<Step[] | undefined> {
    const { graph, wayOut } = this;
    if (this.markOf(start) === DEAD) return undefined;
    wayOut.clear();
    wayOut.visit(start);
    this.mark(start, DEAD);
    for (let visit = 0; visit < wayOut.size; visit++) {
      if (graph.isFinal(wayOut.stateAt(visit))) return wayOut.stepsTo(visit);
      graph.forEachStep(wayOut.stateAt(visit), (input, output, target) => {
        this.work++;
        if (this.markOf(target) === DEAD) return;
        this.mark(target, DEAD);
        wayOut.visit(target, visit, input, output);
      });
      if (this.work >= WORK_BETWEEN_PAUSES) yield this.takeWork();
    }
    return undefined;
  }

  private markOf(state: number): number {
    return state < this.marks.length ? this.marks.items[state] : UNSEEN;
  }

  private mark(state: number, mark: number): void {
    while (this.marks.length <= state) this.marks.push(UNSEEN);
    this.marks.items[state] = mark;
  }

  private takeWork(): number {
    const done = this.work;
    this.work = 0;
    this.budget.step(done);
    return done;
  }
}

/** The steps of an accepting path whose input and output differ, if there is one. O(steps × log states). */
export function findUnequalPath(graph: StepGraph, budget: Budget): Pausable<Step[] | undefined> {
  return new IdentitySearch(graph, budget).run();
}

/** Gives the tasks equal shares of work until one ends, and returns its result. The first task starts. */
export function firstToFinish<Result>(tasks: readonly Pausable<Result>[]): Result {
  const spent = tasks.map(() => 0);
  for (;;) {
    const turn = spent.indexOf(Math.min(...spent));
    const outcome: IteratorResult<number, Result> = tasks[turn].next();
    if (outcome.done) return outcome.value;
    spent[turn] += outcome.value;
  }
}
