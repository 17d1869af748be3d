export { printable } from "@lbl/core";
export * from "@lbl/documents";
export { toSvg } from "@lbl/draw";
export * from "@lbl/list-formats";
export * from "@lbl/machine-formats";
