import { Budget, GraphBuilder, TripleTable, type Graph } from "@lbl/core";
import { Continuations, DONE } from "./continuations.js";
import type { Expression } from "./expression.js";
import { DEFAULT_MAX_EDGES, checkEdgeCount, type ConstructionOptions } from "./limits.js";

/**
 * Antimirov's partial-derivative graph, for any label set. State 0 is the expression, the other states are its partial
 * derivatives, and each term of a state's linear form is an edge with that term's own label. No edge has the neutral
 * label. There are at most `size + 1` states; the edges, and with them the time, can be quadratic.
 */
export function derivativeGraph<B, M>(
  expression: Expression<B, M>,
  { budget = new Budget(), maxEdges = DEFAULT_MAX_EDGES }: ConstructionOptions = {},
): Graph<B, M> {
  checkEdgeCount(expression.size, maxEdges);
  const builder: GraphBuilder<B, M> = new GraphBuilder(expression.labelSet, { budget });
  const continuations: Continuations<B, M> = new Continuations(expression.factory, budget);
  const states: TripleTable = new TripleTable();
  const stateOf = (continuation: number): number => {
    const state: number = states.intern(continuation, 0);
    if (state < builder.stateCount) return state;
    builder.addState();
    if (continuations.isNullable(continuation)) builder.markFinal(state);
    return state;
  };
  const labelIds: number[] = [];

  builder.markInitial(stateOf(continuations.prepend(expression, DONE)));
  for (let state = 0; state < states.size; state++) {
    continuations.forEachTerm([states.first(state)], ({ id, label }, rest) => {
      builder.addEdgeById(state, (labelIds[id] ??= builder.labelId(label)), stateOf(rest));
    });
    checkEdgeCount(builder.edgeCount, maxEdges);
  }
  return builder.build();
}
