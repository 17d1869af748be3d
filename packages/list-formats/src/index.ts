export { alignWords, type AlignedColumn, type AlignmentStyle, type ColumnKind } from "./align.js";
export type { LetterCase, ListDocument, ListFormat, ListGroup } from "./list-document.js";
export type { ListOptions } from "./list-options.js";
export { listOver } from "./list-over.js";
export { toCsvRow } from "./text/csv-row.js";
export { DEFAULT_MAX_BYTES, type TextOptions } from "./text/text-options.js";
