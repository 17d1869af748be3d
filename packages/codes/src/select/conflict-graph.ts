import { upTo, type Effort } from "../effort.js";

/** An undirected graph with no loops. Its vertices are numbered from 0, and an edge means "not both". */
export interface ConflictGraph {
  /** By vertex: its neighbours, each once. */
  readonly neighbours: readonly (readonly number[])[];
  /** By vertex: its weight. */
  readonly weights: readonly number[];
}

/** Some vertices of a graph, numbered anew, with the edges among them. */
export interface Subgraph extends ConflictGraph {
  /** By vertex: its number in the whole graph. */
  readonly origins: readonly number[];
}

/** The subgraph of some vertices. `places` gives each one's index in `origins`, and -1 for their other neighbours. */
function subgraph(graph: ConflictGraph, origins: readonly number[], places?: readonly number[]): Subgraph {
  const placeOf = places ?? placesOf(origins, graph.weights.length);
  const neighbours = origins.map((vertex) => {
    const near: number[] = [];
    for (const other of graph.neighbours[vertex]) if (placeOf[other] >= 0) near.push(placeOf[other]);
    return near;
  });
  return { origins, neighbours, weights: origins.map((vertex) => graph.weights[vertex]) };
}

function placesOf(origins: readonly number[], size: number): number[] {
  const places = new Array<number>(size).fill(-1);
  origins.forEach((vertex, place) => (places[vertex] = place));
  return places;
}

/** The connected pieces that the vertices of positive weight form, the smallest first. */
export function piecesOf(graph: ConflictGraph): Subgraph[] {
  const { neighbours, weights } = graph;
  const places = new Array<number>(weights.length).fill(-1);
  const pieces: Subgraph[] = [];
  for (let first = 0; first < weights.length; first++) {
    if (weights[first] <= 0 || places[first] >= 0) continue;
    const members = [first];
    places[first] = 0;
    for (const vertex of members) {
      for (const other of neighbours[vertex])
        if (weights[other] > 0 && places[other] < 0) places[other] = members.push(other) - 1;
    }
    pieces.push(subgraph(graph, members, places));
  }
  return pieces.sort((a, b) => a.origins.length - b.origins.length);
}

/** The number of vertices and of ends of edges. */
export function sizeOf({ neighbours }: ConflictGraph): number {
  return neighbours.reduce((size, near) => size + 1 + near.length, 0);
}

/** The sum of some weights. */
export function weightOf(vertices: readonly number[], weights: readonly number[]): number {
  return vertices.reduce((sum, vertex) => sum + weights[vertex], 0);
}

/** Takes each vertex in turn that has no neighbour among those taken. */
export function takeInOrder({ neighbours }: ConflictGraph, order: Iterable<number>): number[] {
  const isBarred = new Uint8Array(neighbours.length);
  const taken: number[] = [];
  for (const vertex of order) {
    if (isBarred[vertex]) continue;
    taken.push(vertex);
    isBarred[vertex] = 1;
    for (const other of neighbours[vertex]) isBarred[other] = 1;
  }
  return taken;
}

/** The vertices by their weight for each vertex that they rule out, the best first. */
export function byPromise({ neighbours, weights }: ConflictGraph): number[] {
  const promise = weights.map((weight, vertex) => weight / (1 + neighbours[vertex].length));
  return upTo(weights.length).sort((a, b) => promise[b] - promise[a]);
}

/**
 * A weight that no independent set exceeds. Such a set has at most one vertex of a clique, so the weights are shared
 * out among cliques, and each clique counts once. Further rounds start from the last round's cliques in reverse.
 */
export function cliqueBound(graph: ConflictGraph, effort: Effort, rounds: number = 1): number {
  const { neighbours, weights } = graph;
  let order = upTo(weights.length).sort(
    (a, b) => weights[b] - weights[a] || neighbours[a].length - neighbours[b].length,
  );
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const cliques: number[][] = [];
    const shares: number[] = [];
    const cliquesOf: number[][] = weights.map(() => []);
    // By clique: how many of its members are neighbours of the vertex in hand.
    const seen: number[] = [];
    for (const vertex of order) {
      const open: number[] = [];
      const near = neighbours[vertex];
      for (const other of near)
        for (const clique of cliquesOf[other]) if (++seen[clique] === cliques[clique].length) open.push(clique);
      for (const other of near) for (const clique of cliquesOf[other]) seen[clique] = 0;
      effort.spend(30 + 3 * near.length);
      let rest = weights[vertex];
      while (rest > 0) {
        const clique = open.length > 0 ? Math.min(...open.slice(0, 1000)) : cliques.length;
        if (clique < cliques.length) open.splice(open.indexOf(clique), 1);
        else [cliques[clique], shares[clique], seen[clique]] = [[], rest, 0];
        cliques[clique].push(vertex);
        cliquesOf[vertex].push(clique);
        rest -= shares[clique];
      }
    }
    best = Math.min(best, weightOf(upTo(shares.length), shares));
    if (round + 1 === rounds) break;
    cliques.reverse();
    if (round % 3 === 2) cliques.sort((a, b) => b.length - a.length);
    order = [...new Set(cliques.flat())];
  }
  return best;
}
