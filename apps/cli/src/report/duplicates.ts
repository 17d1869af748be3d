import type { WordText } from "@lbl/core";
import type { ListDocument } from "@lbl/formats";
import { findRepeats, type PairWitness, type Property, type Violation } from "@lbl/independence";
import type { Job } from "../job.js";
import { fieldsOf, joinedFields, listPartsOf, type ListPart, type Subject } from "../operands/subject.js";
import { counted, numeral, quotedWord } from "../text/phrases.js";
import { groupPhrase, placePhrase, placesOf, type Places } from "./places.js";
import { pairReport, type PairReport } from "./witness.js";

/** A word that is in a list, or in one of its groups, more than once. */
export interface Duplicate extends Places {
  /** The word. */
  readonly word: WordText;
}

const MOST_PLACES_SHOWN: number = 6;

/** For each word that different samples were cut to, two of those samples. */
function cutAlike({ words, wereEqual }: ListPart): [number, number][] {
  if (!wereEqual) return [];
  return findRepeats(words).flatMap(([first, ...others]): [number, number][] => {
    const other: number | undefined = others.find((entry) => !wereEqual(first, entry));
    return other === undefined ? [] : [[first, other]];
  });
}

/** The pairs of different samples that the cut made equal, as they break a property or, with none, are closest. */
export function cutCollisions(part: ListPart, property?: Property): Violation[] {
  // No error is needed to confuse them, so every channel does.
  if (property && property.kind !== "detects" && property.kind !== "corrects") return [];
  return cutAlike(part).map((entries) => {
    const fields: PairWitness[] = fieldsOf(part)
      .map((field) => field.word(entries[0]))
      .map((word) => ({ words: [word, word], received: property?.kind === "corrects" ? word : undefined }));
    return { ...fields[0], entries, fields };
  });
}

/** The first of the {@link cutCollisions} in any group. */
export function firstCutCollision({ alphabet, listParts = [] }: Subject, property?: Property): PairReport | undefined {
  for (const part of listParts) {
    const [collision] = cutCollisions(part, property);
    if (collision) return pairReport(alphabet, part, collision);
  }
  return undefined;
}

/** The repeated words of a list. With `--unique`, only those that are not repeats in the file itself. */
export function findDuplicates(job: Job, parts: readonly ListPart[] = []): Duplicate[] {
  const describe = (part: ListPart, entries: readonly number[]): Duplicate => {
    const word: WordText = joinedFields(
      fieldsOf(part)[0].alphabet,
      fieldsOf(part).map((field) => field.word(entries[0])),
    );
    return { word, ...placesOf(part, entries) };
  };
  // Linear like the reading of the list, and so outside the limits of a question.
  return parts.flatMap((part) =>
    (job.options.unique ? cutAlike(part) : findRepeats(part.words)).map((entries) => describe(part, entries)),
  );
}

function duplicatePhrase(duplicate: Duplicate, groupedBy: string): string {
  const { word, lines = [] } = duplicate;
  const places: string[] = lines.slice(0, MOST_PLACES_SHOWN).map((_, index) => placePhrase(duplicate, index));
  if (lines.length > places.length) places.push(`${numeral(lines.length - places.length)} more`);
  return `${groupPhrase(groupedBy, duplicate.group)}${quotedWord(word)} is on ${places.join(" and ")}`;
}

/** One line for each of the first `limit` repeated words. */
export function duplicateLines(duplicates: readonly Duplicate[], groupedBy: string, limit: number): string[] {
  const lines: string[] = duplicates.slice(0, limit).map((duplicate) => duplicatePhrase(duplicate, groupedBy));
  return duplicates.length > limit ? [...lines, `… and ${numeral(duplicates.length - limit)} more`] : lines;
}

/** Tells the user if a list has repeats, for a command that takes it as a set. */
export function noticeRepeats(job: Job, list: ListDocument, name: string): void {
  const duplicates: Duplicate[] = findDuplicates(job, listPartsOf(list));
  if (duplicates.length === 0) return;
  const count: string = counted(duplicates.length, "repeated word is", "repeated words are each");
  const first: string = duplicatePhrase(duplicates[0], list.groupedBy ?? "group");
  job.notice(`${name}: ${count} taken once (--unique hides this note): ${first}`);
}
