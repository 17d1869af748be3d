import type { AlignmentStyle } from "@lbl/formats";
import { isChannel, type CodeClass, type PairProperty, type Property } from "@lbl/independence";
import { inQuotes } from "../../phrases.js";
import type { Pair } from "../evidence.js";

interface Wording {
  /** What is true if the property holds. */
  readonly promise: string;
  /** How two words break it. */
  breach(first: string, second: string, received: string): string;
}

const DELETION: Wording = {
  promise: "No word is another with symbols deleted.",
  breach: (first, second) => `Deleting from ${first} leaves ${second}.`,
};

const WORDINGS: Readonly<Record<CodeClass | Exclude<PairProperty["kind"], "class">, Wording>> = {
  prefix: { promise: "No word is the start of another.", breach: (u, v) => `${u} starts with ${v}.` },
  suffix: { promise: "No word is the end of another.", breach: (u, v) => `${u} ends with ${v}.` },
  bifix: { promise: "No word starts or ends another.", breach: (u, v) => `${u} starts or ends with ${v}.` },
  infix: { promise: "No word occurs inside another.", breach: (u, v) => `${u} contains ${v}.` },
  outfix: { ...DELETION, promise: "No word is another with one piece cut out." },
  hypercode: DELETION,
  trajectory: { ...DELETION, promise: "No deletion along the trajectory leaves another word." },
  detects: { promise: "No such error turns a word into another.", breach: (u, v) => `${u} can turn into ${v}.` },
  corrects: {
    promise: "After such an error, the word that was sent is still certain.",
    breach: (u, v, received) => `${u} and ${v} can both arrive as ${received}.`,
  },
  theta: {
    promise: "No word turns into the image of a word.",
    breach: (u, v) => `${u} can turn into the image of ${v}.`,
  },
};

function wordingOf(property: PairProperty): Wording {
  return WORDINGS[property.kind === "class" ? property.name : property.kind];
}

/** What it means that a property holds. */
export function promiseOf(property: Property): string {
  if (property.kind === "uniquely-decodable") return "Words run together can be split in only one way.";
  return wordingOf(property).promise;
}

/** How a pair breaks a property. */
export function breachOf(property: PairProperty, { entries: [first, second], received = "" }: Pair): string {
  return wordingOf(property).breach(inQuotes(first.word), inQuotes(second.word), inQuotes(received));
}

/** The alignment that tells the same story as the property. */
export function alignmentStyleOf(property: PairProperty, { entries: [first, second] }: Pair): AlignmentStyle {
  if ("relation" in property) {
    if (!isChannel(property.relation)) return "osa";
    const kinds: string[] = property.relation.patterns.map(({ kind }) => kind);
    if (kinds.every((kind) => ["ins", "del", "indel"].includes(kind))) return "indel";
    if (!kinds.some((kind) => ["ins", "del", "indel", "edit", "osa"].includes(kind))) return "start";
    return kinds.includes("osa") || kinds.includes("swap") ? "osa" : "levenshtein";
  }
  const name: string = property.kind === "class" ? property.name : property.kind;
  if (name === "prefix" || (name === "bifix" && first.word.startsWith(second.word))) return "start";
  if (name === "suffix" || name === "bifix") return "end";
  return name === "infix" ? "run" : "indel";
}
