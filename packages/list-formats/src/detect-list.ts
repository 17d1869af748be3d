import { isDiceLine } from "./dice.js";
import { isFasta } from "./fasta.js";
import { isJson } from "./json-list.js";
import type { ListFormat } from "./list-document.js";
import { asksForColumns, type ListOptions } from "./list-options.js";
import { isTable } from "./table/delimiter.js";
import { isSampleSheet } from "./table/sheet-sections.js";

/** The form of a list, judged by its first lines. Where most lines fit a form, its reader answers for the others. */
export function detectListFormat(head: readonly string[], options: ListOptions): ListFormat {
  if (isSampleSheet(head)) return "sample-sheet";
  if (isJson(head)) return "json";
  if (isFasta(head)) return "fasta";
  if (asksForColumns(options)) return "table";
  if (2 * head.filter((line) => isDiceLine(line, options.separator)).length > head.length) return "dice";
  return isTable(head, options) ? "table" : "list";
}
