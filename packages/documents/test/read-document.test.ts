import { LblError } from "@lbl/core";
import { DOCUMENT_FORMATS, readDocument, writeMachine, type ReadOptions } from "@lbl/formats";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { read, textsOf } from "../../list-formats/test/read.js";

describe("machines", () => {
  it.each([
    ["fado", "# ends in b\r\n@NFA 1 * 0\r\n0 a 0\r\n0 b 1"],
    ["grail", "(START) |- 0\n0 a 1\n1 -| (FINAL)"],
    ["att", "0\t1\ta\ta\n1"],
  ])("recognises %s, in any encoding and with list options", async (format, text) => {
    const bytes = gzipSync(Buffer.from(`\ufeff${text}`, "utf16le"));
    expect(await readDocument(bytes, { ignoreCase: true })).toMatchObject({ format, notices: [] });
  });

  it("tells a machine in JSON from a list", async () => {
    const machine = await readDocument("a b*", { from: "fado-regex" });
    const json = machine.kind === "automaton" ? writeMachine(machine.automaton, "json") : "";
    for (const from of [undefined, "json"] as const) {
      expect((await readDocument(json, { from })).kind).toBe("automaton");
      expect((await readDocument('{"version": "a"}', { from })).kind).toBe("list");
    }
  });

  it("says how rows of numbers were read", async () => {
    const text = "0 1 2 2\n1";
    expect((await readDocument(text)).notices[0]).toMatch(/read as a machine.*from: "list"/);
    expect((await readDocument(text, { source: "m.att", separator: " " })).format).toBe("att");
    expect(await read(text, { separator: " " })).toMatchObject({
      words: ["0122", "1"],
      notices: expect.stringMatching(/--from att/),
    });
  });
});

it.each([
  [{ take: 0 }, /take/],
  [{ separator: "" }, /separator/],
  [{ delimiter: ",," }, /delimiter/],
  [{ maxWords: NaN }, /maxWords/],
  [{ normalize: "nfkc" }, /normalize/],
  [{ from: "xml" }, /format "xml" is unknown/],
])("refuses the option %j", async (options, message) => {
  await expect(readDocument("a", options as ReadOptions)).rejects.toThrow(message);
});

describe("any input gives a sound document or one of our errors", () => {
  const samples = [
    "# note\ntea\ngin\n",
    "-----BEGIN PGP SIGNED MESSAGE-----\nHash: x\n\n11\ta\n12\tb\n-----BEGIN PGP SIGNATURE-----\n-----END PGP SIGNATURE-----",
    'Title\n\nlane;index;word\n1;AC;"a;b"\n2;GT;c\n',
    ">a\nAC\nGT\n>b\nAA\n",
    '{"a": "x\\n", "b": "y"}',
    "[Header]\nIndex1Cycles,3\n[Data],\nLane,Sample_ID,index,index2\n1,a,ACGT,TT\n1+2,b,ACN,\n[Reads]",
    "[Settings]\nOverrideCycles,Y9;N1I3;I2\nBarcodeMismatches,1\n[Data]\nSample_ID,index,OverrideCycles\na,ACGT-TT,\nb,NAC,I1:I*",
    "[SETTINGS]\nI1Mask,I1:Y2N*,1\n[SAMPLES]\nSampleName,Index1,Lane\na,ACGT,1+2\nb,TTGA,",
    "[one]\na:ACGTAC+TTGG\nb:GGCCAA+CCAA\n[two]\nc:ACGTAC+TTGG",
    "ACGTAC-1\nGGCCAA-2\n",
    "p1 ACGTAC TTGGCC\np2 GGCCAA CCAATT\n",
    "@a\nACGT\n+\nIIII\n@b\nAC\n+\n@I\n",
    "const tags = [\n  'a', // b\n  `c`,\n];",
  ];
  const piece = fc.oneof(
    fc.constantFrom(
      ..."\n\r\t ,;\"\\#>[]{}:@-+*'^1AN\0é",
      "\ud800",
      "\ufeff",
      "sep=",
      "[Data]",
      "index",
      "# ",
      '""',
      "😀",
    ),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { maxLength: 4 });
  const damaged = fc
    .tuple(fc.constantFrom(...samples), edits)
    .map(([sample, changes]) =>
      changes.reduce(
        (text, [at, count, insert]) =>
          text.slice(0, at % (text.length + 1)) + insert + text.slice((at % (text.length + 1)) + count),
        sample,
      ),
    );
  const gzipped = fc
    .tuple(damaged, fc.nat(60), fc.nat(255))
    .map(([text, at, byte]) => Uint8Array.from(gzipSync(text), (old, index) => (index === at ? byte : old)));
  const rarely = <T>(...values: T[]) =>
    fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));
  const options = fc.record({
    from: rarely(...DOCUMENT_FORMATS),
    source: rarely("f.csv"),
    encoding: rarely("latin1", "utf-16be", "shift_jis"),
    columns: rarely<(string | number)[]>(["word"], [1], [2, "index"], [0], [""]),
    groupBy: rarely<ReadOptions["groupBy"]>("lane", 1, [1, 2]),
    header: rarely(true, false),
    delimiter: rarely(" ", "\t", "😀"),
    separator: rarely(" ", ",", "A"),
    ignoreCase: rarely(true),
    take: rarely(1),
  });

  it.each([
    ["damaged files", damaged, 3000],
    ["scraps", fc.array(piece).map((pieces) => pieces.join("")), 2000],
    ["bytes", fc.oneof(fc.uint8Array(), gzipped), 300],
  ])("%s", async (_, inputs: fc.Arbitrary<string | Uint8Array>, numRuns) => {
    await fc.assert(
      fc.asyncProperty(inputs, options, async (input, chosen) => {
        const document = await readDocument(input, chosen).catch((error: unknown) => {
          if (!(error instanceof LblError)) throw error;
        });
        if (document?.kind !== "list") return;
        const { fields, groups } = document;
        const grouped = new Set(
          groups.flatMap((group) => textsOf(group.fields[0]).map((_, index) => group.entryOf(index))),
        );
        expect(grouped.size).toBe(fields[0].length);
        expect(
          fields.every(
            (list) => list.length === grouped.size && list.symbols.every((symbol) => list.alphabet.has(symbol)),
          ),
        ).toBe(true);
        expect([...grouped].every((entry) => document.lineOf(entry) >= 1)).toBe(true);
        expect(document.textWith(grouped).length).toBeGreaterThanOrEqual(document.textWith([0]).length);
      }),
      { numRuns },
    );
  });
});

describe("look-alikes", () => {
  it("takes FASTQ for no machine", async () => {
    expect(await read("@r1\nACGT\n+\nIIII\n")).toMatchObject({ format: "fastq", words: ["ACGT"] });
  });

  it("has no doubt where an option settles it", async () => {
    expect((await readDocument("0 1 1\n1\n", { symbols: "<eps> 0\na 1\n" })).notices).toEqual([]);
    expect((await read("1,2,3\n1,2\n5,7", { separator: "," })).notices).toBe("");
  });
});
