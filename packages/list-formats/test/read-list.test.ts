import { Budget, BudgetError } from "@lbl/core";
import { ChoiceError, readList } from "@lbl/list-formats";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { textsOf } from "./read.js";

const FILES = [
  "tea\ngin\nrum",
  "# drinks\n  tea\n\ngin\nrüm\n",
  "barcode\nACGT\nTTGA\nGGCA",
  "Title\n11\ttea\n12\tgin\n13\trum",
  'Menu\n\nnote;word\n"a\nb";tea\nc;gin\n;\n"d\n";rum',
  ">a\nAC\nGT\n>b\nAA\n>c\nCC\nC",
  "@a\nAC\n+\n@I\n@b\nGG\n+\nII\n@c\nTT\n+\nII",
  '{\n  "1": "tea",\n  "1": "gin",\n  "2": "rum"\n}',
  "tags = ['tea', 'gin', 'rum',]",
  "[one]\na:ACGTAC\nb:TTGACC\n[two]\nc:GGCATT",
  "[Header]\nx,1\n[Data]\nLane,Sample_ID,index\n1,a,ACGT\n#1,z,ACGT\n1+2,b,TTGA\n2,c,GGCA\n[Reads]\n151",
  "-----BEGIN PGP SIGNED MESSAGE-----\nHash: x\n\ntea\n- -gin\nrum\n-----BEGIN PGP SIGNATURE-----\n-----END PGP SIGNATURE-----",
];

describe("textWith", () => {
  it.each(FILES)("writes any two entries of %j so that they read back", async (text) => {
    const list = await readList(text);
    const words = textsOf(list.fields[0]);
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray([0, 1, 2], { minLength: 2 }), async (entries) => {
        const again = await readList(list.textWith(entries));
        const sorted = entries.toSorted();
        expect(textsOf(again.fields[0])).toEqual(sorted.map((entry) => words[entry]));
        expect(sorted.map((_, entry) => again.nameOf(entry))).toEqual(sorted.map(list.nameOf));
      }),
      { numRuns: 12 },
    );
  });

  it("keeps everything else, and what take cut off", async () => {
    expect((await readList(FILES[10])).textWith([1])).toBe(
      FILES[10].replace("1,a,ACGT\n", "").replace("2,c,GGCA\n", "") + "\n",
    );
    expect((await readList("tea\ngin", { take: 1 })).textWith([1])).toBe("gin\n");
  });

  it("refuses a number that is no entry", async () => {
    const list = await readList("tea");
    expect(() => list.textWith([1])).toThrow(/no entry 1/);
  });
});

it("gives a table's headings, and the cells of each entry", async () => {
  const { table } = await readList("id,word,weight\n1,tea,5\n2,,6\n3,gin,7");
  expect(table).toMatchObject({ headings: ["id", "word", "weight"], wordColumns: [2] });
  expect(table?.cellsOf("Weight")).toEqual(["5", "7"]);
  expect(() => table?.cellsOf("mass")).toThrow(/no column "mass"/);
});

it("offers the columns when it cannot choose", async () => {
  const error = await readList("a,b\nx,y").catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(ChoiceError);
  expect(error).toMatchObject({
    option: "columns",
    choices: [
      { value: 1, label: "a" },
      { value: 2, label: "b" },
    ],
  });
});

it.each([
  [["tea"], {}, /but got Array/],
  [undefined, {}, /but got Undefined/],
  ["tea", { columns: "word" }, /columns needs an array/],
  ["tea", { from: "att" }, /"att" is unknown/],
])("refuses %j with %j", async (input, options, message) => {
  await expect(readList(input as string, options as object)).rejects.toThrow(message);
});

it.each(FILES)("stops reading %j when its budget says so", async (text) => {
  await expect(readList(text, { budget: new Budget({ signal: { aborted: true } }) })).rejects.toThrow(BudgetError);
});

it("refuses a run of marks that would take long to normalise", async () => {
  const word = (marks: number) => `a\nb${"\u0301\u0316".repeat(marks).slice(0, marks)}`;
  expect((await readList(word(255))).fields[0].lengthOf(1)).toBe(256);
  await expect(readList(word(256))).rejects.toThrow(/^line 2: .*255 combining marks.*normalize: "none"/);
  expect((await readList(word(256), { normalize: "none" })).fields[0].lengthOf(1)).toBe(257);
});
