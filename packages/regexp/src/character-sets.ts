// Which characters does `[\p{L}--[a-z]]` match under the flags `iv`? The running engine is asked, so its Unicode tables
// and its case folding apply. The syntax only tells where the answer can change: at the characters that are named, at
// the edges of properties, and at cased letters. One character is tried between each two such places.
import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import { InputError, symbolsOf, type Budget, type SymbolSet } from "@lbl/core";

/** The flags that decide what one character of a pattern matches. */
export interface CharacterFlags {
  readonly ignoreCase: boolean;
  readonly dotAll: boolean;
}

/** A part of a pattern that matches one character, or under the flag `v` one of some strings. */
export type Atom = AST.CharacterClass | AST.ExpressionCharacterClass | AST.CharacterSet;

/** What an atom matches. */
export interface AtomMeaning {
  readonly characters: SymbolSet;
  /** Strings of any other length, each as the characters allowed at each of its places. */
  readonly strings: readonly (readonly SymbolSet[])[];
}

const CODE_POINT_END: number = 0x110000;
/** No letter with case lies past the first two planes. */
const CASED_END: number = 0x20000;
/** Where `\d`, `\w` and `.` change. */
const ESCAPE_EDGES: readonly number[] = [
  0x0a, 0x0b, 0x0d, 0x0e, 0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b, 0x2028, 0x202a,
];
/** The only letters that fold to ASCII ones: the long s and the kelvin sign. */
const FOLDED_TO_ASCII: readonly number[] = [0x17f, 0x212a];
/** No other white space exists outside ASCII and Latin-1 than in these ranges. */
const SPACE_RANGES: readonly number[] = [
  9, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x2000, 0x2060, 0x3000, 0x3001, 0xfeff, 0xff00,
];
/** The properties of strings whose members can be found by trying short candidates. */
const LISTABLE: RegExp = /^(?:Basic_Emoji|Emoji_Keycap_Sequence|RGI_Emoji_(?:Flag|Modifier)_Sequence)$/;

/** The code points of a range that lies wholly below U+10000 or wholly above. */
function textOfRange(from: number, to: number): string {
  if (from < 0x10000) return Array.from({ length: to - from }, (_, at) => String.fromCharCode(from + at)).join("");
  const units = new DataView(new ArrayBuffer(4 * (to - from)));
  for (let code = from; code < to; code++) {
    units.setUint16(4 * (code - from), 0xd7c0 + (code >> 10), true);
    units.setUint16(4 * (code - from) + 2, 0xdc00 + (code & 0x3ff), true);
  }
  return new TextDecoder("utf-16le").decode(units);
}

/** The character sets of one pattern. A character is a code point under `u` and `v`, and otherwise a code unit. */
export class CharacterSets {
  /** Every character. */
  readonly all: SymbolSet;
  private readonly known: Map<string, SymbolSet> = new Map();
  private readonly texts: Map<number, string> = new Map();

  constructor(
    private readonly mode: "" | "u" | "v",
    private readonly budget: Budget,
  ) {
    this.all = [0, mode === "" ? 0x10000 : CODE_POINT_END];
  }

  /** What a literal character matches. */
  ofCharacter(value: number, flags: CharacterFlags): SymbolSet {
    if (!flags.ignoreCase) return [value, value + 1];
    const hex = value.toString(16);
    return this.ask(this.mode === "" ? `\\u${hex.padStart(4, "0")}` : `\\u{${hex}}`, flags, () => [value, value + 1]);
  }

  /** The characters that `\b` takes for parts of words. */
  wordCharacters(flags: CharacterFlags): SymbolSet {
    return this.ask("\\w", flags, () => [...ESCAPE_EDGES]);
  }

  /** What a class, an escape such as `\d` or the dot matches. */
  ofAtom(atom: Atom, flags: CharacterFlags): AtomMeaning {
    const characters = this.ask(atom.raw, flags, () => this.edgesOf(atom));
    const candidates = this.mode === "v" ? this.stringsNamedIn(atom) : [];
    if (candidates.length === 0) return { characters, strings: [] };
    const whole = this.wholeMatcher(atom.raw, flags);
    const strings = candidates.filter((codes) => whole.test(String.fromCodePoint(...codes)));
    return { characters, strings: strings.map((codes) => codes.map((code) => this.ofCharacter(code, flags))) };
  }

  private wholeMatcher(source: string, { ignoreCase, dotAll }: CharacterFlags): RegExp {
    try {
      return new RegExp(`^(?:${source})$`, this.mode + (ignoreCase ? "i" : "") + (dotAll ? "s" : ""));
    } catch {
      throw new InputError(`this JavaScript engine does not know ${source}`);
    }
  }

  private ask(source: string, flags: CharacterFlags, edgesOfSource: () => number[]): SymbolSet {
    return this.remembered(`${flags.ignoreCase} ${flags.dotAll} ${source}`, () => {
      const matcher = this.wholeMatcher(source, flags);
      const named = edgesOfSource();
      const end = this.all[1];
      const edges = new Set([0, ...named, ...(flags.ignoreCase ? this.casedEdges(named) : [])]);
      const set: number[] = [];
      this.budget.step(edges.size);
      for (const edge of Int32Array.from(edges).sort()) {
        if (edge < end && matcher.test(String.fromCodePoint(edge)) !== (set.length % 2 === 1)) set.push(edge);
      }
      return set.length % 2 === 1 ? [...set, end] : set;
    });
  }

  private remembered(key: string, find: () => SymbolSet): SymbolSet {
    const set = this.known.get(key) ?? find();
    this.known.set(key, set);
    return set;
  }

  private casedEdges(named: readonly number[]): number[] {
    const isAscii = named.every((edge) => edge <= 0x80 || edge === 0x2028 || edge === 0x202a);
    const cased = isAscii ? [0x41, 0x7b] : this.scan("[\\p{CWCM}\\p{CWCF}]", CASED_END);
    return [...symbolsOf(cased), ...FOLDED_TO_ASCII].flatMap((letter) => [letter, letter + 1]);
  }

  private edgesOf(atom: Atom): number[] {
    const edges: (readonly number[])[] = [];
    visitRegExpAST(atom, {
      onCharacterEnter: ({ value }) => void edges.push([value, value + 1]),
      onCharacterSetEnter: (set) => {
        if (set.kind === "property") edges.push(this.scan(set.strings ? "\\p{Emoji_Presentation}" : set.raw));
        if (set.kind === "property" && set.strings) edges.push(this.scan("\\p{Regional_Indicator}"));
        if (set.kind !== "property") edges.push(set.kind === "space" ? this.spaces() : ESCAPE_EDGES);
      },
    });
    return edges.flat();
  }

  private spaces(): SymbolSet {
    const isSpace = (code: number): boolean => /\s/.test(String.fromCharCode(code));
    return this.remembered("spaces", () =>
      [...symbolsOf(SPACE_RANGES)].flatMap((code) => [code, code + 1]).filter((at) => isSpace(at) !== isSpace(at - 1)),
    );
  }

  /** The runs of code points that a class matches, without regard to case. Runs may touch. */
  private scan(source: string, end: number = CODE_POINT_END): SymbolSet {
    return this.remembered(`scan ${source}`, () => {
      this.wholeMatcher(this.mode === "" ? "" : source, { ignoreCase: false, dotAll: false });
      // The halves of surrogate pairs are kept apart, or the last high one would join the first low one.
      const starts = [0, 0xdc00, 0x10000, CASED_END, CODE_POINT_END];
      return starts.flatMap((from, index) => {
        if (from >= end) return [];
        const text = this.texts.get(from) ?? textOfRange(from, starts[index + 1]);
        this.texts.set(from, text);
        this.budget.step(text.length);
        const width = from < 0x10000 ? 1 : 2;
        return [...text.matchAll(new RegExp(`${source}{1,2048}`, "gu"))].flatMap(({ 0: run, index: at }) => [
          from + at / width,
          from + (at + run.length) / width,
        ]);
      });
    });
  }

  /** Strings of other lengths than one that an atom may match. */
  private stringsNamedIn(atom: Atom): number[][] {
    const strings: number[][] = [];
    let hasEmoji = false;
    visitRegExpAST(atom, {
      onStringAlternativeEnter: ({ elements }) => void strings.push(elements.map(({ value }) => value)),
      onCharacterSetEnter(set: AST.CharacterSet): void {
        if (set.kind !== "property" || !set.strings) return;
        if (!LISTABLE.test(set.key)) throw new InputError(`JavaScript has no way to list the strings of ${set.raw}`);
        hasEmoji = true;
      },
    });
    return [...strings.filter(({ length }) => length !== 1), ...(hasEmoji ? this.shortEmoji() : [])];
  }

  private shortEmoji(): number[][] {
    const [emoji, tones, letters] = ["Emoji", "Emoji_Modifier", "Regional_Indicator"].map((property) => [
      ...symbolsOf(this.scan(`\\p{${property}}`)),
    ]);
    const endings = [[0xfe0f], [0xfe0f, 0x20e3], ...tones.map((tone) => [tone])];
    const flags = letters.flatMap((first) => letters.map((second) => [first, second]));
    return [...emoji.flatMap((first) => endings.map((ending) => [first, ...ending])), ...flags];
  }
}
