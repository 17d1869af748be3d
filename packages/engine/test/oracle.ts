// Decides relations on infinite languages from the stored edges alone. It calls no code of the libraries.
import type { PairingSpec, Transducer } from "@lbl/pairing-specs";
import type { Automaton, SetSpec } from "@lbl/set-specs";

type Arc = readonly [input: string, output: string, target: number];

/** The symbols of a set, each as a string. The empty move gives the empty string. */
function membersOf(set: SetSpec): string[] {
  if (typeof set !== "object") return [""];
  const members = [];
  for (let run = 0; run < set.length; run += 2)
    for (let x = set[run]; x < set[run + 1]; x++) members.push(String.fromCharCode(x));
  return members;
}

function pairsOf({ kind, input, output }: PairingSpec) {
  const pairs = membersOf(input).flatMap((x) => membersOf(output).map((y) => [x, y] as const));
  return pairs.filter(([x, y]) => kind === "any" || (x === y) === (kind === "copy"));
}

/** By state: its edges, one for each pair that a label stands for. */
function arcsOf<B>(
  graph: Pick<Automaton, "final" | "firstEdge" | "edgeLabel" | "edgeTarget"> & { labels: readonly B[] },
  expand: (label: B) => (readonly [string, string])[],
): Arc[][] {
  const pairs = graph.labels.map(expand);
  return [...graph.final].map((_, state) => {
    const arcs: Arc[] = [];
    for (let edge = graph.firstEdge[state]; edge < graph.firstEdge[state + 1]; edge++)
      for (const [x, y] of pairs[graph.edgeLabel[edge]]) arcs.push([x, y, graph.edgeTarget[edge]]);
    return arcs;
  });
}

const letterArcsOf = (automaton: Automaton) => arcsOf(automaton, (set) => membersOf(set).map((x) => [x, x]));

function walker({ initial, final }: Automaton | Transducer, arcs: Arc[][]) {
  return (input: string, output: string) => {
    const seen = new Map(initial.map((state) => [`${state},0,0`, [state, 0, 0]]));
    for (const [state, i, j] of seen.values()) {
      if (final[state] && i === input.length && j === output.length) return true;
      for (const [x, y, target] of arcs[state]) {
        if (!input.startsWith(x, i) || !output.startsWith(y, j)) continue;
        const next = [target, i + x.length, j + y.length];
        seen.set(next.join(), next);
      }
    }
    return false;
  };
}

/** Membership of a pair. */
export const relates = (transducer: Transducer) => walker(transducer, arcsOf(transducer, pairsOf));

/** Membership of a word. */
export function accepts(automaton: Automaton) {
  const walk = walker(automaton, letterArcsOf(automaton));
  return (word: string) => walk(word, word);
}

/** The words of an automaton without cycles. */
export function acyclicWords(automaton: Automaton): string[] {
  const arcs = letterArcsOf(automaton);
  const from = (state: number): string[] => [
    ...(automaton.final[state] ? [""] : []),
    ...arcs[state].flatMap(([x, , target]) => from(target).map((rest) => x + rest)),
  ];
  return [...new Set(automaton.initial.flatMap(from))];
}

/** Whether a transducer turns some word of a language into a different one. */
export function altersWithin(automaton: Automaton, transducer: Transducer): boolean {
  const [letters, moves] = [letterArcsOf(automaton), arcsOf(transducer, pairsOf)];
  const after = (p: number, x: string) => (x === "" ? [p] : letters[p].filter(([y]) => y === x).map(([, , q]) => q));
  const triples: number[][] = [];
  const ids = new Map<number, number>();
  const idOf = (t: number, p: number, q: number) => {
    const key = (t * automaton.stateCount + p) * automaton.stateCount + q;
    if (!ids.has(key)) ids.set(key, triples.push([t, p, q]) - 1);
    return ids.get(key) ?? -1;
  };
  const starts = transducer.initial.flatMap((t) =>
    automaton.initial.flatMap((p) => automaton.initial.map((q) => idOf(t, p, q))),
  );
  const product: Arc[][] = [];
  for (const [t, p, q] of triples) {
    const arcs: Arc[] = [];
    for (const [x, , next] of letters[p]) if (x === "") arcs.push(["", "", idOf(t, next, q)]);
    for (const [y, , next] of letters[q]) if (y === "") arcs.push(["", "", idOf(t, p, next)]);
    for (const [x, y, u] of moves[t])
      for (const i of after(p, x)) for (const j of after(q, y)) arcs.push([x, y, idOf(u, i, j)]);
    product.push(arcs);
  }
  const isFinal = triples.map(([t, p, q]) => Boolean(transducer.final[t] && automaton.final[p] && automaton.final[q]));
  const canEnd = [...isFinal];
  for (let known = -1; known < (known = canEnd.filter(Boolean).length);)
    product.forEach((arcs, node) => (canEnd[node] ||= arcs.some(([, , target]) => canEnd[target])));

  // Every unmatched rest is followed. One that a shortest ending is too short to make up for means a difference.
  const pending: Arc[] = starts.map((node) => ["", "", node]);
  const seen = new Set<string>();
  for (let item = pending.pop(); item; item = pending.pop()) {
    const [input, output, node] = item;
    const shared = Math.min(input.length, output.length);
    const [ahead, behind] = [input.slice(shared), output.slice(shared)];
    if (!canEnd[node]) continue;
    if (input.slice(0, shared) !== output.slice(0, shared)) return true;
    if ((ahead + behind).length > (isFinal[node] ? 0 : triples.length)) return true;
    if (seen.size === seen.add(`${ahead},${behind},${node}`).size) continue;
    for (const [x, y, target] of product[node]) pending.push([ahead + x, behind + y, target]);
  }
  return false;
}
