import { Alphabet, trim, type Budget, type Word } from "@lbl/core";
import { isTransducer, settleAlphabet, type Machine, type MachineDocument } from "@lbl/formats";
import { image, restrictOutput } from "@lbl/pairing-specs";
import { composeAll, reduce } from "@lbl/rewriting";
import { intersect, minimize } from "@lbl/set-specs";
import { counted } from "../../phrases.js";
import type { ExploreSettings } from "../../state/settings.js";
import { givenAlphabet } from "../alphabet.js";
import type { Source } from "../problem.js";
import { symbolsOfText, textOfSymbols } from "../word-text.js";
import { paddedAlphabet } from "./padded-alphabet.js";
import { readOperand, type Operand } from "./read-operand.js";
import type { StateNamer } from "./report.js";

// With so many symbols that no label names, a machine is an identity or a function only if it is so with more.
const ENOUGH_UNNAMED = 3;

interface Titled {
  readonly machine: Machine;
  readonly title: string;
  /** What its text calls a state, if it is shown as written. */
  readonly stateName?: StateNamer;
}

/** The machine that the settings describe. */
export interface Built extends Titled {
  readonly alphabet: Alphabet;
  readonly notices: readonly string[];
  /** The symbols of the word to apply it to. */
  readonly word: readonly string[];
  /** A word as the page shows it, and as the word box takes it. */
  readonly spell: (word: Word) => string;
}

function combined(first: Machine, second: Machine, budget: Budget): Titled {
  if (isTransducer(first)) {
    return isTransducer(second)
      ? { machine: composeAll([first, second], { budget }), title: "Composition" }
      : { machine: trim(restrictOutput(first, second, { budget })), title: "Relation restricted to those outputs" };
  }
  return isTransducer(second)
    ? { machine: image(second, first, { budget }), title: "Image of the language" }
    : { machine: trim(intersect(first, second, { budget })), title: "Intersection" };
}

function alone(machine: Machine, { document }: Operand, { construction }: ExploreSettings): Titled {
  const noun: string = isTransducer(machine) ? "transducer" : "automaton";
  if (!document) return { machine, title: "Channel" };
  if (document.format !== "expression")
    return { machine, title: `The ${noun} as written`, stateName: document.stateName };
  return { machine, title: `${construction === "thompson" ? "Thompson" : "Derivative"} ${noun}` };
}

function smallest({ machine, title }: Titled, isCombined: boolean, budget: Budget): Titled {
  return isTransducer(machine)
    ? { machine: reduce(machine, { budget }), title: isCombined ? `${title}, reduced` : "Reduced transducer" }
    : { machine: minimize(machine, { budget }), title: isCombined ? `${title}, minimal` : "Minimal automaton" };
}

/** Reads the editors, settles the alphabet, and builds what is to be shown. */
export function buildMachine(settings: ExploreSettings, budget: Budget): Built {
  const sources: Source[] = [{ editor: "text", text: settings.text }];
  if (settings.second.trim() !== "") sources.push({ editor: "second", text: settings.second });
  const operands: Operand[] = sources.map((source) => readOperand(source, settings, budget));
  const documents: MachineDocument[] = operands.flatMap(({ document }) => document ?? []);

  const given: Alphabet | undefined = givenAlphabet(settings.alphabet);
  const inMachines = operands.reduce((all, { symbols }) => all.union(symbols), Alphabet.of(""));
  const known = given?.union(inMachines) ?? inMachines;
  const word = symbolsOfText(settings.word, known);
  const named = inMachines.union(Alphabet.of(word));
  const alphabet: Alphabet = given ?? paddedAlphabet(named, settings.alphabetSize);
  const notices: string[] = [
    ...operands.flatMap((operand) => operand.notices),
    ...settleAlphabet(documents, { alphabet }).notices,
  ];
  if (!given && alphabet.size > settings.alphabetSize) {
    notices.push(
      `the machine and the word name ${counted(alphabet.size, "symbol")}, so the alphabet cannot be smaller`,
    );
  }

  const speaksOfAny = operands.some(({ document }) => document?.usesAny ?? true);
  if (!given && speaksOfAny && alphabet.size < named.size + ENOUGH_UNNAMED) {
    notices.push("this alphabet has few symbols besides those that are named; a larger one may change the answers");
  }

  const [first, second] = operands.map((operand) => operand.machineOver(alphabet));
  const isCombined = operands.length > 1;
  const plain = isCombined ? combined(first, second, budget) : alone(first, operands[0], settings);
  const shown = settings.construction === "minimal" ? smallest(plain, isCombined, budget) : plain;
  return { ...shown, alphabet, notices, word, spell: (each) => textOfSymbols(alphabet.namesOf(each), known) };
}
