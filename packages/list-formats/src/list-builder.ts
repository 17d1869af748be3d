import { Alphabet, IntList, WordList, type PackedSymbols, type Place, type WordText } from "@lbl/core";
import { EntryPlaces } from "./entry-places.js";
import type { LetterCase } from "./list-document.js";
import { packedArray } from "./packed.js";
import type { Entries, Reading } from "./reading.js";
import { isBase, speller } from "./spelling.js";

/** Packs entries as they are read. It applies the normal form, case, separator, `take` and the limits. */
export class ListBuilder {
  /** The number of entries so far. */
  count: number = 0;
  // Until the alphabet is known, a symbol is stored as its index here, in order of first appearance.
  private readonly symbolNames: string[] = [];
  private readonly idOfName: Map<string, number> = new Map();
  private readonly idOfAscii: Int32Array = new Int32Array(128).fill(-1);
  // The fields of an entry follow each other, as if they were entries.
  private ids: PackedSymbols = new Uint8Array(1024);
  private size: number = 0;
  private readonly starts: IntList = new IntList();
  private readonly places: EntryPlaces = new EntryPlaces();
  private readonly entryNames: (string | undefined)[] = [];
  private readonly letterCase: LetterCase | undefined;
  private readonly spell: (text: string) => WordText;

  /** `formatCase` is the case of a format that always ignores case. */
  constructor(
    private readonly reading: Reading,
    private readonly fieldCount: number = 1,
    formatCase?: LetterCase,
  ) {
    const { ignoreCase = false } = reading.options;
    this.letterCase = typeof ignoreCase === "string" ? ignoreCase : (formatCase ?? (ignoreCase ? "lower" : undefined));
    this.spell = speller(reading.options, this.letterCase);
    this.starts.push(0);
  }

  /** Adds an entry, given the text of each field and the place where it starts. */
  add(texts: readonly string[], line: number, column: number, name?: string): void {
    this.reading.options.budget?.step();
    for (const text of texts) {
      const start: number = this.size;
      const word: WordText = this.spell(text);
      const take: number = this.reading.options.take ?? Infinity;
      if (typeof word === "string") this.addCodePoints(word, start + take, line);
      else for (const symbolName of word.slice(0, take)) this.push(this.idOf(symbolName, line));
      this.reading.checkLimits(this.count + 1, this.size - start, line);
      this.starts.push(this.size);
    }
    if (name) this.entryNames[this.count] = name;
    this.places.add(this.count++, line, column);
  }

  /** The entries, over the alphabet of the symbols that occur. */
  finish(): Entries {
    const { ignoreCase, separator } = this.reading.options;
    const isFoldedDna: boolean = ignoreCase === true && this.symbolNames.every(isBase);
    const all: WordList = this.pack(
      isFoldedDna ? this.symbolNames.map((name) => name.toUpperCase()) : this.symbolNames,
    );
    const { count, fieldCount, places, entryNames } = this;
    const field = (index: number): WordList =>
      all.select(Int32Array.from({ length: count }, (_, entry) => entry * fieldCount + index));
    const widthBefore = (entry: number, position: number): number =>
      all
        .word(entry * fieldCount)
        .slice(0, position)
        .reduce((width, symbol) => width + [...(all.alphabet.nameOf(symbol) + (separator ?? ""))].length, 0);
    return {
      fields: fieldCount === 1 ? [all] : Array.from({ length: fieldCount }, (_, index) => field(index)),
      letterCase: isFoldedDna ? "upper" : this.letterCase,
      lineOf: (entry) => places.lineOf(entry),
      nameOf: (entry) => entryNames[entry],
      placeOf: (entry, _field, position): Place => places.placeOf(entry, widthBefore(entry, position)),
    };
  }

  private pack(names: readonly string[]): WordList {
    const alphabet: Alphabet = Alphabet.of(names);
    const symbolOfId: Int32Array = Int32Array.from(alphabet.encode(names));
    const symbols: PackedSymbols = packedArray(alphabet.symbols.at(-1) ?? 0, this.size);
    for (let index = 0; index < symbols.length; index++) symbols[index] = symbolOfId[this.ids[index]];
    this.ids = new Uint8Array(0);
    return new WordList(alphabet, symbols, new Uint32Array(this.starts.items.buffer, 0, this.starts.length));
  }

  private addCodePoints(word: string, largestSize: number, line: number): void {
    for (let at = 0; at < word.length && this.size < largestSize; at++) {
      const point: number = word.codePointAt(at) ?? 0;
      if (point < 128) {
        if (this.idOfAscii[point] < 0) this.idOfAscii[point] = this.idOf(word[at], line);
        this.push(this.idOfAscii[point]);
      } else this.push(this.idOf(point > 0xffff ? word.slice(at, ++at + 1) : word[at], line));
    }
  }

  private idOf(name: string, line: number): number {
    const known: number | undefined = this.idOfName.get(name);
    if (known !== undefined) return known;
    if (name === "") throw this.reading.error("a symbol is missing before or after the separator", { line });
    if (/\p{Cs}/u.test(name)) throw this.reading.error("half of a surrogate pair is not a symbol", { line });
    const id: number = this.symbolNames.push(name) - 1;
    this.idOfName.set(name, id);
    if (id === 0x100 || id === 0x10000) this.reallocate(this.ids.length);
    return id;
  }

  private push(id: number): void {
    if (this.size === this.ids.length) this.reallocate(this.size * 2);
    this.ids[this.size++] = id;
  }

  private reallocate(capacity: number): void {
    const ids: PackedSymbols = packedArray(this.symbolNames.length, capacity);
    ids.set(this.ids);
    this.ids = ids;
  }
}
