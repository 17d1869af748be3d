import { checkReport, reportLines } from "@lbl/reports";
import { luhnModN } from "@lbl/schemes";
import { describe, expect, it } from "vitest";
import { json, lbl } from "./memory-io.js";

describe("scheme: operands", () => {
  it.each<[string, number]>([
    ["equivalent scheme:isbn10 isbn10.fa", 0],
    ["subset scheme:luhn:16 scheme:luhn", 0],
    ["member scheme:bech32 qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", 0],
    ["member scheme:bech32m qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4", 1],
    ["member scheme:luhn 1x", 1],
    ["maximal scheme:luhn:3 --detects sub:1 --within re:[0-9]{3}", 0],
    ["check scheme:crc32:268 --detects sub:5 --alphabet ascii", 0],
    ["check scheme:bech32m --detects rel:.*(ε/q)p", 0],
    ["convert scheme:crc32:100", 3],
  ])("%s exits with %i", async (command, status) => expect((await lbl(command)).status).toBe(status));

  it.each<[string, RegExp]>([
    ["check scheme:lunh:16 --detects sub:1", /did you mean luhn/],
    ["check scheme:ean13:12 --detects sub:1", /a length of 13/],
    ["check scheme:crc32:8 --detects sub:1 --alphabet [ab]", /needs the symbol "0"/],
    ["check re:a --detects scheme:luhn", /this is a language\n/],
    ["check scheme:luhn --detects sub:1 --share", /must be finite/],
    ["check scheme:luhn:4 --corrects sub:1 --share", /needs a question of "detects"/],
    ["schemes isbn10 --compare 12", /a length of 10/],
    ["schemes luhn --last-lengths", /luhn is none/],
    ["schemes luhn", /--compare LENGTH or --last-lengths/],
  ])("%s is refused", async (command, message) => {
    const { status, stderr } = await lbl(command);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  it("measures a checksum without its automaton", async () => {
    expect((await json("distance scheme:crc32:2974 --metric hamming")).distance).toBe(5);
  });

  it("says that one length detects a lost symbol by itself", async () => {
    expect((await lbl("check scheme:bech32:39 --detects del:1")).stderr).toContain("by the length alone");
  });
});

describe("--share", () => {
  it("adds exact counts to each question of detection", async () => {
    const { results } = await json("check re:AA|AC|GG --detects sub:1 --is prefix --share");
    expect(results).toMatchObject([{ share: { undetected: "2", total: "12" } }, { holds: true }]);
    expect(results[1]).not.toHaveProperty("share");
  });

  it("keeps the verdict when the count runs out of budget", async () => {
    const { results, status } = await json("check scheme:luhn:12 --detects edit:2 --share --max-states 50k");
    expect([status, results]).toMatchObject([1, [{ holds: false, shareUndecided: "states" }]]);
  });

  it("is one call of the library, for a text or a scheme", async () => {
    for (const input of ["scheme:luhn:4", luhnModN({ length: 4 })]) {
      const report = await checkReport(input, { questions: ["detects swap:1"], share: true });
      expect(reportLines(report).at(-1)).toContain("undetected: 60 of 2,700 errors (2.22%)");
    }
  });

  it("is refused for entries that stand for many words", async () => {
    const options = { questions: ["detects sub:1"], share: true, labels: "iupac" };
    await expect(checkReport("ANN\nCGT\n", options)).rejects.toThrow(/stand for many/);
  });
});

describe("schemes", () => {
  it("lists the catalogue", async () => {
    expect((await lbl("schemes")).stdout).toMatch(/^scheme:crc:0xPOLY\[:LENGTH\] +Any CRC/m);
  });

  it("compares schemes", async () => {
    expect(await json("schemes luhn --compare 2 --channel swap:1")).toMatchObject({
      rows: [{ scheme: "luhn", cells: [{ holds: true, share: { undetected: "0", total: "9" } }] }],
    });
  });

  it("finds last lengths until no data is left", async () => {
    expect(await json("schemes crc:0x11021 --last-lengths")).toMatchObject({
      lastLengths: [null, 32_751, 32_751, 0].map((lastLength) => ({ lastLength })),
    });
  });
});
