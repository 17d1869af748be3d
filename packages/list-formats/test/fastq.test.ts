import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { read, wordsOf } from "./read.js";

const READS = "@r1 first\nacgt\n+\n@+II\n@r2\nAC\nGTT\n+r2\n+I\n@II\n@r3\n\n+\n\n@r4\nTT\n+\n,;";

it("reads one word for each record, plain or gzipped", async () => {
  for (const input of [READS, gzipSync(READS.replaceAll("\n", "\r\n"))]) {
    expect(await read(input)).toMatchObject({
      format: "fastq",
      words: ["ACGT", "ACGTT", "", "TT"],
      names: ["r1 first", "r2", "r3", "r4"],
      lines: [1, 5, 11, 15],
    });
  }
  expect(await wordsOf(READS, { take: 2 })).toEqual(["AC", "AC", "", "TT"]);
});

it.each([
  ["@b\nAC", /^f:5: .*"@b" is cut short/],
  ["@b\nAC\n+\nI", /^f:5: .*cut short/],
  ["@b\nAC\n+\nIII", /^f:5: .*one quality for each/],
  ["@b\nAC\n@c\nAC\n+\nII", /^f:7:1: "@" does not belong/],
  ["b\nAC\n+\nII", /^f:5: expected a FASTQ header/],
])("refuses the record %j", async (record, message) => {
  await expect(wordsOf(`@a\nACGT\n+\nIIII\n${record}`)).rejects.toThrow(message);
});
