import { TripleTable, uniteSets, type Budget, type SymbolSet } from "@lbl/core";
import { minterms, type Minterms } from "@lbl/set-specs";
import { Conditions, FALSE, TRUE } from "./conditions.js";
import { ACCEPT, NodeKind, Network } from "./network.js";
import { parsePattern, type Pattern } from "./parse.js";
import { Place } from "./places.js";

/** An automaton with no empty move, over a pattern's own characters. State 0 is initial. */
export interface CharacterAutomaton {
  /** Whether the characters are UTF-16 code units. Otherwise they are code points, lone surrogates included. */
  readonly readsUnits: boolean;
  /** By state: the characters that lead to each other state. */
  readonly moves: readonly (readonly (readonly [characters: SymbolSet, target: number])[])[];
  readonly finals: readonly number[];
}

const ASTRAL: SymbolSet = [0x10000, 0x110000];

/** By node: whether a lookbehind may still be tested on the way from it. */
function nodesThatLookBack({ kind, next, detail, lookarounds }: Network): Uint8Array {
  const looksBack = new Uint8Array(kind.length);
  // Nodes are made after those that follow them, so each pass only has to settle one more level of loops.
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (let node = 1; node < kind.length; node++) {
      const [what, other]: [NodeKind, number] = [kind.items[node], detail.items[node]];
      const look = what === NodeKind.If || what === NodeKind.Unless ? lookarounds[other] : undefined;
      const branch = look?.start ?? (what === NodeKind.Fork ? other : ACCEPT);
      if (looksBack[node] === 1 || !(look?.isBehind || looksBack[next.items[node]] + looksBack[branch] > 0)) continue;
      looksBack[node] = 1;
      hasChanged = true;
    }
  }
  return looksBack;
}

/**
 * Whether the pattern matches the empty string between the halves of a surrogate pair, as `\B` does. The standard never
 * tries there under `u`, but V8 does. It can read nothing there in either direction, and is at no end of a line.
 */
function matchesInsidePair({ kind, next, detail, lookarounds }: Network, start: number): boolean {
  const outcomes: boolean[] = [];
  const reachesAccept = (from: number): boolean => {
    const nodes = new Set([from]);
    for (const node of nodes) {
      const [what, other]: [NodeKind, number] = [kind.items[node], detail.items[node]];
      if (what === NodeKind.Fork) nodes.add(other);
      const isTest = what === NodeKind.If || what === NodeKind.Unless;
      const passes =
        isTest && (outcomes[other] ??= lookarounds[other].isAnchor || reachesAccept(lookarounds[other].start));
      if (what === NodeKind.Fork || (isTest && passes === (what === NodeKind.If))) nodes.add(next.items[node]);
    }
    return nodes.has(ACCEPT);
  };
  return reachesAccept(start);
}

/**
 * The automaton of the strings that hold a match, or that are one. Its state is a node of the pattern, the condition
 * that earlier lookaheads put on the rest of the text, and the place.
 */
export function compile(operation: string, pattern: Pattern, isWhole: boolean, budget: Budget): CharacterAutomaton {
  const literal = parsePattern(operation, pattern);
  const { unicode, unicodeSets, sticky } = literal.flags;
  const readsUnits = !unicode && !unicodeSets;
  const network = new Network(literal, budget);
  const end = isWhole ? ACCEPT : network.anything(ACCEPT);
  let start = network.pattern(end);
  if (!isWhole && !sticky) {
    const alsoInPairs = !readsUnits && matchesInsidePair(network, start);
    start = network.anything(alsoInPairs ? network.either([start, network.read(ASTRAL, end)]) : start);
  }

  const conditions = new Conditions(budget);
  const places = [new Place({ network, conditions, budget, places: new Map() }).shared()];
  const looksBack = nodesThatLookBack(network);
  const lookaheadsLookBack = network.lookarounds.some((look) => !look.isBehind && looksBack[look.start] === 1);
  let partition: Minterms | undefined;
  const states = new TripleTable();
  states.intern(start, TRUE, 0);
  const moves: [SymbolSet, number][][] = [];
  const finals: number[] = [];
  for (let state = 0; state < states.size; state++) {
    const place = places[states.third(state)];
    const targets = new Map<number, SymbolSet[]>();
    const addMove = (characters: SymbolSet, target: number): void => {
      if (targets.get(target)?.push(characters) === undefined) targets.set(target, [characters]);
    };
    for (const [node, reachedIf] of place.from(states.first(state))) {
      const condition = conditions.and(states.second(state), reachedIf);
      if (node === ACCEPT && conditions.holdsWithNone(condition)) finals.push(state);
      if (node === ACCEPT || condition === FALSE) continue;
      const [next, set] = [network.next.items[node], network.detail.items[node]];
      if (condition === TRUE && looksBack[next] === 0) {
        addMove(network.sets[set], states.intern(next, TRUE, 0));
        continue;
      }
      const { classes, classesOf } = (partition ??= minterms(network.sets, { budget }));
      for (const each of classesOf[set]) {
        const step = place.after(classes[each][0]);
        const rest = step.advance(condition);
        // Where nothing will look back, the first place stands for all.
        const placeMatters = looksBack[next] === 1 || (rest !== TRUE && lookaheadsLookBack);
        places[step.place.id] = step.place;
        if (rest !== FALSE) addMove(classes[each], states.intern(next, rest, placeMatters ? step.place.id : 0));
      }
      budget.step(classesOf[set].length);
    }
    budget.addStates(1 + targets.size);
    moves.push(Array.from(targets, ([target, sets]) => [sets.length === 1 ? sets[0] : uniteSets(sets), target]));
  }
  return { readsUnits, moves, finals };
}
