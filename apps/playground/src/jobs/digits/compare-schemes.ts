import { compareSchemes, scheme, type Comparison, type ComparisonRow } from "@lbl/schemes";
import type { DigitsSettings } from "../../state/settings.js";
import { itemsOf, numberIn, underLabel } from "../fields.js";
import type { Work } from "../work.js";

/** The table of schemes against errors. Rows come from within one library call, so `onPartial` gets them. */
export function* schemeTable(
  settings: DigitsSettings,
  work: Work,
  onPartial?: (table: Comparison) => void,
): Generator<Comparison, void> {
  const length = numberIn("Length", settings.length);
  if (length === undefined) return;
  const listed = (text: string, separator?: RegExp): string[] | undefined =>
    text.trim() === "" ? undefined : itemsOf(text, separator);
  // A comma without a space joins two kinds of error into one channel.
  const [names, channels] = [listed(settings.schemes), listed(settings.channels, /,?\s|,$/)];
  const schemes = underLabel("Schemes", () => names?.map((name) => scheme(name)));
  const headings = compareSchemes(length, { schemes: [], channels });
  const rows: ComparisonRow[] = [];
  const onRow = (row: ComparisonRow): void => {
    rows.push(row);
    onPartial?.({ ...headings, rows });
  };
  yield compareSchemes(length, { schemes, channels, onRow, budget: work.begin("Counting the errors") });
}
