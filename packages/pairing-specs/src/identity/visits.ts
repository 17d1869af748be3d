import type { Budget, Word } from "@lbl/core";
import { LEVEL, NO_NODE, Trail } from "@lbl/core/internal";
import { NO_SYMBOL } from "../pairs.js";

/** An edge with one pair of its label. Each side is a symbol or `NO_SYMBOL`. */
export interface Step {
  readonly source: number;
  readonly input: number;
  readonly output: number;
  readonly target: number;
}

/** The word that steps spell on one side. */
export function spell(steps: readonly Step[], side: "input" | "output"): Word {
  return steps.map((step) => step[side]).filter((symbol) => symbol !== NO_SYMBOL);
}

const [STATE, INPUT, OUTPUT, DELAY] = [0, 1, 2, 3];

/** The visits of a breadth-first search, each with its state, the step that led to it and the delay there. */
export class Visits extends Trail {
  constructor(private readonly budget: Budget) {
    super(4);
  }

  /** Records a visit to a state, by a pair from an earlier visit unless the search starts there. Returns its number. */
  visit(
    state: number,
    parent: number = NO_NODE,
    input: number = NO_SYMBOL,
    output: number = NO_SYMBOL,
    delay: number = LEVEL,
  ): number {
    this.budget.addStates();
    return this.add(parent, state, input, output, delay);
  }

  stateAt(visit: number): number {
    return this.noteOf(visit, STATE);
  }

  delayAt(visit: number): number {
    return this.noteOf(visit, DELAY);
  }

  /** The steps from where the search started to a visit. */
  stepsTo(visit: number): Step[] {
    return this.pathTo(visit)
      .slice(1)
      .map((at) => ({
        source: this.stateAt(this.parentOf(at)),
        input: this.noteOf(at, INPUT),
        output: this.noteOf(at, OUTPUT),
        target: this.stateAt(at),
      }));
  }
}
