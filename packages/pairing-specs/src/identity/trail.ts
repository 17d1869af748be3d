import { IntList, type Budget, type Word } from "@lbl/core";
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

const NO_VISIT: number = -1;

/** The visits of a breadth-first search, numbered in order, each with the step that led to it. */
export class Trail {
  private readonly states: IntList = new IntList();
  private readonly parents: IntList = new IntList();
  private readonly inputs: IntList = new IntList();
  private readonly outputs: IntList = new IntList();

  constructor(private readonly budget: Budget) {}

  get length(): number {
    return this.states.length;
  }

  /** Records a visit to a state, by a pair from an earlier visit unless the search starts there. Returns its number. */
  add(state: number, parent: number = NO_VISIT, input: number = NO_SYMBOL, output: number = NO_SYMBOL): number {
    this.budget.addStates();
    this.states.push(state);
    this.parents.push(parent);
    this.inputs.push(input);
    this.outputs.push(output);
    return this.length - 1;
  }

  stateAt(visit: number): number {
    return this.states.items[visit];
  }

  /** The steps from where the search started to a visit. */
  stepsTo(visit: number): Step[] {
    const steps: Step[] = [];
    for (let at = visit; this.parents.items[at] !== NO_VISIT; at = this.parents.items[at]) {
      const source: number = this.stateAt(this.parents.items[at]);
      steps.push({ source, input: this.inputs.items[at], output: this.outputs.items[at], target: this.stateAt(at) });
    }
    return steps.reverse();
  }

  clear(): void {
    this.states.length = this.parents.length = this.inputs.length = this.outputs.length = 0;
  }
}
