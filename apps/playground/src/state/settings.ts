import type { Notation } from "@lbl/regex-labels";
import type { CheckSettings } from "./check-settings.js";

/** The ways to turn an expression into a graph. */
export const CONSTRUCTIONS = ["thompson", "derivatives", "minimal"] as const;

/** The tests of a relation whose witness can be lit in the drawing. */
export const TESTS = ["identity", "functional"] as const;

/** The stops of the alphabet-size control. */
export const ALPHABET_SIZES: readonly number[] = [1, 2, 3, 4, 10, 26, 62, 256, 1000, 65_536, 1e6, 1e9];

/** Everything that the user sets in "Explore a machine". */
export interface ExploreSettings {
  readonly text: string;
  /** What the first machine is composed with, if anything. */
  readonly second: string;
  readonly notation: Notation;
  readonly construction: (typeof CONSTRUCTIONS)[number];
  readonly alphabetSize: number;
  /** An alphabet that takes the place of `alphabetSize`. */
  readonly alphabet: string;
  readonly word: string;
  readonly lit: (typeof TESTS)[number] | "";
}

/** One view and its settings: what a link or an example holds. */
export type Scene =
  | { readonly view: "check"; readonly settings: CheckSettings }
  | { readonly view: "explore"; readonly settings: ExploreSettings };

/** "Explore a machine" with nothing entered. */
export const BLANK_EXPLORE: ExploreSettings = {
  text: "",
  second: "",
  notation: "typed",
  construction: "derivatives",
  alphabetSize: 26,
  alphabet: "",
  word: "",
  lit: "",
};

/** An entry of the gallery. */
export interface Example {
  /** Its name in a link. */
  readonly id: string;
  readonly title: string;
  readonly blurb: string;
  readonly scene: Scene;
}
