import { Alphabet } from "@lbl/core";
import { listOver } from "@lbl/formats";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readAsciiList } from "../src/ascii-list.js";
import { readLines } from "../src/plain-list.js";
import { Reading, type Entries } from "../src/reading.js";
import { withLineFeeds } from "../../core/src/text/lines.js";
import { read, readAsList, textsOf, wordsOf } from "./read.js";

it("reads ASCII by the fast path as by the general one", () => {
  const padding = fc.constantFrom("", "", " ", "\t ");
  const line = fc.tuple(padding, fc.stringMatching(/^[!-~]{0,13}$/), padding, fc.constantFrom("\n", "\r\n", "\r"));
  const summary = ({ fields: [list], placeOf }: Entries) => ({
    symbols: list.alphabet.symbols,
    entries: textsOf(list).map((word, entry) => [word, placeOf(entry, 0, word.length - 1)]),
  });
  fc.assert(
    fc.property(fc.array(line), fc.boolean(), fc.constantFrom(undefined, 1, 3, 6), (lines, isEnded, take) => {
      const text = lines
        .flat()
        .join("")
        .slice(0, isEnded ? undefined : -1);
      const reading = new Reading({ take }, true);
      const fast = readAsciiList(Buffer.from(text), reading);
      expect(fast && summary(fast)).toEqual(summary(readLines(withLineFeeds(text), reading)));
    }),
  );
});

it("leaves the fast path for any other byte, wherever it stands in a word", () => {
  for (const byte of [0, 0x1f, 0x20, 0x7f, 0x80, 0xa0, 0xff]) {
    for (let at = 1; at < 9; at++) {
      const bytes = Buffer.from("!~!~!~!~!~").fill(byte, at, at + 1);
      expect(readAsciiList(bytes, new Reading({}, true))).toBeUndefined();
    }
  }
});

it("keeps repeats, the order and the lines", async () => {
  expect(await read(" b\n\na \nb")).toMatchObject({
    format: "list",
    words: ["b", "a", "b"],
    lines: [1, 3, 4],
    notices: "",
  });
});

it("reads alphabets of any width", async () => {
  const words = Array.from({ length: 70_000 }, (_, index) => `a${String.fromCodePoint(0x30000 + index)}`);
  expect(await wordsOf(words.join("\n"))).toEqual(words);
});

it.each(["a", "é"])("reads a word of a million times %s", async (symbol) => {
  expect((await readAsList(Buffer.from(symbol.repeat(1_000_000)))).fields[0].lengthOf(0)).toBe(1_000_000);
});

describe("spelling", () => {
  it("normalises before it takes", async () => {
    expect(await wordsOf("e\u0301te\n😀😁😂", { take: 2 })).toEqual(["ét", "😀😁"]);
    expect(await wordsOf("é\ne\u0301", { normalize: "nfd" })).toEqual(["e\u0301", "e\u0301"]);
    expect(await wordsOf("é\ne\u0301", { normalize: "none" })).toEqual(["é", "e\u0301"]);
  });

  it("folds words down and DNA up, unless told which way", async () => {
    expect(await wordsOf("Straße\nSTRASSE\nΟΣ\nοσα", { ignoreCase: true })).toEqual([
      "strasse",
      "strasse",
      "οσ",
      "οσα",
    ]);
    expect(await wordsOf("acgt\nACGt", { ignoreCase: true })).toEqual(["ACGT", "ACGT"]);
    expect(await wordsOf("acgt\nACGt", { ignoreCase: "lower" })).toEqual(["acgt", "acgt"]);
  });

  it("splits named symbols", async () => {
    expect(await wordsOf("do  re\n10 __proto__ mi", { separator: " ", take: 2 })).toEqual([
      ["do", "re"],
      ["10", "__proto__"],
    ]);
    expect(await wordsOf("do, re\nmi,fa", { separator: "," })).toEqual([
      ["do", "re"],
      ["mi", "fa"],
    ]);
    expect(await wordsOf("11\tx\n12\ty", { separator: "\\t" })).toEqual([
      ["11", "x"],
      ["12", "y"],
    ]);
    await expect(wordsOf("a-b\na--b", { separator: "-" })).rejects.toThrow(/^f:2: a symbol is missing/);
  });

  it("spells other words as it spelt the entries", async () => {
    expect((await readAsList("Do-Re", { separator: "-", ignoreCase: true })).spell("MI-E\u0301")).toEqual(["mi", "é"]);
    expect((await readAsList(">x\nACGT")).spell("acg")).toBe("ACG");
  });
});

describe("comments", () => {
  it("skips leading comments, with a notice", async () => {
    const list = await read("# one\n#\n\n# two\n#\n#x\n# late");
    expect(list).toMatchObject({ words: ["#", "#x", "# late"], lines: [5, 6, 7] });
    expect(list.notices).toMatch(/^f:1: skipped as a comment.*lines 1, 2, 4\)/);
  });

  it("reads # alone as a word", async () => {
    expect(await read("# \n##\na")).toMatchObject({ words: ["#", "##", "a"], notices: "" });
  });
});

describe("doubtful lists", () => {
  it.each([
    ["ice cream\ntea", /^f:1:4: .*--separator/],
    ["tea\na,b\nrum", /^f:2:2: .*--column/],
    ['"tea"\ngin\nrum', /^f:1:1: .*--column/],
    ["tea\ng\u200bin", /^f:2:2: .*U\+200B/],
    ["ACGT\nACgT", /^f:2:3: .*--ignore-case/],
    ["word\ntea", /^f:1: .*--header/],
    ["Tag\nACGT\nTTGA", /^f:1: .*--header/],
  ])("keeps every line of %j, with a notice", async (text, notice) => {
    const list = await read(text);
    expect(list.words).toEqual(text.split("\n"));
    expect(list.notices).toMatch(notice);
  });

  it.each([
    "@ann\n@dfa\n@bo",
    ">\n>=\n<",
    "[CLS]\n[Data]\n[SEP]",
    "[1]\n[2]",
    "[\n]\n{",
    "{a}\n{b}",
    "0\n00\n1",
    ",\n;\n.",
    "[]\n{}",
  ])("reads %j as words", async (text) => {
    expect(await wordsOf(text)).toEqual(text.split("\n"));
  });

  it.each(["tea\ngin\tdry\nrum", "a,b\nc,d", ">a\n>b\nc", ">=\nin\n<=", '["a"]\n["b"]', "@DFA\n@ann\n@bo\n?"])(
    "refuses %j unless told that it is a list",
    async (text) => {
      await expect(wordsOf(text)).rejects.toThrow(/--from list/);
      expect(await read(text, { from: "list" })).toMatchObject({ words: text.split("\n"), notices: "" });
    },
  );

  it("takes a usual heading above DNA for a heading", async () => {
    const list = await read("\nBarcode\nACGT\nTTGA");
    expect(list).toMatchObject({
      words: ["ACGT", "TTGA"],
      lines: [3, 4],
      notices: expect.stringMatching(/^f:2: .*--no-header/),
    });
    expect(await wordsOf("Barcode\nACGT", { header: false })).toEqual(["Barcode", "ACGT"]);
    expect(await read("Drink\ntea", { header: true })).toMatchObject({ words: ["tea"], notices: "" });
    expect((await read("Drink\ntea", { source: "f.csv" })).notices).toMatch(/--header/);
  });

  it.each(["", " \n\n", "# nothing\n", "[]"])("refuses %j as empty", async (text) => {
    await expect(wordsOf(text)).rejects.toThrow(/no words/);
  });
});

it.each(["ab\ncde", "ab\ncdé", '["ab","cde"]', "word,n\nab,1\ncde,2"])("limits the words of %j", async (text) => {
  expect(await wordsOf(text, { maxWords: 2, maxWordLength: 3 })).toHaveLength(2);
  await expect(wordsOf(text, { maxWords: 1 })).rejects.toMatchObject({ option: "maxWords", limit: 1 });
  await expect(wordsOf(text, { maxWordLength: 2 })).rejects.toMatchObject({ option: "maxWordLength", limit: 2 });
});

describe("listOver", () => {
  it.each([
    ["ACGT\n\n  ACNT", {}, "f:3:5"],
    ["11\tACGT\n12\tACNT", {}, "f:2:6"],
    [">a\nAC\n>b\nAC\nG N", {}, "f:5:3"],
    ['["AC",\n "GN"]', {}, "f:2:4"],
    ["id,word\n1,ACGT\n2,ACNT", {}, "f:3:2"],
    ["A--C--N", { separator: "--" }, "f:1:7"],
  ])("places a foreign symbol in %j", async (text, options, place) => {
    const list = await readAsList(text, options);
    expect(() => listOver(list, Alphabet.of("ACGT"))).toThrow(
      `${place}: the symbol "N" is not in the alphabet {A, C, G, T}`,
    );
  });

  it("renumbers named symbols, in the groups too", async () => {
    const list = await readAsList("g,w\n1,re mi\n2,mi", { columns: ["w"], groupBy: "g", separator: " " });
    const alphabet = Alphabet.of(["do", "mi", "re"]);
    const { fields, groups } = listOver(list, alphabet);
    expect(fields[0].word(0)).toEqual(alphabet.encode(["re", "mi"]));
    expect(groups[1].fields[0].word(0)).toEqual(alphabet.encode(["mi"]));
  });
});
