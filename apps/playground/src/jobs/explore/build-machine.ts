import { Alphabet, trim, type Budget } from "@lbl/core";
import { isTransducer, settleAlphabet, type Machine, type MachineDocument } from "@lbl/formats";
import { compose, image, restrictOutput } from "@lbl/pairing-specs";
import { intersect, minimize } from "@lbl/set-specs";
import { counted } from "../../phrases.js";
import type { ExploreSettings } from "../../state/settings.js";
import { givenAlphabet } from "../alphabet.js";
import type { Source } from "../problem.js";
import { paddedAlphabet } from "./padded-alphabet.js";
import { readOperand, type Operand } from "./read-operand.js";

interface Titled {
  readonly machine: Machine;
  readonly title: string;
}

/** The machine that the settings describe. */
export interface Built extends Titled {
  readonly alphabet: Alphabet;
  readonly notices: readonly string[];
}

function combined(first: Machine, second: Machine, budget: Budget): Titled {
  if (isTransducer(first)) {
    return isTransducer(second)
      ? { machine: trim(compose(first, second, { budget })), title: "Composition" }
      : { machine: trim(restrictOutput(first, second, { budget })), title: "Relation restricted to those outputs" };
  }
  return isTransducer(second)
    ? { machine: image(second, first, { budget }), title: "Image of the language" }
    : { machine: trim(intersect(first, second, { budget })), title: "Intersection" };
}

function alone(machine: Machine, { document }: Operand, { construction }: ExploreSettings): Titled {
  const noun: string = isTransducer(machine) ? "transducer" : "automaton";
  if (document?.format !== "expression") return { machine, title: document ? `The ${noun} as written` : "Channel" };
  return { machine, title: `${construction === "thompson" ? "Thompson" : "Derivative"} ${noun}` };
}

/** Reads the editors, settles the alphabet, and builds what is to be shown. */
export function buildMachine(settings: ExploreSettings, budget: Budget): Built {
  const sources: Source[] = [{ editor: "text", text: settings.text }];
  if (settings.second.trim() !== "") sources.push({ editor: "second", text: settings.second });
  const operands: Operand[] = sources.map((source) => readOperand(source, settings, budget));
  const documents: MachineDocument[] = operands.flatMap(({ document }) => document ?? []);

  const given: Alphabet | undefined = givenAlphabet(settings.alphabet);
  const named: Alphabet = documents.reduce((all, { symbols }) => all.union(symbols), Alphabet.of(settings.word));
  const alphabet: Alphabet = given ?? paddedAlphabet(named, settings.alphabetSize);
  const notices: string[] = [
    ...documents.flatMap((document) => document.notices),
    ...settleAlphabet(documents, { alphabet }).notices,
  ];
  if (!given && alphabet.size > settings.alphabetSize) {
    notices.push(
      `the machine and the word name ${counted(alphabet.size, "symbol")}, so the alphabet cannot be smaller`,
    );
  }

  if (!given && alphabet.size === named.size && documents.some(({ usesAny }) => usesAny)) {
    notices.push("this alphabet has only the symbols that are named; a larger one may change the answers");
  }

  const [first, second] = operands.map((operand) => operand.machineOver(alphabet));
  const { machine, title } =
    operands.length > 1 ? combined(first, second, budget) : alone(first, operands[0], settings);
  if (settings.construction === "minimal") {
    if (!isTransducer(machine)) {
      const minimalTitle: string = operands.length > 1 ? `${title}, minimal` : "Minimal automaton";
      return { machine: minimize(machine, { budget }), title: minimalTitle, alphabet, notices };
    }
    notices.push("only a language has a minimal automaton, so this relation is not minimised");
  }
  return { machine, title, alphabet, notices };
}
