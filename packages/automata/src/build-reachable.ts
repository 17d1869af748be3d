import { GraphBuilder, IntList, type Budget, type Graph } from "@lbl/core";
import type { Unions } from "./regions.js";

/** Takes one move of a state: the region that it reads, and where it leads. */
export type MoveVisitor<S> = (region: S, target: number) => void;

/** An automaton without empty moves, told state by state. Its states are small integers from 0. */
export interface MoveSource<S> {
  readonly initial: readonly number[];
  isFinal(state: number): boolean;
  /** Visits the moves out of a state. */
  forEachMove(state: number, visit: MoveVisitor<S>): void;
}

/**
 * Builds the reachable part of a source, with the moves between two states united. States are numbered
 * breadth-first, in the order of the moves. It is for the source to charge its states to the budget.
 */
export function buildReachable<B, M, S>(unions: Unions<B, M, S>, source: MoveSource<S>, budget: Budget): Graph<B, M> {
  const builder = new GraphBuilder(unions.labelSet);
  const builtAs = new IntList();
  const builtFrom = new IntList();
  // By built state: its place among the targets of the last state that led to it.
  const placeOf = new IntList();
  const build = (state: number): number => {
    while (builtAs.length <= state) builtAs.push(-1);
    if (builtAs.items[state] < 0) {
      builtAs.items[state] = builder.addState();
      builtFrom.push(state);
      placeOf.push(0);
    }
    return builtAs.items[state];
  };

  const targets = new IntList();
  const labelParts: S[][] = [];
  const collect: MoveVisitor<S> = (region, state) => {
    budget.step();
    const target = build(state);
    const place = placeOf.items[target];
    if (place < targets.length && targets.items[place] === target) {
      labelParts[place].push(region);
    } else {
      placeOf.items[target] = targets.length;
      labelParts[targets.length] = [region];
      targets.push(target);
    }
  };

  for (const state of source.initial) builder.markInitial(build(state));
  for (let built = 0; built < builtFrom.length; built++) {
    if (source.isFinal(builtFrom.items[built])) builder.markFinal(built);
    targets.length = 0;
    source.forEachMove(builtFrom.items[built], collect);
    for (let i = 0; i < targets.length; i++) {
      for (const label of unions.labelsOf(unions.unite(labelParts[i]))) builder.addEdge(built, label, targets.items[i]);
    }
  }
  return builder.build();
}
