import type { WordText } from "@lbl/core";
import type { AlignmentStyle } from "@lbl/formats";
import { isChannel, type ErrorKind, type Property, type Relation } from "@lbl/independence";
import { alignedRows } from "../text/alignment.js";
import { quotedWord, shortened } from "../text/phrases.js";
import { tableLines } from "../text/width.js";
import { groupPhrase, placePhrase } from "./places.js";
import {
  MOST_PARSE_WORDS_SHOWN,
  type AmbiguityReport,
  type PairReport,
  type PairTexts,
  type WitnessReport,
} from "./witness.js";

/** A witness for people. */
export interface Explanation {
  /** What is wrong, in one sentence. */
  readonly sentence: string;
  /** The words one above the other, with their places. */
  readonly picture: readonly string[];
}

/** The style of alignment that shows the errors which a relation makes. */
function styleOfRelation(relation: Relation): AlignmentStyle {
  if (!isChannel(relation)) return "osa";
  const makes = (...kinds: ErrorKind[]): boolean => relation.patterns.some(({ kind }) => kinds.includes(kind));
  if (!makes("ins", "del", "indel", "edit", "osa")) return "start";
  if (makes("osa", "swap")) return "osa";
  return makes("edit", "sub", "burst", "twin", "jump-swap", "jump-twin") ? "levenshtein" : "indel";
}

function startsWith(word: WordText, start: WordText): boolean {
  const symbols: string[] = Array.from(word);
  return Array.from(start).every((symbol, index) => symbol === symbols[index]);
}

/** A sentence about two words, and the alignment that shows it. */
type Description = readonly [sentence: string, style: AlignmentStyle];

function describeDeletion(name: string, { words }: PairTexts, [longer, shorter]: readonly string[]): Description {
  switch (name === "bifix" ? (startsWith(...words) ? "prefix" : "suffix") : name) {
    case "prefix":
      return [`${shorter} is the start of ${longer}`, "start"];
    case "suffix":
      return [`${shorter} is the end of ${longer}`, "end"];
    case "infix":
      return [`${shorter} occurs in ${longer}`, "run"];
    case "outfix":
      return [`cutting a piece out of ${longer} leaves ${shorter}`, "indel"];
    default:
      return [`deleting symbols from ${longer} leaves ${shorter}`, "indel"];
  }
}

/** `mentions` are the two words as the sentence should name them. */
function describePair(property: Property, pair: PairTexts, mentions: readonly string[]): Description {
  if (!("relation" in property))
    return describeDeletion("name" in property ? property.name : property.kind, pair, mentions);
  const [first, second] = mentions;
  const received: string = quotedWord(pair.received ?? "");
  const sentences: Record<typeof property.kind, string> = {
    detects: `${first} can become ${second}`,
    corrects: `${first} and ${second} can both be received as ${received}`,
    theta: `${first} can become ${received}, the image of ${second}`,
  };
  return [sentences[property.kind], styleOfRelation(property.relation)];
}

/** Two words aligned, field by field, each with its line and name. */
export function pairPicture(report: PairReport, style: AlignmentStyle, isImage: boolean = false): string[] {
  const fields: string[][] = (report.fields ?? [report]).map(({ words: [first, second], received }) =>
    alignedRows(first, isImage ? (received ?? second) : second, style),
  );
  const [upper, lower] = [placePhrase(report, 0), placePhrase(report, 1)];
  const places: string[] = [upper, isImage && lower ? `the image of ${lower}` : lower, ""];
  const shown: string[][] = fields.filter(([row]) => row !== "");
  return tableLines(places.map((place, row) => [...shown.map((rows) => rows[row]), place])).filter(
    (line) => line !== "",
  );
}

/** The words of a parse, with `|` between them. */
function parseText(parse: readonly WordText[]): string {
  const parts: string[] = parse.slice(0, MOST_PARSE_WORDS_SHOWN).map((part) => shortened(part) || "ε");
  return (parse.length > parts.length ? [...parts, "…"] : parts).join(" | ") || "no word at all";
}

function explainAmbiguity({ word, parses, places }: AmbiguityReport): Explanation {
  const rows: string[][] = parses.map((parse, index) => {
    const where: string[] = places?.[index].lines?.map((_, at) => placePhrase(places[index], at)) ?? [];
    return [parseText(parse), where.join(", ")];
  });
  return { sentence: `${quotedWord(word)} can be read in two ways`, picture: tableLines(rows) };
}

/** The two words of a pair in quotes, each with its place. */
export function placedWords(report: PairReport): string[] {
  return report.words.map((word, index) => quotedWord(word) + (report.lines ? ` [${placePhrase(report, index)}]` : ""));
}

/** Says on one line how a witness breaks a property. */
export function explainBriefly(property: Property, report: WitnessReport): string {
  if ("words" in report) return describePair(property, report, placedWords(report))[0];
  return `${explainAmbiguity(report).sentence}: ${report.parses.map(parseText).join(" or ")}`;
}

/** Says how a witness breaks a property. */
export function explain(property: Property, report: WitnessReport, groupedBy: string = "group"): Explanation {
  const where: string = groupPhrase(groupedBy, report.group);
  if ("parses" in report) {
    const { sentence, picture } = explainAmbiguity(report);
    return { sentence: where + sentence, picture };
  }
  const [sentence, style] = describePair(property, report, report.words.map(quotedWord));
  return { sentence: where + sentence, picture: pairPicture(report, style, property.kind === "theta") };
}
