import { InputError } from "@lbl/core";

/** The lengths from one to another, both included. */
export interface Lengths {
  /** The least. */
  readonly shortest: number;
  /** The greatest, or `Infinity`. */
  readonly longest: number;
}

/** The most symbols in a word of a scheme that has a length, and in a witness. */
export const MOST_SYMBOLS: number = 10_000_000;

/** A whole number with its thousands set apart. */
export function numeral(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Both ends moved by the same amount. */
export function shifted({ shortest, longest }: Lengths, by: number): Lengths {
  return { shortest: shortest + by, longest: longest + by };
}

/** Such as `10`, `6 to 89` or `2 or more`. */
export function formatLengths({ shortest, longest }: Lengths): string {
  if (shortest === longest) return numeral(shortest);
  return `${numeral(shortest)} ${longest === Infinity ? "or more" : `to ${numeral(longest)}`}`;
}

/** The lengths that were asked of a scheme, if it allows them. Otherwise it throws an `InputError`. */
export function checkedLengths(asked: number | Lengths, allowed: Lengths, name: string, unit: string): Lengths {
  const { shortest, longest } =
    typeof asked === "object" && asked !== null ? asked : { shortest: asked, longest: asked };
  if (!Number.isInteger(shortest) || !(Number.isInteger(longest) || longest === Infinity) || shortest > longest) {
    const got = shortest === longest ? String(shortest) : `${shortest}..${longest}`;
    throw new InputError(`a length must be a whole number or a rising range of them, but got ${got}`);
  }
  const got = formatLengths({ shortest, longest });
  if (shortest < allowed.shortest || longest > allowed.longest) {
    throw new InputError(`${name} has a length of ${formatLengths(allowed)} ${unit}, but got ${got}`);
  }
  if ((longest === Infinity ? shortest : longest) > MOST_SYMBOLS) {
    throw new InputError(`a length can be at most ${numeral(MOST_SYMBOLS)}, but got ${got}`);
  }
  return { shortest, longest };
}
