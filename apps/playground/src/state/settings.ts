import type { DocumentFormat } from "@lbl/formats";
import { CODE_CLASSES, type Metric } from "@lbl/independence";
import type { Notation } from "@lbl/regex-labels";

/** How a question is put, as on the command line. */
export const VERBS = ["detects", "corrects", "is"] as const;

/** The properties that have a tick box. */
export const CLASSES: readonly string[] = [...CODE_CLASSES, "uniquely-decodable"];

/** The ways to turn an expression into a graph. */
export const CONSTRUCTIONS = ["thompson", "derivatives", "minimal"] as const;

/** The tests of a relation whose witness can be lit in the drawing. */
export const TESTS = ["identity", "functional"] as const;

/** The stops of the alphabet-size control. */
export const ALPHABET_SIZES: readonly number[] = [1, 2, 3, 4, 10, 26, 62, 256, 1000, 65_536, 1e6, 1e9];

/** A property to check, such as `detects` with `sub:1`. */
export interface Question {
  readonly verb: (typeof VERBS)[number];
  readonly value: string;
}

/** Everything that the user sets in "Check a code". An empty string leaves a choice to the reader. */
export interface CheckSettings {
  readonly text: string;
  /** The name of the file that the text came from. */
  readonly fileName: string;
  readonly format: DocumentFormat | "";
  /** Headings or numbers, parted by commas. */
  readonly columns: string;
  readonly groupBy: string;
  readonly header: "" | "yes" | "no";
  readonly delimiter: string;
  readonly separator: string;
  readonly take: string;
  readonly encoding: string;
  readonly alphabet: string;
  readonly ignoreCase: boolean;
  /** The classes of codes that are ticked. */
  readonly classes: readonly string[];
  readonly questions: readonly Question[];
  /** The metric of the histogram. */
  readonly metric: Metric;
}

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

/** "Check a code" with nothing entered. */
export const BLANK_CHECK: CheckSettings = {
  text: "",
  fileName: "",
  format: "",
  columns: "",
  groupBy: "",
  header: "",
  delimiter: "",
  separator: "",
  take: "",
  encoding: "",
  alphabet: "",
  ignoreCase: false,
  classes: [],
  questions: [],
  metric: "levenshtein",
};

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
