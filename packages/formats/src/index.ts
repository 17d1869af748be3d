export type { LetterCase, ListDocument, ListFormat, ListGroup } from "./lists/list-document.js";
export type { ListOptions } from "./lists/list-options.js";
export { listOver } from "./lists/list-over.js";
export * from "./machines/index.js";
export {
  DOCUMENT_FORMATS,
  readDocument,
  type Document,
  type DocumentFormat,
  type ReadOptions,
} from "./read-document.js";
export { toCsvRow } from "./text/csv-row.js";
export { printable } from "./text/printable.js";
export { DEFAULT_MAX_BYTES, type TextOptions } from "./text/text-options.js";
export { alignWords, type AlignedColumn, type AlignmentStyle, type ColumnKind } from "./align.js";
