import { Budget, GraphBuilder, type BudgetOptions, type Word } from "@lbl/core";
import { buildReachable, type MoveSource, type MoveVisitor } from "./build-reachable.js";
import { componentsOf } from "./components.js";
import { EPSILON, type Automaton, type SetSpec } from "./set-spec.js";

/** By state: a state that accepts the same words, because of a cycle of empty moves or a lone empty move. */
function contractedStates(automaton: Automaton, epsilon: number): Int32Array {
  const { final, firstEdge, edgeLabel, edgeTarget } = automaton;
  const { rootOf, order } = componentsOf(automaton, (edge) => edgeLabel[edge] === epsilon);
  const contracted: Int32Array = rootOf.slice();
  for (const state of order) {
    const edge: number = firstEdge[state];
    const onlyPasses: boolean = final[state] === 0 && firstEdge[state + 1] === edge + 1 && edgeLabel[edge] === epsilon;
    if (onlyPasses && rootOf[edgeTarget[edge]] !== rootOf[state]) contracted[state] = contracted[edgeTarget[edge]];
  }
  return contracted;
}

/**
 * An automaton of the same words without cycles of empty moves, in which no edge leads to a state that only passes
 * on. Thompson's construction makes many such states, and each would otherwise get a closure of its own. Linear.
 */
export function contractEpsilon(automaton: Automaton): Automaton {
  const { stateCount, firstEdge, edgeLabel, edgeTarget } = automaton;
  const epsilon: number = automaton.labels.indexOf(EPSILON);
  if (epsilon < 0) return automaton;
  const contracted: Int32Array = contractedStates(automaton, epsilon);
  const builder: GraphBuilder<SetSpec, Word> = new GraphBuilder(automaton.labelSet);
  const ids: number[] = automaton.labels.map((label) => builder.labelId(label));
  builder.addStates(stateCount);
  for (const state of automaton.initial) builder.markInitial(contracted[state]);
  contracted.forEach((source, state) => {
    if (automaton.final[state] === 1) builder.markFinal(source);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      const target: number = contracted[edgeTarget[edge]];
      if (edgeLabel[edge] !== epsilon || target !== source) builder.addEdgeById(source, ids[edgeLabel[edge]], target);
    }
  });
  return builder.build();
}

/** A function from some states to those that empty moves reach from them, themselves included, each once. */
export function epsilonCloser(automaton: Automaton, budget: Budget): (starts: Iterable<number>) => number[] {
  const { firstEdge, edgeLabel, edgeTarget } = automaton;
  const epsilon: number = automaton.labels.indexOf(EPSILON);
  const isReached: Uint8Array = new Uint8Array(automaton.stateCount);
  return (starts) => {
    const reached: number[] = [];
    const reach = (state: number): void => {
      if (isReached[state] === 0) reached.push(state);
      isReached[state] = 1;
    };
    for (const state of starts) reach(state);
    for (let i = 0; epsilon >= 0 && i < reached.length; i++) {
      for (let edge = firstEdge[reached[i]]; edge < firstEdge[reached[i] + 1]; edge++) {
        if (edgeLabel[edge] === epsilon) reach(edgeTarget[edge]);
      }
    }
    for (const state of reached) isReached[state] = 0;
    budget.step(reached.length);
    return reached;
  };
}

/** Edges per state charged to the budget, since the result may have quadratically many edges on few states. */
const EDGES_PER_STATE: number = 8;

/**
 * An automaton of the same words without empty moves: the argument itself if it has none. Otherwise only reachable
 * states are kept, and parallel edges are merged. O(states × edges) at worst, as for `a?b?c?…`.
 */
export function removeEpsilon(automaton: Automaton, { budget = new Budget() }: BudgetOptions = {}): Automaton {
  if (!automaton.labels.includes(EPSILON)) return automaton;
  const contracted: Automaton = contractEpsilon(automaton);
  const { initial, final, labels, firstEdge, edgeLabel, edgeTarget } = contracted;
  const close: (starts: Iterable<number>) => number[] = epsilonCloser(contracted, budget);
  const source: MoveSource = {
    initial,
    isFinal: (state) => close([state]).some((reached) => final[reached] === 1),
    forEachMove(state: number, visit: MoveVisitor): void {
      let moves: number = 0;
      for (const reached of close([state])) {
        for (let edge = firstEdge[reached]; edge < firstEdge[reached + 1]; edge++) {
          const label: SetSpec = labels[edgeLabel[edge]];
          if (label === EPSILON) continue;
          visit(label, edgeTarget[edge]);
          moves++;
        }
      }
      budget.addStates(1 + Math.floor(moves / EDGES_PER_STATE));
    },
  };
  return buildReachable(automaton.labelSet, source, budget);
}
