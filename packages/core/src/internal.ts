// What the other @lbl packages share. It is not public, and may change in any release.
export {
  type Line,
  blankLinesUpTo,
  countCodePoints,
  countLineFeeds,
  endOfLine,
  lineAndColumnAt,
  linesOf,
  withLineFeeds,
} from "./text/lines.js";
export { quoted } from "./text/printable.js";
export { MinHeap } from "./min-heap.js";
