import { placePrefix, type Place } from "./place.js";

/** An option that would settle an error or override a guess. Each app words it as a flag, a button or a field. */
export interface Remedy {
  /** The option's name in the library, such as `columns`. */
  readonly option: string;
  /** The value to give it. Absent if the user has to choose one. */
  readonly value?: string | number | boolean;
  /** What the option then does, as the rest of a sentence about it: "reads each line as a word". */
  readonly effect: string;
}

/** Something that was skipped, guessed or assumed. Every `InputError` has this shape too. */
export interface Notice {
  /** What happened, without the place or the remedies. */
  readonly reason: string;
  /** As much of the place as is known. */
  readonly place: Place;
  /** The ways to another outcome, the likeliest first. */
  readonly remedies: readonly Remedy[];
}

function nameAsOption({ option, value }: Remedy): string {
  return value === undefined ? `the option ${option}` : `the option ${option}: ${JSON.stringify(value)}`;
}

/**
 * A notice or an error as one line: its place, its reason and its remedies.
 * `nameOf` says how the reader sets a remedy's option; where it gives `undefined`, that remedy is left out.
 */
export function formatNotice(
  { reason, place, remedies }: Notice,
  nameOf: (remedy: Remedy) => string | undefined = nameAsOption,
): string {
  const offers = remedies.flatMap((remedy) => {
    const name = nameOf(remedy);
    return name === undefined ? [] : [`${name} ${remedy.effect}`];
  });
  return placePrefix(place) + [reason, ...offers].join("; ");
}
