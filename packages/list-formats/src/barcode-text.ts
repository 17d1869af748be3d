// Finds the bases in a text such as `liver:ACGTACGT+TTGCATGC`. A name, a joint or a count that is read as part of a
// barcode makes two barcodes look further apart than they are, so the readers take such text apart or refuse it.
// What counts as bases is narrow, so that words such as `drop-down` and `tact` are left alone.

const IUPAC_TOKEN: RegExp = /(?<![\p{L}\p{M}\p{N}])[ACGTUNRYSWKMBDHVacgtunryswkmbdhv]{3,}(?![\p{L}\p{M}\p{N}])/gu;
const JOINT: RegExp = /^(?:[+-]|\.\.\.)$/;
// Bases that touch a name with nothing between them.
const GLUED: RegExp = /[ACGT]{6}(?![A-Z])|[^A-Z][ACGT]{6}/;
const UPPER_BASES: RegExp = /(?<![\p{L}\p{N}])[ACGT]{6,}(?![\p{L}\p{N}])/u;
// What oligos are written with besides bases: IUPAC's codes, inosine and X, and a space or a bond between letters.
const ODD_BASES: RegExp =
  /(?<![A-Z])[ACGTUNRYSWKMBDHVIX]{6,}(?![A-Z])|[acgt]{6,}|(?<!\p{L})[ACGTUN](?:[ *][ACGTUN]){5,1000}/gu;
// Two indexes of one sample differ in length by no more than this. A primer beside a barcode is much longer.
const MOST_INDEX_GAP: number = 4;
const LEAST_LENGTHS: readonly number[] = [6, 4, 3];

/** Some bases, and where they stand in their text. */
export interface Run {
  readonly bases: string;
  readonly start: number;
  readonly end: number;
}

function isBases(token: string, least: number, allowsCodes: boolean): boolean {
  if (token.length < least) return false;
  // TUNA and AUNT are neither DNA nor RNA.
  if (token.length < 6 && token.includes("U") && token.includes("T")) return false;
  if (/^[ACGTUN]+$/.test(token) || (token.length < 6 ? /^[acgt]{4,}$/i : /^[acgtun]+$/i).test(token)) return true;
  return allowsCodes && /^([A-Z]+|[a-z]+)$/.test(token);
}

/**
 * The runs of at least `least` bases that no letter or digit touches, and any shorter ones that are joined to those.
 * With `allowsCodes`, IUPAC's other letters are bases too.
 */
export function runsIn(text: string, least: number, allowsCodes: boolean = false): Run[] {
  const tokens: Run[] = [];
  let areAllLong = true;
  IUPAC_TOKEN.lastIndex = 0;
  for (let match = IUPAC_TOKEN.exec(text); match !== null; match = IUPAC_TOKEN.exec(text)) {
    tokens.push({ bases: match[0], start: match.index, end: IUPAC_TOKEN.lastIndex });
    areAllLong &&= isBases(match[0], least, allowsCodes);
  }
  if (areAllLong) return tokens;
  const isLong = tokens.map(({ bases }) => isBases(bases, least, allowsCodes));
  const isJoinedToLong = (at: number, other: number): boolean =>
    isLong[other] && isJoint(text, tokens[Math.min(at, other)], tokens[Math.max(at, other)]);
  return tokens.filter(
    ({ bases }, at) =>
      isLong[at] || (isBases(bases, 4, false) && (isJoinedToLong(at, at - 1) || isJoinedToLong(at, at + 1))),
  );
}

/** Whether two runs are joined as dual indexes are: by `+`, `-` or `...`. */
export function isJoint(text: string, first: Run, second: Run): boolean {
  return JOINT.test(text.slice(first.end, second.start));
}

/** Whether a text holds bases, on their own or glued to something else. */
export function holdsBases(text: string): boolean {
  return runsIn(text, 4).length > 0 || hasGluedBases(text);
}

/** Whether a text has six bases in a row, where something that is no base may touch them. */
export function hasGluedBases(text: string): boolean {
  return GLUED.test(text);
}

/** Whether a text has a long run of IUPAC's letters, at least half of which are bases. */
function holdsCodedBases(text: string): boolean {
  return runsIn(text, 8, true).some(({ bases }) => 2 * bases.replace(/[^ACGT]/g, "").length >= bases.length);
}

/** The first stretch of a text that is mostly bases, although it may be written in a way that is not read as such. */
export function oddBasesIn(text: string): string | undefined {
  return text.match(ODD_BASES)?.find((stretch) => {
    const bases = stretch.match(/[ACGT]/gi) ?? [];
    return new Set(bases).size > 1 && 3 * bases.length >= 2 * stretch.replace(/[ *]/g, "").length;
  });
}

/** Whether two runs that no joint ties together are about as long as each other, as two indexes are. */
export function mayBeDual(first: string, second: string): boolean {
  return Math.abs(first.length - second.length) <= MOST_INDEX_GAP;
}

/** How the entries of a list of barcodes are written. */
export interface BarcodeShape {
  /** The fewest letters that are taken for bases, rather than for a name such as `CAT`. */
  readonly least: number;
  /** The number of runs of bases in an entry. */
  readonly runs: number;
  /** The usual length of the first run. */
  readonly length: number;
  /** Whether most entries have other text beside their bases. */
  readonly isLabelled: boolean;
  /** Whether every entry ends in `-` and a number, and has nothing else beside its bases. */
  readonly hasWells: boolean;
}

/** The commonest of some numbers, the smaller first. */
function commonest(numbers: readonly number[]): number | undefined {
  const countOf = (number: number): number => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((a, b) => countOf(b) - countOf(a) || a - b)[0];
}

/** Whether texts are such as `TCGA-02-0001` or `ACT-001`: after one short prefix, or after any of three letters. */
function areIdentifiers(found: readonly { text: string; runs: readonly Run[] }[]): boolean {
  return (
    found.length > 1 &&
    found.every(({ text, runs: [{ bases, start, end }, second] }) => {
      const isPrefix = bases.length === 3 || (bases.length < 6 && bases === found[0].runs[0].bases);
      return isPrefix && start === 0 && second === undefined && /^[-_]./.test(text.slice(end));
    })
  );
}

/** The shape of a list's first entries, or `undefined` unless at least half of them hold bases. */
export function barcodeShapeOf(texts: readonly string[]): BarcodeShape | undefined {
  // Three letters are bases only if every entry has them.
  const isShort = (): boolean =>
    texts.length > 1 && texts.every((text) => runsIn(text, 3).some(({ bases }) => !bases.includes("N")));
  if (
    texts.length === 0 ||
    (2 * texts.filter((text) => holdsBases(text) || holdsCodedBases(text)).length < texts.length && !isShort())
  )
    return undefined;
  const { least, found } = LEAST_LENGTHS.map((each) => ({
    least: each,
    found: texts.map((text) => ({ text, runs: runsIn(text, each) })).filter(({ runs }) => runs.length > 0),
  })).reduce((best, next) => (next.found.length > best.found.length ? next : best));
  const labelled = found.filter(({ text, runs }) => runs[0].start > 0 || runs[runs.length - 1].end < text.length);
  const hasWells =
    found.length > 0 && found.every(({ text, runs }) => runs[0].start === 0 && wellIn(text, runs) !== undefined);
  if (!hasWells && areIdentifiers(found)) return undefined;
  return {
    least,
    runs: commonest(found.map(({ runs }) => runs.length)) ?? 1,
    length: commonest(found.map(({ runs }) => runs[0].bases.length)) ?? 0,
    isLabelled: 2 * labelled.length > found.length,
    hasWells,
  };
}

/** Where barcodes are too few or too odd to give a list its shape: one of several that has other text beside it. */
export function labelledAmong(texts: readonly string[]): string | undefined {
  const isNamed = (text: string): boolean => {
    const bases = /^(\p{Lu}+|\p{Ll}+)$/u.test(text) ? undefined : oddBasesIn(text);
    return bases !== undefined && /[\p{L}\p{N}]/u.test(text.replace(bases, ""));
  };
  if (texts.length > 1 && texts.slice(isNamed(texts[0]) || texts.length === 2 ? 0 : 1).every(isNamed)) return texts[1];
  const barcodes = texts.filter((text) => !text.startsWith("#") && UPPER_BASES.test(text));
  return barcodes.length < 2 ? undefined : barcodes.find((text) => /\P{L}/u.test(text));
}

/** The number after the last run, if the text ends as Cell Ranger's barcodes do. Short bases have a small one. */
export function wellIn(text: string, runs: readonly Run[]): string | undefined {
  const { bases, end } = runs[runs.length - 1];
  return bases.length < 4 ? undefined : (bases.length < 6 ? /^-([1-9]\d?)$/ : /^-0*(\d+)$/).exec(text.slice(end))?.[1];
}

/** The name in a line such as `[set1]`. */
export function sectionIn(text: string): string | undefined {
  const name = text.startsWith("[") ? /^\[([^\][]+)\]$/.exec(text)?.[1].trim() : undefined;
  return name === undefined || name === "" || holdsBases(name) ? undefined : name;
}

/** The shape of the first lines of a file, if they are barcodes. Sections and comments do not count. */
export function shapeOfLines(head: readonly string[]): BarcodeShape | undefined {
  const lines = head.filter((line) => sectionIn(line) === undefined);
  // Where every line starts with "#", as colours do, it marks no comment.
  const hasComments = lines.some((line) => !line.startsWith("#"));
  return barcodeShapeOf(lines.filter((line) => !hasComments || !line.startsWith("#") || holdsBases(line)));
}
