// A lookaround is settled partly by the text before a place and partly by the text after it.
//
// What comes after is not known yet, so it is a condition. Each reading node is a variable, which means "a match can be
// finished from this node, here". Passing `(?=ab)` adds the condition "the node that reads a". Reading `a` turns that
// into "the node that reads b", and reading `b` into TRUE. At the end of the text, every variable is false.
//
// What came before is a `Place`. For each lookbehind, it holds the nodes that some earlier start has reached, each with
// the condition that its lookaheads left. Texts with equal places behave alike from there on. A lookaround depends only
// on those inside it, so the recursion here is as deep as they are nested.
import { hasSymbol, type Budget } from "@lbl/core";
import { FALSE, TRUE, type Condition, type Conditions } from "./conditions.js";
import { ACCEPT, NodeKind, type Network } from "./network.js";

/** By node that reads or accepts: the condition under which it is reached. */
export type Reached = ReadonlyMap<number, Condition>;

/** The place that a character leads to, and what the conditions before it become. */
export interface Step {
  readonly place: Place;
  advance(condition: Condition): Condition;
}

/** What the places of one pattern share. */
export interface Surroundings {
  readonly network: Network;
  readonly conditions: Conditions;
  readonly budget: Budget;
  /** The places so far, by their contents. */
  readonly places: Map<string, Place>;
}

/** All that the lookbehinds of a pattern need to know of the text so far. */
export class Place {
  private readonly behind: Reached[] = [];
  private readonly closures: Map<number, Reached> = new Map();
  private readonly steps: Map<number, Step> = new Map();
  /** The number of this place among the different ones. */
  id: number = 0;

  /** `arrivals` gives the nodes of a lookbehind that the last character led to. At the start of a text there are none. */
  constructor(
    private readonly surroundings: Surroundings,
    private readonly arrivals: (lookbehind: number) => [number, Condition][] = () => [],
  ) {}

  /** The nodes that read or accept, and that a node leads to without reading. */
  from(node: number): Reached {
    const reached = this.closures.get(node) ?? this.closure([[node, TRUE]]);
    this.closures.set(node, reached);
    return reached;
  }

  /** The one object for the places that are equal to this. */
  shared(): Place {
    const { network, places, budget } = this.surroundings;
    const key = network.lookarounds
      .map(({ isBehind }, number) => (isBehind ? [...this.reachedBehind(number)].sort(([a], [b]) => a - b) : []))
      .join(";");
    const known = places.get(key);
    if (known) return known;
    budget.addStates(key.length);
    this.id = places.size;
    places.set(key, this);
    return this;
  }

  /** Reads a character. */
  after(character: number): Step {
    const known = this.steps.get(character);
    if (known) return known;
    const { network, conditions, budget } = this.surroundings;
    const reads = (node: number): boolean =>
      node !== ACCEPT && hasSymbol(network.sets[network.detail.items[node]], character);
    const done = new Map<Condition, Condition>();
    const valueOf = (node: number): Condition => (reads(node) ? next.canFinish(network.next.items[node]) : FALSE);
    const advance = (condition: Condition): Condition => conditions.substitute(condition, valueOf, done);
    const arrivals = (lookbehind: number): [number, Condition][] =>
      [...this.reachedBehind(lookbehind)]
        .filter(([node]) => reads(node))
        .map(([node, condition]) => [network.next.items[node], advance(condition)]);
    let next = new Place(this.surroundings, arrivals);
    next = next.shared();
    budget.addStates();
    const step = { place: next, advance };
    this.steps.set(character, step);
    return step;
  }

  /** The condition under which a match can be finished from a node, here. */
  canFinish(node: number): Condition {
    const { conditions } = this.surroundings;
    let any = FALSE;
    for (const [each, condition] of this.from(node)) {
      any = conditions.or(any, each === ACCEPT ? condition : conditions.and(condition, conditions.variable(each)));
    }
    return any;
  }

  private reachedBehind(lookbehind: number): Reached {
    const { start } = this.surroundings.network.lookarounds[lookbehind];
    return (this.behind[lookbehind] ??= this.closure([[start, TRUE], ...this.arrivals(lookbehind)]));
  }

  private matches(lookaround: number): Condition {
    const { start, isBehind } = this.surroundings.network.lookarounds[lookaround];
    return isBehind ? (this.reachedBehind(lookaround).get(ACCEPT) ?? FALSE) : this.canFinish(start);
  }

  private closure(pending: [number, Condition][]): Reached {
    const { network, conditions, budget } = this.surroundings;
    const seen = new Map<number, Condition>();
    const reached = new Map<number, Condition>();
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      budget.step();
      const node = entry[0];
      const before = seen.get(node) ?? FALSE;
      const condition = conditions.or(before, entry[1]);
      if (condition === before) continue;
      seen.set(node, condition);
      const kind: NodeKind = network.kind.items[node];
      const [next, detail] = [network.next.items[node], network.detail.items[node]];
      if (kind === NodeKind.Fork) pending.push([next, condition], [detail, condition]);
      else if (kind === NodeKind.If) pending.push([next, conditions.and(condition, this.matches(detail))]);
      else if (kind === NodeKind.Unless)
        pending.push([next, conditions.and(condition, conditions.not(this.matches(detail)))]);
      else reached.set(node, condition);
    }
    // Closures are kept, and in `(a?){9999}` each is as large as the pattern.
    budget.addStates(reached.size);
    return reached;
  }
}
