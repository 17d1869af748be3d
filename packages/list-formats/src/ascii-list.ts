import { Alphabet, IntList, WordList } from "@lbl/core";
import { EntryPlaces } from "./entry-places.js";
import type { Entries, Reading } from "./reading.js";

const [TAB, LF, CR, SPACE, DELETE] = [0x09, 0x0a, 0x0d, 0x20, 0x7f];

/**
 * The fast path of a plain list: one pass from bytes to a packed list, with no string or object for a word.
 * Gives `undefined` unless every word is of visible ASCII characters and no option respells the words.
 */
export function readAsciiList(bytes: Uint8Array, reading: Reading): Entries | undefined {
  const { budget, ignoreCase, separator, take } = reading.options;
  if (ignoreCase || separator !== undefined) return undefined;
  budget?.reserve(bytes.length);
  const copier = new WordCopier(bytes, Math.min(take ?? Infinity, bytes.length));
  const starts = new IntList(bytes.length / Math.max(8, bytes.indexOf(LF) + 1) + 2);
  const places = new EntryPlaces();
  starts.push(0);
  let [line, lineStart, lineOfLastWord] = [1, 0, 0];
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at];
    if (byte > SPACE && byte < DELETE && lineOfLastWord !== line) {
      const { size } = copier;
      places.add(starts.length - 1, line, at - lineStart + 1);
      at = copier.copy(at);
      budget?.step();
      reading.checkLimits(starts.length, copier.size - size, line);
      starts.push(copier.size);
      lineOfLastWord = line;
    } else if (byte === LF || byte === CR) {
      at += byte === CR && at + 1 < bytes.length && bytes[at + 1] === LF ? 2 : 1;
      lineStart = at;
      line++;
    } else if (byte === SPACE || byte === TAB) at++;
    else return undefined;
  }
  const packedStarts = new Uint32Array(starts.items.buffer, 0, starts.length);
  const words = new WordList(copier.alphabet(), copier.symbols.subarray(0, copier.size), packedStarts);
  return entriesOf(words, places, take === undefined);
}

/** Copies words of visible ASCII, four bytes at a time where it can, and remembers which characters occur. */
class WordCopier {
  readonly symbols: Uint8Array;
  size: number = 0;
  private readonly from: DataView;
  private readonly to: DataView;
  // By two characters, one in each byte of the index.
  private readonly hasPair: Uint8Array = new Uint8Array(DELETE << 8);

  constructor(
    private readonly bytes: Uint8Array,
    private readonly take: number,
  ) {
    this.symbols = new Uint8Array(bytes.length);
    this.from = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.to = new DataView(this.symbols.buffer);
  }

  /** Copies at most `take` bytes of the word at `start`, and returns where the word ends. */
  copy(start: number): number {
    const { bytes, symbols, from, to, hasPair } = this;
    const last = Math.min(bytes.length, start + this.take);
    let { size } = this;
    let at = start;
    for (; at + 4 <= last; at += 4, size += 4) {
      const four = from.getInt32(at, true);
      // A top bit is set if some byte is below 0x21 or above 0x7e.
      if (((four - 0x21212121) | (four + 0x01010101) | four) & 0x80808080) break;
      to.setInt32(size, four, true);
      hasPair[four & 0xffff] = hasPair[four >>> 16] = 1;
    }
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte <= SPACE || byte >= DELETE) break;
      if (at >= last) continue;
      symbols[size++] = byte;
      hasPair[byte * 0x101] = 1;
    }
    this.size = size;
    return at;
  }

  alphabet(): Alphabet {
    const codes = new Set<number>();
    for (let pair = this.hasPair.indexOf(1); pair >= 0; pair = this.hasPair.indexOf(1, pair + 1)) {
      codes.add(pair & 0xff).add(pair >> 8);
    }
    return Alphabet.of(String.fromCharCode(...codes));
  }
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
