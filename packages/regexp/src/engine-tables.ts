import { InputError, uniteSets, type SymbolSet } from "@lbl/core";

/** One past the last code point. */
export const CODE_POINT_END: number = 0x110000;

// The halves of surrogate pairs are in separate blocks, or the last high one would join the first low one.
const BLOCK_STARTS: readonly number[] = [0, 0x80, 0xdc00, 0x10000, 0x20000, CODE_POINT_END];
const UNITS_AT_ONCE: number = 8192;

// The engine's tables never change, so these are constants that are worked out on first use.
const RUNS: Map<string, SymbolSet> = new Map();
// The text of all code points is 4 MB, so it is kept only until memory is collected.
let blockTexts: WeakRef<string[]> | undefined;

function textOfBlock(from: number, to: number): string {
  const units = new Uint16Array((to - from) * (from < 0x10000 ? 1 : 2));
  for (let code = from, at = 0; code < to; code++) {
    if (code >= 0x10000) units[at++] = 0xd7c0 + (code >> 10);
    units[at++] = code < 0x10000 ? code : 0xdc00 + (code & 0x3ff);
  }
  const parts: string[] = [];
  for (let at = 0; at < units.length; at += UNITS_AT_ONCE) {
    parts.push(String(Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_AT_ONCE))));
  }
  return parts.join("");
}

function runMatcher(source: string): RegExp {
  try {
    return new RegExp(`${source}{1,2048}`, "gu");
  } catch {
    throw new InputError(`this JavaScript engine does not know ${source}`);
  }
}

/** The code points that a class such as `\p{L}` matches in the running engine, given a block's end that all are below. */
export function runsOf(source: string, end: number = CODE_POINT_END): SymbolSet {
  const known = RUNS.get(source);
  if (known) return known;
  const matcher = runMatcher(source);
  const texts = blockTexts?.deref() ?? [];
  blockTexts = new WeakRef(texts);
  const runs = BLOCK_STARTS.filter((from) => from < end).flatMap((from, block) => {
    const width = from < 0x10000 ? 1 : 2;
    const matches = (texts[block] ??= textOfBlock(from, BLOCK_STARTS[block + 1])).matchAll(matcher);
    return Array.from(matches, ({ 0: run, index }) => [from + index / width, from + (index + run.length) / width]);
  });
  const set = uniteSets(runs);
  RUNS.set(source, set);
  return set;
}
