import { edgesOf, finalStates } from "@lbl/core";
import type { Automaton } from "@lbl/set-specs";
import type { Transducer } from "../src/index.js";
import { meaningOf, membersOf } from "./support.js";

/** A transducer with one edge for each pair of symbols. */
interface Plain {
  initial: string[];
  final: string[];
  edges: [source: string, input: string, output: string, target: string][];
}

export function plainOf(transducer: Transducer): Plain {
  return {
    initial: transducer.initial.map(String),
    final: finalStates(transducer).map(String),
    edges: [...edgesOf(transducer)].flatMap(({ source, label, target }) =>
      meaningOf(label).map(([x, y]): Plain["edges"][number] => [String(source), x, y, String(target)]),
    ),
  };
}

function pairsOfPlain({ initial, final, edges }: Plain, maxLength: number) {
  const seen = new Set(initial.map((state) => `${state}||`));
  for (const item of seen) {
    const [state, u, v] = item.split("|");
    for (const [p, x, y, q] of edges) {
      if (p === state && (u + x).length <= maxLength && (v + y).length <= maxLength) seen.add(`${q}|${u + x}|${v + y}`);
    }
  }
  return [...seen].map((item) => item.split("|")).flatMap(([state, u, v]) => (final.includes(state) ? [[u, v]] : []));
}

/** The pairs whose words are no longer than a limit, which only an acyclic transducer may go without. */
export const relationOf = (transducer: Transducer, maxLength = Infinity) =>
  pairsOfPlain(plainOf(transducer), maxLength);

/** The sorted words of an acyclic automaton. */
export function languageOf(automaton: Automaton) {
  const edges = [...edgesOf(automaton)].flatMap(({ source, label, target }) =>
    membersOf(label).map((x): Plain["edges"][number] => [String(source), x, "", String(target)]),
  );
  const plain = { initial: automaton.initial.map(String), final: finalStates(automaton).map(String), edges };
  return [...new Set(pairsOfPlain(plain, Infinity).map(([word]) => word))].sort();
}

/** The textbook test: each state that reaches a final one has a single delay, which is empty at the final ones. */
export function isIdentity({ initial, final, edges }: Plain) {
  const alive = new Set(final);
  for (const state of alive) for (const [p, , , q] of edges) if (q === state) alive.add(p);
  const delays = new Map(initial.map((state) => [state, "|"]));
  for (const [state, delay] of delays) {
    if (final.includes(state) && delay !== "|") return false;
    for (const [p, x, y, q] of edges) {
      if (p !== state || !alive.has(q)) continue;
      let [u, v] = [delay.split("|")[0] + x, delay.split("|")[1] + y];
      while (u !== "" && u[0] === v[0]) [u, v] = [u.slice(1), v.slice(1)];
      if ((u !== "" && v !== "") || (delays.get(q) ?? `${u}|${v}`) !== `${u}|${v}`) return false;
      delays.set(q, `${u}|${v}`);
    }
  }
  return true;
}

export function isFunction({ initial, final, edges }: Plain) {
  const states = new Set([...initial, ...final, ...edges.flatMap(([p, , , q]) => [p, q])]);
  const moves = [...edges, ...[...states].map((state) => [state, "", "", state])];
  const squared = (list: string[]) => list.flatMap((p) => list.map((q) => `${p} ${q}`));
  return isIdentity({
    initial: squared(initial),
    final: squared(final),
    edges: moves.flatMap(([p, x, y, q]) =>
      moves
        .filter((move) => move[1] === x)
        .map(([r, , z, s]): Plain["edges"][number] => [`${p} ${r}`, y, z, `${q} ${s}`]),
    ),
  });
}
