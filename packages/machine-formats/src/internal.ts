// What the other @lbl packages share. It is not public, and may change in any release.
export { alphabetOfMachine, machineOf, setsIn } from "./sides.js";
export { withNotes } from "./notes.js";
export { readDecodedMachine } from "./read-machine.js";
export { graphOfExpression } from "./read-expression.js";
