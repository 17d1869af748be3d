import { finalStates, onlySymbol, setSize, symbolsOf, type Alphabet, type Graph, type SymbolSet } from "@lbl/core";
import type { PairingSpec } from "@lbl/pairing-specs";
import { EPSILON, isDeterministic, type SetSpec } from "@lbl/set-specs";
import { assertWithinEdges } from "../limits.js";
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
  unwritable,
} from "../written-sets.js";
import type { FadoType } from "./transitions.js";

function nameText(name: string): string {
  if (/^[A-Za-z0-9]+$/.test(name)) return name;
  // There are no escapes, so a quote inside a name must not look like its end.
  if (/[\r\n\0]|"[ \t#*$!]/.test(name)) throw unwritable("FAdo", name);
  return `"${name}"`;
}

/** Writes the sets over one alphabet. */
class FadoSets {
  constructor(private readonly alphabet: Alphabet) {}

  names(set: SymbolSet): string {
    return Array.from(symbolsOf(set), (symbol) => nameText(this.alphabet.nameOf(symbol))).join(" ");
  }

  /** The side of a label that has one symbol at most, as the three plain types write it. */
  plain(side: SetSpec): string {
    return side === EPSILON ? "@epsilon" : this.names(side);
  }

  spec(side: SetSpec): string {
    if (side === EPSILON) return "@epsilon";
    const excluded: SymbolSet | undefined = excludedFrom(side, this.alphabet);
    if (excluded === undefined) return `@o ${this.names(side)}`;
    return excluded.length === 0 ? "@a" : `@n ${this.names(excluded)}`;
  }

  pair({ kind, input, output }: PairingSpec): string {
    return `${this.spec(input)} ${kind === "copy" ? "@=" : this.spec(output)}${kind === "differ" ? " !" : ""}`;
  }

  /** The number of symbols that the text of a label lists, or one. */
  cost(label: SetSpec | PairingSpec): number {
    const sizes: number[] = setsIn([label]).map((set) => setSize(excludedFrom(set, this.alphabet) ?? set));
    return Math.max(1, ...sizes);
  }
}

function typeOf(machine: Machine): FadoType {
  const symbols: (number | undefined)[] = setsIn(machine.labels).map(onlySymbol);
  if (isTransducer(machine)) {
    // In a @Transducer, a longer name would be read as a word.
    const isCharacter = (symbol: number | undefined): boolean => symbol !== undefined && symbol <= 0x10ffff;
    return symbols.every(isCharacter) ? "@Transducer" : "@SST";
  }
  if (symbols.includes(undefined)) return "@SSFA";
  // A @DFA has no list of initial states: the first transition tells the one it has.
  const [start] = machine.initial;
  return start === 0 && machine.firstEdge[1] > 0 && isDeterministic(machine) ? "@DFA" : "@NFA";
}

function body<B, M>(graph: Graph<B, M>, labels: readonly string[], text: TextBuilder): void {
  const { firstEdge, edgeLabel, edgeTarget } = graph;
  const isNamed: Uint8Array = new Uint8Array(graph.stateCount);
  for (let state = 0; state < graph.stateCount; state++) {
    for (let edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      text.addLine(`${state} ${labels[edgeLabel[edge]]} ${edgeTarget[edge]}`);
      isNamed[state] = isNamed[edgeTarget[edge]] = 1;
    }
  }
  for (let state = 0; state < graph.stateCount; state++) if (isNamed[state] === 0) text.addLine(String(state));
}

/** The `$` part of the header, if any. */
function declaration(machine: Machine, type: FadoType, sets: FadoSets, options: WriteOptions): string[] {
  const alphabet: Alphabet = alphabetOfMachine(machine);
  if (setsIn(machine.labels).some((set) => excludedFrom(set, alphabet) !== undefined)) {
    noticeOpenAlphabet(alphabet, options);
    options.onNotice?.("@a and @n are written with no $ list, since the alphabet is too large; FAdo itself needs one");
    return [];
  }
  if (!isWorthListing(alphabet)) {
    options.onNotice?.("a $ list cannot hold this alphabet, so the text names only the symbols on its edges");
    return [];
  }
  if (alphabet.size === 0) return [];
  const list: string = `$ ${sets.names(alphabet.symbols)}`;
  return type === "@Transducer" ? [list, list] : [list];
}

/** A machine as the plainest of FAdo's five types that can hold it. */
export function writeFado(machine: Machine, options: WriteOptions): string {
  const alphabet: Alphabet = alphabetOfMachine(machine);
  const sets: FadoSets = new FadoSets(alphabet);
  const graph: Graph<SetSpec | PairingSpec, unknown> = machine;
  assertListable(graph, "FAdo", (label) => sets.cost(label), options);
  const type: FadoType = typeOf(machine);
  const labels: string[] = isTransducer(machine)
    ? machine.labels.map((pair) =>
        type === "@SST" ? sets.pair(pair) : `${sets.plain(pair.input)} ${sets.plain(pair.output)}`,
      )
    : machine.labels.map((spec) => (type === "@SSFA" ? sets.spec(spec) : sets.plain(spec)));

  const text: TextBuilder = new TextBuilder();
  const initials: (string | number)[] = type === "@DFA" ? [] : ["*", ...graph.initial];
  text.addLine([type, ...finalStates(graph), ...initials, ...declaration(machine, type, sets, options)].join(" "));
  body(graph, labels, text);
  // With no $ list, a state that nothing reaches names the symbols that a reader would not assume.
  const unnamed: SymbolSet = mayWriteAny(alphabet) ? symbolsBeyondUnicode(alphabet) : [];
  if (unnamed.length > 0 && type.startsWith("@SS")) {
    assertWithinEdges(
      `FAdo must list the symbols beyond Unicode, and their number`,
      setSize(unnamed),
      options.maxEdges,
    );
    text.addLine(`${graph.stateCount} @o ${sets.names(unnamed)}${type === "@SST" ? " @=" : ""} ${graph.stateCount}`);
  }
  return text.toString();
}
