// What the other @lbl packages share. It is not public, and may change in any release.
export { upTo } from "./effort.js";
export { furthestIn, type Candidates, type Rule } from "./select/problem.js";
export { chosenMetric, entriesToKeep } from "./select/select.js";
export { selectAmong } from "./select/selector.js";
export { assertMaximalBeyond } from "./labels.js";
export { findAddableWord } from "./maximal.js";
