import { DOCUMENT_FORMATS, type DocumentFormat } from "@lbl/formats";
import { CODE_CLASSES, METRICS, type Metric } from "@lbl/independence";
import { among, isRecord, listOf, type Rules } from "./rules.js";

/** How a question is put, as on the command line. */
export const VERBS = ["detects", "corrects", "is"] as const;

/** The properties that have a tick box. */
export const CLASSES: readonly string[] = [...CODE_CLASSES, "uniquely-decodable"];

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

/** What a link may set. */
export const CHECK_RULES: Rules<CheckSettings> = {
  format: among(["", ...DOCUMENT_FORMATS]),
  header: among(["", "yes", "no"]),
  classes: listOf(among(CLASSES)),
  questions: listOf((each) => isRecord(each) && among(VERBS)(each.verb) && typeof each.value === "string"),
  metric: among(METRICS),
};
