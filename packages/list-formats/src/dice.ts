import { linesOf, quoted } from "@lbl/core/internal";
import { isWordHeading } from "./headings.js";
import { ListBuilder } from "./list-builder.js";
import type { Entries, Reading } from "./reading.js";
import { AS_PLAIN_LIST, AS_TABLE } from "./remedies.js";

// A roll is the faces of six-sided dice, or of any dice with dashes between them.
const DICE_LINE: RegExp = /^([1-6]+|\d\d?(?:-\d\d?){1,9})[ \t]+([^\t]+)$/;

/** Whether a line is a roll of two or more dice and a word, rather than a phrase, a row of numbers or a quoted cell. */
export function isDiceLine(line: string, separator: string | undefined): boolean {
  const [, roll = "", word = ""] = DICE_LINE.exec(line) ?? [];
  if (roll.length < 2 || line[roll.length] === separator || /^".+"$/.test(word)) return false;
  return line[roll.length] === "\t" || !/^\d+$|\s/.test(word);
}

/** Whether a line without a roll is a title or a header, rather than an entry whose roll is damaged or missing. */
function isTitle(line: string, column: number): boolean {
  if (column > 1 && !/\s/.test(line)) return false;
  return !/^\p{Nd}/u.test(line) && (!line.includes("\t") || isWordHeading(line.slice(line.lastIndexOf("\t"))));
}

/** Lines of a roll and a word. The roll names the entry. Text above the first roll is a title. */
export function readDiceList(text: string, reading: Reading): Entries {
  const builder: ListBuilder = new ListBuilder(reading);
  const titles: number[] = [];
  let firstRoll: string | undefined;
  for (const { text: content, line, column } of linesOf(text)) {
    const match: RegExpExecArray | null = DICE_LINE.exec(content);
    if (match !== null) {
      const [, roll, word] = match;
      firstRoll ??= roll;
      builder.add([word.trim()], line, column + content.length - word.trim().length, roll);
    } else if (firstRoll === undefined && isTitle(content, column)) titles.push(line);
    else {
      const reason = `expected a dice roll and a word, but found ${quoted(content)}`;
      throw reading.formatError(reason, { line, column }, AS_TABLE);
    }
  }
  reading.noteLines("skipped as a title, because it has no dice roll", titles);
  if (reading.isGuessed && builder.count !== 6 ** (firstRoll ?? "").length) {
    reading.note("read as a dice list, without the roll before each word", {}, AS_PLAIN_LIST);
  }
  return builder.finish();
}
