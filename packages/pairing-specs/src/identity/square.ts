import { TripleTable, pickSymbols, type Budget, type Edge } from "@lbl/core";
import { EPSILON, intersectSpecs, type SetSpec } from "@lbl/set-specs";
import { composeSpecs } from "../composition.js";
import { identitySpec, invertSpec, type PairingSpec, type Transducer } from "../pairing-spec.js";
import { NO_SYMBOL, samplePairs, sideOf, soleMember, type SymbolPair } from "../pairs.js";
import { domainOfSpec } from "../parts.js";
import type { Moves } from "./moves.js";
import type { StepGraph, StepVisitor } from "./search.js";
import type { Step } from "./visits.js";

/** What two runs on one input do in one step of the square. */
export interface TwinStep {
  /** The symbol that both read, or `NO_SYMBOL`. */
  readonly read: number;
  /** The edge of each run, unless it waits. */
  readonly edges: readonly (Edge<PairingSpec> | undefined)[];
}

type MovePairVisitor = (left: number, right: number) => void;

/** Stands for staying in place, where a move is expected. */
const WAIT: number = -1;
/** Label pairs remembered at once. */
const MOST_REMEMBERED: number = 1 << 20;

/** The output of a label that has one input and one output. */
function soleOutputOf({ input, output }: PairingSpec): number | undefined {
  return soleMember(input) === undefined ? undefined : soleMember(output);
}

/** What a label can read while it writes a given symbol or nothing. */
function inputsFor(spec: PairingSpec, output: number): SetSpec {
  const narrowed: PairingSpec | undefined = composeSpecs(spec, identitySpec(sideOf(output))).at(0);
  return narrowed ? domainOfSpec(narrowed) : [];
}

/**
 * The inverse of a transducer composed with the transducer, made on demand: it relates any two outputs of one input.
 * A state pairs the states of two runs. Unlike the generic product it lets only one run at a time move without
 * reading, which spares most of the pairs that empty moves would make.
 */
export class Square implements StepGraph {
  readonly initial: Iterable<number> = this.startPairs();
  private readonly pairs: TripleTable = new TripleTable();
  /** The transducer's labels, and then the neutral label for a run that waits. */
  private readonly labels: readonly PairingSpec[];
  /** By label: its output if each side has one member. Two such labels need no composing. */
  private readonly soleOutputs: readonly (number | undefined)[];
  private readonly samples: Map<number, readonly SymbolPair[]> = new Map();

  constructor(
    transducer: Transducer,
    private readonly moves: Moves,
    private readonly budget: Budget,
  ) {
    this.labels = [...transducer.labels, transducer.labelSet.neutral];
    this.soleOutputs = this.labels.map(soleOutputOf);
  }

  isFinal(state: number): boolean {
    return this.moves.isEnd[this.pairs.first(state)] === 1 && this.moves.isEnd[this.pairs.second(state)] === 1;
  }

  forEachStep(state: number, visit: StepVisitor): void {
    this.forEachMovePair(state, (left, right) => {
      this.budget.step();
      const leftOutput: number | undefined = this.soleOutputs[this.labelOf(left)];
      const rightOutput: number | undefined = this.soleOutputs[this.labelOf(right)];
      if (leftOutput !== undefined && rightOutput !== undefined) {
        return visit(leftOutput, rightOutput, this.targetOf(state, left, right));
      }
      for (const pair of this.samplesOf(this.labelOf(left), this.labelOf(right))) {
        visit(pair[0], pair[1], this.targetOf(state, left, right));
      }
    });
  }

  /** The two runs behind a step that `forEachStep` gave. */
  explain({ source, input: leftOutput, output: rightOutput, target }: Step): TwinStep {
    const found: TwinStep[] = [];
    this.forEachMovePair(source, (left, right) => {
      if (found.length > 0 || this.targetOf(source, left, right) !== target) return;
      const inputs: SetSpec | undefined = intersectSpecs(
        inputsFor(this.labels[this.labelOf(left)], leftOutput),
        inputsFor(this.labels[this.labelOf(right)], rightOutput),
      );
      if (inputs === undefined) return;
      const edges: TwinStep["edges"] = [
        left === WAIT ? undefined : this.moves.edgeOf(this.pairs.first(source), left),
        right === WAIT ? undefined : this.moves.edgeOf(this.pairs.second(source), right),
      ];
      found.push({ read: inputs === EPSILON ? NO_SYMBOL : pickSymbols(inputs, 1)[0], edges });
    });
    return found[0];
  }

  private *startPairs(): Generator<number, void> {
    for (const p of this.moves.starts) for (const q of this.moves.starts) yield this.pairs.intern(p, q);
  }

  private forEachMovePair(state: number, visit: MovePairVisitor): void {
    const { moves } = this;
    const p = this.pairs.first(state);
    const q = this.pairs.second(state);
    // Such a move has to come before the next symbol anyway, so the other run can wait for it.
    const leftGoesFirst = moves.mustMoveAlone(p);
    const rightGoesFirst = !leftGoesFirst && moves.mustMoveAlone(q);
    if (!rightGoesFirst) for (let move = moves.first[p]; move < moves.firstReading[p]; move++) visit(move, WAIT);
    if (!leftGoesFirst) for (let move = moves.first[q]; move < moves.firstReading[q]; move++) visit(WAIT, move);
    this.forEachOverlap(p, q, visit);
  }

  /** Sweeps over the reading moves of two states for the pairs whose spans of symbols overlap. */
  private forEachOverlap(p: number, q: number, visit: MovePairVisitor): void {
    const { first, firstReading, low, high } = this.moves;
    const leftEnd = first[p + 1];
    const rightEnd = first[q + 1];
    for (let left = firstReading[p], right = firstReading[q]; left < leftEnd && right < rightEnd;) {
      if (low[left] <= low[right]) {
        for (let other = right; other < rightEnd && low[other] < high[left]; other++) visit(left, other);
        left++;
      } else {
        for (let other = left; other < leftEnd && low[other] < high[right]; other++) visit(other, right);
        right++;
      }
    }
  }

  private labelOf(move: number): number {
    return move === WAIT ? this.labels.length - 1 : this.moves.label[move];
  }

  private targetOf(state: number, left: number, right: number): number {
    const { pairs, moves } = this;
    return pairs.intern(
      left === WAIT ? pairs.first(state) : moves.target[left],
      right === WAIT ? pairs.second(state) : moves.target[right],
    );
  }

  private samplesOf(leftLabel: number, rightLabel: number): readonly SymbolPair[] {
    const key = leftLabel * this.labels.length + rightLabel;
    let samples: readonly SymbolPair[] | undefined = this.samples.get(key);
    if (samples === undefined) {
      samples = composeSpecs(invertSpec(this.labels[leftLabel]), this.labels[rightLabel]).flatMap(samplePairs);
      if (this.samples.size === MOST_REMEMBERED) this.samples.clear();
      this.samples.set(key, samples);
    }
    return samples;
  }
}
