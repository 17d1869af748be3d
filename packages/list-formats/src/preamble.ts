import { blankLinesUpTo, countLineFeeds, lineAndColumnAt, linesOf } from "@lbl/core/internal";
import { sourceOfText, type SourceText } from "./text/source-text.js";
import type { Reading } from "./reading.js";

const SIGNED_MESSAGE: string = "-----BEGIN PGP SIGNED MESSAGE-----";
const SIGNATURE: RegExp = /^[ \t]*-----BEGIN PGP SIGNATURE-----/m;
const SIGNATURE_END: string = "-----END PGP SIGNATURE-----";
const ARMOUR_HEADER: RegExp = /^(Hash|Charset|Comment|Version): /;

/** Skips the leading lines that start with `# `. A `#` alone is a word, unless such a comment follows it. */
function withoutComments(source: SourceText, reading: Reading): SourceText {
  if (!source.head[0]?.startsWith("#")) return source;
  const lines: number[] = [];
  let commentCount: number = 0;
  for (const { text, line } of linesOf(source.text())) {
    if (text !== "#" && !text.startsWith("# ")) break;
    if (text === "#" && commentCount === 0) break;
    lines.push(line);
    if (text !== "#") commentCount = lines.length;
  }
  if (commentCount === 0) return source;
  reading.noteLines('skipped as a comment, because it starts with "# "', lines.slice(0, commentCount));
  return sourceOfText(blankLinesUpTo(source.text(), lines[commentCount - 1]));
}

/** The message inside OpenPGP's cleartext armour, with the `- ` that escapes a line's leading dash blanked. */
function withoutArmour(source: SourceText, reading: Reading): SourceText {
  if (source.head[0] !== SIGNED_MESSAGE) return source;
  const whole: string = source.text();
  const signature: number = whole.search(SIGNATURE);
  const end: number = signature < 0 ? -1 : whole.indexOf(SIGNATURE_END, signature);
  if (end < 0) throw reading.error("the PGP signature is missing or unfinished, so the list may be cut short");
  const after: string = whole.slice(end + SIGNATURE_END.length).trimStart();
  if (after !== "")
    throw reading.error("text follows the PGP signature", lineAndColumnAt(whole, whole.length - after.length));
  let lastHeader: number = 0;
  for (const { text, line } of linesOf(whole)) {
    if (lastHeader > 0 && !ARMOUR_HEADER.test(text)) break;
    lastHeader = line;
  }
  const message: string = whole.slice(0, signature);
  reading.note(
    `skipped the PGP armour up to here and from line ${countLineFeeds(message) + 1}; the signature is not verified`,
    {
      line: lastHeader,
    },
  );
  return sourceOfText(blankLinesUpTo(message, lastHeader).replaceAll("\n- ", "\n  "));
}

/** Whether a text is in PGP armour. */
export function isSigned({ head }: SourceText): boolean {
  return head.find((line) => !line.startsWith("#")) === SIGNED_MESSAGE;
}

/** The text without its leading comments and its PGP armour. Lines keep their numbers. */
export function withoutPreamble(source: SourceText, reading: Reading): SourceText {
  return withoutComments(withoutArmour(withoutComments(source, reading), reading), reading);
}
