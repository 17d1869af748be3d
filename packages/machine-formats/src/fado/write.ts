// The text is shaped for FAdo's own reader, which makes the first transition's source initial whatever the header
// says, misreads a line that only declares a state, and takes a list of one name for a list of its letters.
import {
  finalStates,
  onlySymbol,
  setSize,
  subtractSets,
  symbolsOf,
  uniteSets,
  type Alphabet,
  type Graph,
  type SymbolSet,
} from "@lbl/core";
import type { PairingSpec } from "@lbl/pairing-specs";
import { EPSILON, isDeterministic, type SetSpec } from "@lbl/set-specs";
import { assertWithinEdges } from "../limits.js";
import { note } from "../notes.js";
import { alphabetOfMachine, isTransducer, setsIn, type Machine } from "../sides.js";
import { TextBuilder } from "../text-builder.js";
import type { WriteOptions } from "../write-options.js";
import {
  assertListable,
  excludedFrom,
  isWorthListing,
  mayWriteAny,
  noticeOpenAlphabet,
  symbolsBeyondUnicode,
  tell,
} from "../written-sets.js";
import { FadoNames, isFadoName } from "./symbol-names.js";
import type { FadoType } from "./transitions.js";

type Label = SetSpec | PairingSpec;

/** Writes the labels of one type of machine over one alphabet. */
class FadoLabelWriter {
  readonly names: FadoNames;

  constructor(
    private readonly type: FadoType,
    private readonly alphabet: Alphabet,
  ) {
    this.names = new FadoNames(alphabet);
  }

  list(set: SymbolSet): string {
    const names = Array.from(symbolsOf(set), (symbol) => this.names.of(symbol));
    return (names.length === 1 && names[0].length > 1 ? [...names, ...names] : names).join(" ");
  }

  label(label: Label): string {
    if (label === EPSILON || !("kind" in label)) return this.side(label);
    const { kind, input, output } = label;
    if (this.type === "@Transducer") return `${this.side(input)} ${this.side(output)}`;
    return `${this.side(input)} ${kind === "copy" ? "@=" : this.side(output)}${kind === "differ" ? " !" : ""}`;
  }

  /** The labels that together read, and for a transducer copy, the symbols of a set or the empty word. */
  copies(set: SetSpec): string[] {
    const isPlain = set !== EPSILON && !this.type.startsWith("@SS");
    const sides = isPlain
      ? Array.from(symbolsOf(set), (symbol) => this.names.of(symbol))
      : [set === EPSILON ? "@epsilon" : `@o ${this.list(set)}`];
    if (this.type !== "@SST" && this.type !== "@Transducer") return sides;
    return sides.map((side) => `${side} ${side.startsWith("@o") ? "@=" : side}`);
  }

  private side(side: SetSpec): string {
    if (side === EPSILON) return "@epsilon";
    if (!this.type.startsWith("@SS")) return this.names.of(side[0]);
    const excluded = excludedFrom(side, this.alphabet);
    if (excluded === undefined) return `@o ${this.list(side)}`;
    return excluded.length === 0 ? "@a" : `@n ${this.list(excluded)}`;
  }
}

/** The states that need an empty loop: those on no edge, and a first initial state that no edge leaves. */
function statesToLoop({ stateCount, edgeCount, initial, firstEdge, edgeTarget }: Graph<Label, unknown>): Set<number> {
  const isEntered = new Uint8Array(stateCount);
  for (let edge = 0; edge < edgeCount; edge++) isEntered[edgeTarget[edge]] = 1;
  const states = new Set<number>();
  for (let state = 0; state < stateCount; state++) {
    if (firstEdge[state] === firstEdge[state + 1] && (isEntered[state] === 0 || state === initial[0]))
      states.add(state);
  }
  return states;
}

function typeOf(machine: Machine, declared: SymbolSet, hasEmptyLoops: boolean): FadoType {
  const arePlain = setsIn(machine.labels).every((set) => onlySymbol(set) !== undefined);
  if (!isTransducer(machine)) return !arePlain ? "@SSFA" : !hasEmptyLoops && isDeterministic(machine) ? "@DFA" : "@NFA";
  // In a @Transducer, a longer name would be read as a word.
  const isLetter = (name: string): boolean => name.length === 1 && isFadoName(name);
  const alphabet = alphabetOfMachine(machine);
  const symbols = arePlain ? [...symbolsOf(uniteSets([declared, ...setsIn(machine.labels)]))] : [];
  return arePlain && symbols.every((symbol) => isLetter(alphabet.nameOf(symbol))) ? "@Transducer" : "@SST";
}

/** The symbols for the `$` part of the header. */
function declaredSymbols(machine: Machine, options: WriteOptions): SymbolSet {
  const alphabet = alphabetOfMachine(machine);
  const sets = setsIn(machine.labels);
  if (sets.some((set) => excludedFrom(set, alphabet) !== undefined)) {
    noticeOpenAlphabet(alphabet, options);
    tell(options, note("@a and @n are written with no $ list, since the alphabet is too large; FAdo itself needs one"));
    return [];
  }
  if (isWorthListing(alphabet)) return alphabet.symbols;
  tell(options, note("a $ list cannot hold this alphabet, so the text names only the symbols on its edges"));
  return uniteSets(sets);
}

/** A machine as the plainest of FAdo's five types that can hold it. */
export function writeFado(machine: Machine, options: WriteOptions): string {
  const alphabet = alphabetOfMachine(machine);
  const graph: Graph<Label, unknown> = machine;
  const { stateCount, initial, firstEdge, edgeLabel, edgeTarget } = graph;
  const listed = (set: SymbolSet): number => setSize(excludedFrom(set, alphabet) ?? set);
  assertListable(graph, "FAdo", (label) => Math.max(1, ...setsIn([label]).map(listed)), options);
  const declared = declaredSymbols(machine, options);
  const looped = statesToLoop(graph);
  const type = typeOf(machine, declared, looped.size > 0 || initial.length === 0);
  const writer = new FadoLabelWriter(type, alphabet);
  const labels = graph.labels.map((label) => writer.label(label));

  // Loops on a further state, which nothing reaches, name the symbols that a reader would forget or not assume.
  const unused = subtractSets(declared, uniteSets(setsIn(machine.labels)));
  const usesAny = declared.length === 0 && mayWriteAny(alphabet) && type.startsWith("@SS");
  const unnamed = usesAny ? symbolsBeyondUnicode(alphabet) : unused;
  assertWithinEdges(
    "FAdo must list the symbols that no edge has, and their number",
    setSize(unnamed),
    options.maxEdges,
  );
  const spareLoops = unnamed.length > 0 ? writer.copies(unnamed) : [];
  const symbolList = declared.length > 0 ? [`$ ${writer.list(declared)}`] : [];

  const text = new TextBuilder(options.budget);
  const definitions = writer.names.definitions();
  for (const line of definitions) text.addLine(line);
  if (definitions.length > 0) {
    tell(options, note("FAdo's names are letters and digits, so other symbols are renamed; the comments say how"));
  }
  // With no initial state, a state of its own, from which nothing is accepted, takes the part.
  const [start = stateCount + 1] = initial;
  const initials = type === "@DFA" ? [] : ["*", start, ...initial.slice(1)];
  const outputList = type === "@Transducer" ? symbolList : [];
  text.addLine([type, ...finalStates(graph), ...initials, ...symbolList, ...outputList].join(" "));
  const addState = (state: number): void => {
    if (looped.has(state) || state > stateCount) text.addLine(`${state} ${writer.copies(EPSILON)[0]} ${state}`);
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      text.addLine(`${state} ${labels[edgeLabel[edge]]} ${edgeTarget[edge]}`);
    }
  };
  addState(start);
  for (let state = 0; state < stateCount; state++) if (state !== start) addState(state);
  for (const label of spareLoops) text.addLine(`${stateCount} ${label} ${stateCount}`);
  return text.toString();
}
