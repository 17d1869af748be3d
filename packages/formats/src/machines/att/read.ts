import { Alphabet, type InputError, type SymbolSet } from "@lbl/core";
import { anyPair, copyOf, differing, pairingSpecs, type PairingSpec, type Transducer } from "@lbl/pairing-specs";
import { EPSILON, noneOf, oneOf, setSpecs, type SetSpec } from "@lbl/set-specs";
import type { AttDialect, MachineDocument, MachineFacts, MachineReadOptions } from "../document.js";
import { quoted } from "../../text/printable.js";
import { relabel } from "../relabel.js";
import { LineScanner } from "../scan/line-scanner.js";
import { MachineDraft, type DraftGraph } from "../scan/machine-draft.js";
import { AttLines } from "./lines.js";
import { NO_NAME, resolveNames, unescapeName } from "./names.js";
import { readSymbolTable, type SymbolTable } from "./symbol-table.js";
import { FOMA_EPSILONS, IDENTITY, UNKNOWN, isFlagDiacritic, isInfinite, isWeight } from "./syntax.js";

/** The third and the fourth column of an arc. */
type Columns = readonly [string, string];

function isOrdinary(name: string): boolean {
  return name !== NO_NAME && name !== IDENTITY && name !== UNKNOWN && !FOMA_EPSILONS.includes(name);
}

/** Whether the arcs have one label each, so that a fourth column is a weight. */
function isAcceptor(lines: LineScanner, att: AttLines, labels: readonly Columns[], dialect?: AttDialect): boolean {
  const [, , , three, four, five] = att.firstArcOfWidth;
  const areWeights: boolean = labels.every(([input, output]) => input === output || isWeight(output));
  if (three === undefined) {
    const hasFraction: boolean = labels.some(([input, output]) => input !== output && output.includes("."));
    const copiesName: boolean = labels.some(([input, output]) => input === output && !isWeight(output));
    return five === undefined && (dialect ?? "openfst") === "openfst" && areWeights && hasFraction && !copiesName;
  }
  if (five === undefined && areWeights) return true;
  throw lines.errorAt(
    three,
    `this arc has one label, but ${(five ?? four ?? 0) < three ? "earlier" : "other"} arcs have an input and an output`,
  );
}

/** The start: state 0 for foma and HFST, the first line's source for OpenFst. */
function startOf(
  draft: MachineDraft,
  first: number,
  dialect: AttDialect | undefined,
  hint: AttDialect | undefined,
  notices: string[],
): number | undefined {
  const zero: number | undefined = draft.stateNamed("0");
  if (dialect !== undefined) return dialect === "openfst" ? first : zero;
  if (zero === undefined || zero === first || hint === "openfst") return first;
  notices.push(
    hint === undefined
      ? "the start is the first line's source, as in OpenFst; if it is state 0, use --dialect foma"
      : "the start is state 0, as in foma and HFST; if it is the first line's source, use --dialect openfst",
  );
  return hint === undefined ? first : zero;
}

/** The tool that the names on the arcs point to, if any. */
function hintOf(fields: readonly string[], isOpenFst: boolean): AttDialect | undefined {
  if (isOpenFst || fields.includes("<eps>")) return "openfst";
  return fields.some((field) => !isOrdinary(field) || unescapeName(field) !== field) ? "foma" : undefined;
}

/** Reads AT&T text. A machine whose arcs all copy comes back as an automaton. Linear. */
export function readAtt(text: string, options: MachineReadOptions): MachineDocument {
  const { source, dialect } = options;
  const table: SymbolTable | undefined = options.symbols === undefined ? undefined : readSymbolTable(options.symbols);
  const lines: LineScanner = new LineScanner(text, source, "comment-lines");
  const draft: MachineDraft = new MachineDraft(lines, options.maxEdges);
  const att: AttLines = new AttLines(lines, draft, dialect);
  att.read();
  const { symbolNames } = draft;
  const errorAt = (field: string, reason: string): InputError =>
    lines.errorAt(symbolNames.startOf(symbolNames.indexOf(field)), reason);

  const unstarted: DraftGraph = draft.builder.build();
  const allFields: string[] = symbolNames.names();
  const columnsOf = (label: number): Columns => {
    const [input, output] = att.columnsOf(label);
    return [allFields[input], allFields[output]];
  };
  const columns: Columns[] = unstarted.labels.map(columnsOf);
  const hasOneLabel: boolean = isAcceptor(lines, att, columns, dialect);
  const fields: string[] = [...new Set(columns.flatMap((both) => (hasOneLabel ? [both[0]] : both)))];

  const notices: string[] = [];
  const [, , , , four, five] = att.firstArcOfWidth;
  if (hasOneLabel && four !== undefined) notices.push("the fourth column is read as a weight, and weights are dropped");
  else if (att.hasWeights) notices.push("weights are dropped");
  const isOpenFstShaped: boolean = hasOneLabel || att.hasSpaces || (four !== undefined && five !== undefined);
  const nameOf: Map<string, string> = resolveNames(fields, { dialect, table, isOpenFstShaped, notices, errorAt });
  for (const [field, name] of nameOf) {
    if (isFlagDiacritic(name)) throw errorAt(field, `${quoted(name)} is a flag diacritic: eliminate the flags first`);
    if (/[^ ] +[^ ]/.test(field)) notices.push(`${quoted(field)} is read as one symbol, since tabs part the columns`);
  }

  const hint: AttDialect | undefined = hintOf(fields, table !== undefined || hasOneLabel);
  const start: number | undefined =
    att.firstState === undefined ? undefined : startOf(draft, att.firstState, dialect, hint, notices);
  const graph: DraftGraph = { ...unstarted, initial: start === undefined ? [] : [start] };

  const onArcs: string[] = [...nameOf.values()].filter(isOrdinary);
  const declared: string[] = [...(table?.ids ?? [])].flatMap(([name, id]) => (id === "0" ? [] : unescapeName(name)));
  const symbols: Alphabet = Alphabet.of([...onArcs, ...declared.filter(isOrdinary)]);
  const open: Alphabet = Alphabet.open(symbols.names);
  const others: SymbolSet = noneOf(onArcs, open);
  const sideOf = (name: string): SetSpec => {
    if (name === NO_NAME) return EPSILON;
    return isOrdinary(name) ? oneOf([name], open) : others;
  };
  const meaning = (label: number): PairingSpec => {
    const [third, fourth] = columnsOf(label);
    if (hasOneLabel && third !== fourth && isInfinite(fourth)) return copyOf([]);
    const [input, output] = [nameOf.get(third) ?? third, nameOf.get(hasOneLabel ? third : fourth) ?? fourth];
    if (input === output && (input === IDENTITY || input === UNKNOWN)) {
      return input === IDENTITY || hasOneLabel ? copyOf(others) : differing(others, others);
    }
    if (input !== IDENTITY && output !== IDENTITY) return anyPair(sideOf(input), sideOf(output));
    throw errorAt(input === IDENTITY ? third : fourth, `${IDENTITY} must stand on both sides of an arc`);
  };

  const transducer: Transducer = relabel(graph, pairingSpecs(open), meaning);
  const facts: MachineFacts = {
    format: "att",
    notices,
    symbols,
    declaresAlphabet: false,
    usesAny: [...nameOf.values()].some((name) => name === IDENTITY || name === UNKNOWN),
    placeOf: (name) => symbolNames.placeOf([...nameOf].find(([, each]) => each === name)?.[0] ?? name),
  };
  const copies = ({ kind, input, output }: PairingSpec): boolean =>
    kind === "copy" || (input === EPSILON && output === EPSILON);
  if (!transducer.labels.every(copies)) return { ...facts, kind: "transducer", transducer };
  return { ...facts, kind: "automaton", automaton: relabel(transducer, setSpecs(open), ({ input }) => input) };
}
