import { GraphBuilder, IntList, uniteSets, type Budget, type LabelSet, type SymbolSet, type Word } from "@lbl/core";
import type { Automaton, SetSpec } from "./set-spec.js";

/** Takes one move of a state: the symbols that it reads, and where it leads. */
export type MoveVisitor = (symbols: SymbolSet, target: number) => void;

/** An automaton without empty moves, told state by state. Its states are small integers from 0. */
export interface MoveSource {
  readonly initial: readonly number[];
  isFinal(state: number): boolean;
  /** Visits moves on sets that are not empty. */
  forEachMove(state: number, visit: MoveVisitor): void;
}

/**
 * Builds the reachable part of a source, with one edge for all the moves between two states. States are numbered
 * breadth-first, in the order of the moves. It is for the source to charge its states to the budget.
 */
export function buildReachable(labelSet: LabelSet<SetSpec, Word>, source: MoveSource, budget: Budget): Automaton {
  const builder: GraphBuilder<SetSpec, Word> = new GraphBuilder(labelSet);
  const builtAs: IntList = new IntList();
  const builtFrom: IntList = new IntList();
  // By built state: its place among the targets of the last state that led to it.
  const placeOf: IntList = new IntList();
  const build = (state: number): number => {
    while (builtAs.length <= state) builtAs.push(-1);
    if (builtAs.items[state] < 0) {
      builtAs.items[state] = builder.addState();
      builtFrom.push(state);
      placeOf.push(0);
    }
    return builtAs.items[state];
  };

  const targets: IntList = new IntList();
  const labelParts: SymbolSet[][] = [];
  const collect: MoveVisitor = (symbols, state) => {
    budget.step();
    const target: number = build(state);
    const place: number = placeOf.items[target];
    if (place < targets.length && targets.items[place] === target) {
      labelParts[place].push(symbols);
    } else {
      placeOf.items[target] = targets.length;
      labelParts[targets.length] = [symbols];
      targets.push(target);
    }
  };

  for (const state of source.initial) builder.markInitial(build(state));
  for (let built = 0; built < builtFrom.length; built++) {
    if (source.isFinal(builtFrom.items[built])) builder.markFinal(built);
    targets.length = 0;
    source.forEachMove(builtFrom.items[built], collect);
    for (let i = 0; i < targets.length; i++) builder.addEdge(built, uniteSets(labelParts[i]), targets.items[i]);
  }
  return builder.build();
}
