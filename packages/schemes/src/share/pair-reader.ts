// A transducer can have several paths for one pair of words: `del:1` turns aa into a in two ways. To count pairs, it is
// made deterministic over their places: the reader takes the first symbols of both words, then the second ones, and so
// on, with END after the shorter word. Its state is the set of the transducer's runs, each with the symbols that it has
// not used yet. A pair then has exactly one path.
import { hasSymbol, onlySymbol, type Budget, type Edge } from "@lbl/core";
import type { PairingSpec } from "@lbl/pairing-specs";
import type { LazyTransducer } from "@lbl/properties/internal";
import { EPSILON } from "@lbl/set-specs";

/** In place of a symbol: the word has ended. */
export const END: number = -1;

interface Run {
  readonly state: number;
  readonly input: readonly number[];
  readonly output: readonly number[];
  /** The symbols that a channel may be holding in its state. */
  readonly held: readonly number[];
}

/** All that the reader knows after some places. */
export interface Reading {
  /** Its number, from 0. */
  readonly id: number;
  readonly runs: readonly Run[];
  /** Whether the words have differed. */
  readonly differ: boolean;
  /** The symbols that it tells from the others of their sets. */
  readonly mentioned: readonly number[];
}

/** Reads pairs of words place by place, and tells whether a transducer relates them. */
export class PairReader {
  readonly start: Reading;
  private readonly readings: Map<string, Reading> = new Map();
  private readonly edges: Map<number, Edge<PairingSpec>[]> = new Map();

  /** With `holdsSymbols`, the states between two final ones may stand for the single symbols on the way. */
  constructor(
    private readonly transducer: LazyTransducer,
    private readonly holdsSymbols: boolean,
    private readonly budget: Budget,
  ) {
    const runs = transducer.initial.map((state) => ({ state, input: [], output: [], held: [] }));
    this.start = this.intern(this.advanced(runs, false, false), false);
  }

  /** The reading after one more place, or `undefined` if no run is left. */
  next({ runs, differ }: Reading, x: number, y: number): Reading | undefined {
    const fed = runs.map((run) => ({
      ...run,
      input: x === END ? run.input : [...run.input, x],
      output: y === END ? run.output : [...run.output, y],
    }));
    const left = this.advanced(fed, x === END, y === END);
    return left.size === 0 ? undefined : this.intern(left, differ || x !== y);
  }

  /** Whether the words, if they end here, are different and related. */
  accepts({ runs, differ }: Reading): boolean {
    return differ && runs.some((run) => this.isDone(run));
  }

  private isDone({ state, input, output }: Run): boolean {
    return input.length + output.length === 0 && this.transducer.isFinal(state);
  }

  /** Takes every edge that the symbols allow, and keeps the runs that are done or wait for a symbol that may come. */
  private advanced(runs: readonly Run[], inputHasEnded: boolean, outputHasEnded: boolean): Map<string, Run> {
    const keyOf = ({ state, input, output, held }: Run): string =>
      `${state}/${input.join()}/${output.join()}/${held.join()}`;
    const seen = new Map(runs.map((run) => [keyOf(run), run]));
    const kept = new Map<string, Run>();
    for (const [key, run] of seen) {
      const edges = this.edges.get(run.state) ?? Array.from(this.transducer.edgesFrom(run.state));
      this.edges.set(run.state, edges);
      this.budget.step(1 + edges.length);
      if (this.isDone(run)) kept.set(key, run);
      const [x, y] = [run.input.at(0), run.output.at(0)];
      for (const { label, target } of edges) {
        const { input, output } = label;
        if (input !== EPSILON && (x === undefined ? inputHasEnded : !hasSymbol(input, x))) continue;
        if (output !== EPSILON && (y === undefined ? outputHasEnded : !hasSymbol(output, y))) continue;
        if ((input !== EPSILON && x === undefined) || (output !== EPSILON && y === undefined)) kept.set(key, run);
        else if (label.kind === "any" || (label.kind === "copy") === (x === y)) {
          const next = this.along(run, label, target);
          seen.set(keyOf(next), next);
        }
      }
    }
    return kept;
  }

  private along(run: Run, { input, output }: PairingSpec, state: number): Run {
    const holds = this.holdsSymbols && !this.transducer.isFinal(state);
    return {
      state,
      input: input === EPSILON ? run.input : run.input.slice(1),
      output: output === EPSILON ? run.output : run.output.slice(1),
      held: holds
        ? run.held.concat([input, output].flatMap((side) => (side === EPSILON ? [] : (onlySymbol(side) ?? []))))
        : [],
    };
  }

  private intern(byKey: ReadonlyMap<string, Run>, differ: boolean): Reading {
    const key = [differ, ...[...byKey.keys()].sort()].join(" ");
    let reading = this.readings.get(key);
    if (!reading) {
      const runs = [...byKey.values()];
      this.budget.addStates(4 * (1 + runs.length));
      const mentioned = [...new Set(runs.flatMap(({ input, output, held }) => [...input, ...output, ...held]))];
      this.readings.set(key, (reading = { id: this.readings.size, runs, differ, mentioned }));
    }
    return reading;
  }
}
