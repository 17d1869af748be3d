import { Alphabet, IntList, WordList } from "@lbl/core";
import { EntryPlaces } from "./entry-places.js";
import type { Entries, Reading } from "./reading.js";

const [TAB, LF, CR, SPACE, DELETE] = [0x09, 0x0a, 0x0d, 0x20, 0x7f];

/**
 * The fast path of a plain list: one pass from bytes to a packed list, with no string or object for a word.
 * Gives `undefined` unless every word is of visible ASCII characters and no option respells the words.
 */
export function readAsciiList(bytes: Uint8Array, reading: Reading): Entries | undefined {
  const { budget, ignoreCase, separator, take = bytes.length } = reading.options;
  if (ignoreCase || separator !== undefined) return undefined;
  budget?.reserve(bytes.length);
  const symbols: Uint8Array = new Uint8Array(bytes.length);
  const occurs: Uint8Array = new Uint8Array(DELETE);
  const starts: IntList = new IntList();
  const places: EntryPlaces = new EntryPlaces();
  starts.push(0);
  let size: number = 0;
  let line: number = 1;
  let lineStart: number = 0;
  let lineOfLastWord: number = 0;
  for (let at = 0; at < bytes.length;) {
    const byte: number = bytes[at];
    if (byte > SPACE && byte < DELETE && lineOfLastWord !== line) {
      const end: number = copyWord(bytes, at, take, symbols, size, occurs);
      const length: number = Math.min(end - at, take);
      budget?.step();
      reading.checkLimits(starts.length, length, line);
      places.add(starts.length - 1, line, at - lineStart + 1);
      size += length;
      starts.push(size);
      lineOfLastWord = line;
      at = end;
    } else if (byte === LF || byte === CR) {
      at += byte === CR && at + 1 < bytes.length && bytes[at + 1] === LF ? 2 : 1;
      lineStart = at;
      line++;
    } else if (byte === SPACE || byte === TAB) at++;
    else return undefined;
  }
  const alphabet: Alphabet = Alphabet.of(
    [...occurs.keys()].flatMap((code) => (occurs[code] ? String.fromCharCode(code) : [])),
  );
  const packedStarts: Uint32Array = new Uint32Array(starts.items.buffer, 0, starts.length);
  return entriesOf(
    new WordList(alphabet, symbols.subarray(0, size), packedStarts),
    places,
    reading.options.take === undefined,
  );
}

/** Copies at most `take` bytes of the word at `start`, marks them in `occurs`, and returns where the word ends. */
function copyWord(
  bytes: Uint8Array,
  start: number,
  take: number,
  symbols: Uint8Array,
  to: number,
  occurs: Uint8Array,
): number {
  let at: number = start;
  for (; at < bytes.length; at++) {
    const byte: number = bytes[at];
    if (byte <= SPACE || byte >= DELETE) break;
    if (at - start >= take) continue;
    symbols[to++] = byte;
    occurs[byte] = 1;
  }
  return at;
}

// Apart from the reader, so that these closures do not keep the file's bytes alive.
function entriesOf(words: WordList, places: EntryPlaces, isVerbatim: boolean): Entries {
  return {
    fields: [words],
    isVerbatim,
    lineOf: (entry) => places.lineOf(entry),
    nameOf: () => undefined,
    placeOf: (entry, _field, position) => places.placeOf(entry, position),
  };
}
