export { toDot, type DrawOptions } from "@lbl/machine-formats";
export { toSvg } from "./svg.js";
