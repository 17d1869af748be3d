import {
  GraphBuilder,
  LimitError,
  edgesFrom,
  sameSet,
  type Budget,
  type Edge,
  type LazyGraph,
  type WordPair,
} from "@lbl/core";
import { invertSpec, type PairingSpec, type Transducer } from "@lbl/pairing-specs";

/** A transducer whose states are made on demand. */
export interface LazyTransducer extends LazyGraph<PairingSpec, WordPair> {
  /** Known to have only labels that copy, or that change a symbol within one set. Each is then its own inverse. */
  readonly isSymmetric?: boolean;
  /** Known to relate any two words that it relates by a path that copies their longest common prefix first. */
  readonly errsAtFirstDifference?: boolean;
}

function isSymmetricLabel({ kind, input, output }: PairingSpec): boolean {
  return kind === "copy" || (kind === "differ" && sameSet(input, output));
}

/** A built transducer, seen as a lazy one. */
export function lazyView(transducer: Transducer): LazyTransducer {
  const { labelSet, initial, final } = transducer;
  return {
    labelSet,
    initial,
    isSymmetric: transducer.labels.every(isSymmetricLabel),
    isFinal: (state) => final[state] === 1,
    edgesFrom: (state) => edgesFrom(transducer, state),
  };
}

/** The inverse relation. */
export function lazyInverse(transducer: LazyTransducer): LazyTransducer {
  const inverted = (edge: Edge<PairingSpec>): Edge<PairingSpec> => ({ ...edge, label: invertSpec(edge.label) });
  return { ...transducer, edgesFrom: (state) => Array.from(transducer.edgesFrom(state), inverted) };
}

/** The union of one or more relations, with their states interleaved. */
export function lazyUnion(parts: readonly LazyTransducer[]): LazyTransducer {
  const count = parts.length;
  if (count === 1) return parts[0];
  return {
    labelSet: parts[0].labelSet,
    errsAtFirstDifference: parts.every((part) => part.errsAtFirstDifference),
    initial: parts.flatMap((part, index) => part.initial.map((state) => state * count + index)),
    isFinal: (state) => parts[state % count].isFinal(Math.floor(state / count)),
    edgesFrom: (source) =>
      Array.from(parts[source % count].edgesFrom(Math.floor(source / count)), ({ label, target }) => ({
        source,
        label,
        target: target * count + (source % count),
      })),
  };
}

/** The reachable part of a lazy transducer, built. */
export function built(transducer: LazyTransducer, maxEdges: number, budget: Budget): Transducer {
  const builder: GraphBuilder<PairingSpec, WordPair> = new GraphBuilder(transducer.labelSet, { budget });
  const states: Map<number, number> = new Map();
  const stateOf = (lazyState: number): number => {
    let state: number | undefined = states.get(lazyState);
    if (state === undefined) states.set(lazyState, (state = builder.addState()));
    return state;
  };
  for (const state of transducer.initial) builder.markInitial(stateOf(state));
  // Iterating a map also visits what is added on the way.
  for (const [lazyState, state] of states) {
    if (transducer.isFinal(lazyState)) builder.markFinal(state);
    for (const { label, target } of transducer.edgesFrom(lazyState)) builder.addEdge(state, label, stateOf(target));
    if (builder.edgeCount > maxEdges)
      throw new LimitError("the number of edges in the channel's transducer", "maxEdges", maxEdges);
  }
  return builder.build();
}
