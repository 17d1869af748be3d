import { Alphabet, InputError, mapLabels } from "@lbl/core";
import { EPSILON, oneOf, setSpecs, type SetSpec } from "@lbl/set-specs";
import type { MachineDocument, MachineReadOptions } from "../document.js";
import { LineScanner } from "../scan/line-scanner.js";
import { MachineDraft, type DraftGraph } from "../scan/machine-draft.js";

/** Grail has no empty word, but FAdo writes this one into the Grail text of an automaton that has empty moves. */
export const GRAIL_EPSILON: string = "@epsilon";

/** The words that Grail keeps for its start and final lines. */
export const GRAIL_MARKS: readonly string[] = ["(START)", "|-", "-|", "(FINAL)"];

function readLine(lines: LineScanner, draft: MachineDraft): void {
  const [isStart, isFinal] = [lines.is(1, "|-"), lines.is(1, "-|")];
  const isWellFormed: boolean = isStart === lines.is(0, "(START)") && isFinal === lines.is(2, "(FINAL)");
  if (lines.count !== 3 || !isWellFormed) {
    throw lines.error(lines.count === 3 ? 0 : 3, "expected (START) |- state, source symbol target or state -| (FINAL)");
  }
  if (isStart) draft.builder.markInitial(draft.state(2));
  else if (isFinal) draft.builder.markFinal(draft.state(0));
  else draft.addEdge(draft.state(0), draft.symbolNames.ofField(1), draft.state(2));
}

/** Reads a Grail automaton. Linear. */
export function readGrail(text: string, options: MachineReadOptions): MachineDocument {
  const { source } = options;
  const lines: LineScanner = new LineScanner(text, source, "comment-lines");
  const draft: MachineDraft = new MachineDraft(lines, options);
  while (lines.next()) readLine(lines, draft);
  const graph: DraftGraph = draft.builder.build();
  if (graph.initial.length === 0) throw new InputError("no line of the form (START) |- state", { source });

  const { symbolNames } = draft;
  const names: string[] = symbolNames.names();
  const symbols: Alphabet = Alphabet.of(names.filter((name) => name !== GRAIL_EPSILON));
  const open: Alphabet = Alphabet.open(symbols.names);
  const meaning = (id: number): SetSpec => (names[id] === GRAIL_EPSILON ? EPSILON : oneOf([names[id]], open));
  return {
    kind: "automaton",
    automaton: mapLabels(graph, setSpecs(open), (label) => [meaning(label)]),
    format: "grail",
    notices: [],
    symbols,
    declaresAlphabet: false,
    usesAny: false,
    placeOf: (name) => symbolNames.placeOf(name),
    stateName: draft.stateNamer(),
  };
}
