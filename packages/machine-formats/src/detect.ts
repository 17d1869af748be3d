import { assertText } from "@lbl/core/internal";
import type { MachineFormat } from "./document.js";
import { WEIGHT } from "./att/syntax.js";

const HEAD_LENGTH: number = 16_384;
const HEAD_LINES: number = 50;

const FADO_HEADER: RegExp = /^@(?:DFA|NFA|Transducer|SSFA|SST|TDFA|GFA)(?:$|[ \t*$#])/i;
const GRAIL_LINE: RegExp = /\(START\)[ \t]+\|-[ \t]|[ \t]-\|[ \t]+\(FINAL\)/;
const ATT_ARC: RegExp = /^\d+[ \t]+\d+(?:(?:[ \t]+[^ \t]+){1,3}|\t[^\t]+\t[^\t]+(?:\t[^\t]+)?)[ \t]*$/;
const ATT_FINAL: RegExp = new RegExp(`(?:^|[\\r\\n])[ \\t]*\\d+(?:[ \\t]+(?:${WEIGHT}))?[ \\t]*(?![^\\r\\n])`, "i");
// An arc that no table of words would hold: one with a tool's own name for a symbol, or one that copies a name.
const ATT_ONLY: RegExp = /[ \t](?:<eps>|@0@|@_[A-Z_]+_@)|^\d+[ \t]+\d+[ \t]+([^\d \t][^ \t]*)[ \t]+\1$/;

/** The first lines that are neither blank nor comments, without their indentation. */
function headLines(text: string): string[] {
  const lines: string[] = [];
  for (const [line] of text.matchAll(/[^\uFEFF \t\r\n][^\r\n]*/g)) {
    if (!line.startsWith("#") && lines.push(line.slice(0, HEAD_LENGTH)) === HEAD_LINES) break;
  }
  return lines;
}

/** A few stray lines do not count against it: the reader then reports them, where a list would take them as words. */
function isAtt(text: string, head: readonly string[]): boolean {
  const arcs: string[] = head.filter((line) => ATT_ARC.test(line));
  const finals: number = head.filter((line) => ATT_FINAL.test(line)).length;
  if (arcs.length === 0 || 2 * (arcs.length + finals) <= head.length) return false;
  return (
    finals > 0 ||
    arcs.some((line) => ATT_ONLY.test(line)) ||
    ATT_FINAL.test(text.slice(-HEAD_LENGTH)) ||
    ATT_FINAL.test(text)
  );
}

/**
 * The format of a text that holds a machine, or `undefined` for any other text. It goes by the first lines, and
 * searches on only if they look like part of a machine. AT&T text with no arc looks like a list of numbers, so there
 * a `source` that ends in `.att` decides. FAdo expressions are never recognised: they look like words.
 */
export function detectMachineFormat(text: string, source: string = ""): MachineFormat | undefined {
  assertText("detectMachineFormat", text);
  const head: string[] = headLines(text);
  const hasAttName = /\.att(?:\.gz)?$/i.test(source);
  if (head.length === 0) return hasAttName ? "att" : undefined;
  if (head[0].startsWith("{") && /"labelSet"\s*:/.test(text) && /"(?:version"\s*:\s*\d|edges"\s*:\s*\[)/.test(text)) {
    return "json";
  }
  if (head.some((line) => FADO_HEADER.test(line))) return "fado";
  const hasThreeFields: boolean = /^[^ \t]+[ \t]+[^ \t]+[ \t]+[^ \t]+[ \t]*$/.test(head[0]);
  if (
    head.some((line) => GRAIL_LINE.test(line)) ||
    (hasThreeFields && text.includes("(START)") && GRAIL_LINE.test(text))
  ) {
    return "grail";
  }
  return hasAttName || isAtt(text, head) ? "att" : undefined;
}
