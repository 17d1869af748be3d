import { Budget } from "@lbl/core";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { auditReport, checkReport, reportLines, selectReport } from "../src/index.js";

const sheetOf = (settings, header, ...rows) =>
  ["[Header]", "FileFormatVersion,2", "[BCLConvert_Settings]", ...settings, "[BCLConvert_Data]", header, ...rows].join(
    "\n",
  );

/** Every read of three cycles. */
const READS = [..."ACGT"].flatMap((a) => [..."ACGT"].flatMap((b) => [..."ACGT"].map((c) => a + b + c)));

const matches = (read, index, allowed) => [...index].filter((base, i) => base !== read[i]).length <= allowed;

/** The pairs of samples, as lines, of which both claim some read. Under `either`, a read of one index is enough. */
function claimedTwice(samples, isEither, allowedOf) {
  const pairs = new Set<string>();
  const record = (claimants) =>
    claimants.forEach((a, i) => claimants.slice(i + 1).forEach((b) => pairs.add(`${a.line},${b.line}`)));
  const claiming = (among, read, field) =>
    among.filter((each) => matches(read, each.indexes[field], allowedOf(each, field)));
  for (const first of READS) {
    const inFirst = claiming(samples, first, 0);
    if (isEither) for (const field of [0, 1]) record(claiming(samples, first, field));
    else if (inFirst.length > 1) for (const second of READS) record(claiming(inFirst, second, 1));
  }
  return [...pairs].sort();
}

const index = fc.constantFrom(...READS);
const own = fc.option(fc.nat(2), { nil: undefined, freq: 2 });
const runs = fc.record({
  rows: fc.array(
    fc.record({ lane: fc.constantFrom("1", "2"), indexes: fc.tuple(index, index), own: fc.tuple(own, own) }),
    { minLength: 1, maxLength: 7 },
  ),
  setting: fc.tuple(fc.nat(1), fc.nat(1)),
  hasColumns: fc.boolean(),
  eitherLane: fc.constantFrom("1", "3"),
  skipped: fc.constantFrom("", "G", "TT"),
});

describe("against every read that the sequencer could give", () => {
  it("each lane has its verdict, its pairs, a read that both claim, and the largest safe setting", async () => {
    const property = fc.asyncProperty(runs, async ({ rows, setting, hasColumns, eitherLane, skipped }) => {
      const settings = [
        `OverrideCycles,Y9;I3${skipped && `N${skipped.length}`};I3;Y9`,
        `BarcodeMismatchesIndex1,${setting[0]}`,
        `BarcodeMismatchesIndex2,${setting[1]}`,
        `IndependentIndexCollisionCheck,${eitherLane}`,
      ];
      const header = `Lane,Sample_ID,Index,Index2${hasColumns ? ",BarcodeMismatchesIndex1,BarcodeMismatchesIndex2" : ""}`;
      const cells = ({ lane, indexes, own }, i) =>
        [
          lane,
          `s${i}`,
          indexes[0] + (i % 2 ? skipped : "A".repeat(skipped.length)),
          indexes[1],
          ...(hasColumns ? own : []),
        ].join();
      const report = await checkReport(sheetOf(settings, header, ...rows.map(cells)), { all: true });
      const samples = rows.map((row, i) => ({ ...row, line: i + 10 }));
      const allowedOf = (sample, field) => (hasColumns ? sample.own[field] : undefined) ?? setting[field];
      const pairsIn = (lane, allowed) =>
        claimedTwice(
          samples.filter((each) => each.lane === lane),
          lane === eitherLane,
          allowed,
        );
      const expectLargest = (lanes, lines) => {
        const isSafe = (values) => lanes.every((lane) => pairsIn(lane, (_, field) => values[field]).length === 0);
        if (lines === null) return expect(isSafe([0, 0])).toBe(false);
        const [a, b] = lines.map((line, i) => Number(line.replace(`BarcodeMismatchesIndex${i + 1},`, "")));
        expect([isSafe([a, b]), a < 2 && isSafe([a + 1, b]), b < 2 && isSafe([a, b + 1])]).toEqual([
          true,
          false,
          false,
        ]);
      };

      const { lanes = [], safeSetting } = report.sheet ?? {};
      const { violations = [] } = report.results[0];
      expect(lanes.map(({ lane }) => lane).sort()).toEqual([...new Set(rows.map(({ lane }) => lane))].sort());
      for (const { lane, holds, collisions, truncated, safeSetting: laneSetting } of lanes) {
        const expected = pairsIn(lane, allowedOf);
        const listed = violations.filter(({ group }) => group === lane);
        expect(listed.map(({ lines = [] }) => lines.toSorted().join()).sort()).toEqual(expected);
        expect([holds, collisions.length, truncated]).toEqual([
          expected.length === 0,
          Math.min(10, expected.length),
          expected.length > 10,
        ]);
        for (const { lines = [], received, field } of [...collisions, ...listed]) {
          const reads = String(received).split("+");
          expect(reads).toHaveLength(field ? 1 : 2);
          for (const sample of lines.map((line) => samples[line - 10])) {
            const claims = (read, i) =>
              matches(read, sample.indexes[field ? field - 1 : i], allowedOf(sample, field ? field - 1 : i));
            expect(reads.every(claims)).toBe(true);
          }
        }
        expectLargest([lane], laneSetting);
      }
      expectLargest(
        lanes.map(({ lane }) => lane),
        safeSetting,
      );
      expect(report.holds).toBe(lanes.every(({ holds }) => holds));
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

describe("the report on a run", () => {
  const dual = "Lane,Sample_ID,Index,Index2";

  it("names the samples, the read and the setting in the sheet's own words", async () => {
    const text = "[Settings]\nBarcodeMismatches,2\n[Data]\nSample_ID,index\na,AAAAAAAA\nb,AAAACCCC\n";
    expect(reportLines(await checkReport(text)).slice(3, 5)).toEqual([
      "FAILS  The run (2 samples): 1 pair collides; the largest safe setting is BarcodeMismatches,1",
      "       line 5 (a) and line 6 (b) would both claim the read AAAACCAA",
    ]);
  });

  it("folds no rows, and finds no safe setting for indexes that the cut makes equal", async () => {
    for (const b of ["ACGTACGT", "ACGTACGTCC"]) {
      const { holds, sheet } = await checkReport(`[Data]\nSample_ID,index\na,ACGTACGT\nb,${b}\n`, { unique: true });
      expect([holds, sheet?.safeSetting]).toEqual([false, null]);
    }
  });

  it("compares an index among the samples that have it, where either index counts", async () => {
    const rows = ["1,a,AAAAAAAA,CCCCCCCC", "1,b,GGGGGGGG,CCCCCCCC", "1,c,TTTTTTTT,na"];
    expect((await checkReport(sheetOf([], dual, ...rows))).holds).toBe(true);
    const { results, sheet } = await checkReport(sheetOf(["IndependentIndexCollisionCheck,1"], dual, ...rows));
    expect(results[0].witness).toMatchObject({ names: ["a", "b"], field: 2 });
    expect(sheet?.rules).toContainEqual({ text: expect.stringContaining("share exactly"), isConfirmed: false });
  });

  it("is undecided, never safe, if it is stopped", async () => {
    const budget = new Budget({ signal: { aborted: true } });
    const attempt = () => ({ stoppedBy: "time" as const });
    const text = sheetOf([], dual, "1,a,AAAAAAAA,CCCCCCCC", "1,b,GGGGGGGG,TTTTTTTT");
    const { holds, results, sheet } = await checkReport(text, { attempt });
    expect([holds, results[0].undecided, sheet?.safeSetting]).toEqual([null, "time", undefined]);
    expect(
      await checkReport(text, { budget }).then(
        (report) => report.holds,
        () => null,
      ),
    ).toBe(null);
  });

  it("says when a property or a rule replaces the sheet's own", async () => {
    const text = sheetOf(
      ["BarcodeMismatchesIndex2,0", "IndependentIndexCollisionCheck,1"],
      dual,
      "1,a,AAAA,CCCC",
      "1,b,GGGG,TTTT",
    );
    const notices = async (options) => (await checkReport(text, options)).notices.map(({ reason }) => reason).join();
    expect(await notices({ questions: ["corrects sub:1"] })).toContain(
      "in place of the sheet's BarcodeMismatchesIndex2,0 on line 4",
    );
    expect(await notices({ questions: ["corrects sub:1+sub:0"] })).not.toContain("in place of");
    expect(await notices({ collide: "both" })).toContain("although the sheet counts either");
  });

  it("cuts from the other end, unless the sheet chose the cycles", async () => {
    const rows = ["Sample_ID,Index", "a,ACGTAC", "b,GGACGTAC"] as const;
    expect((await checkReport(sheetOf([], ...rows))).holds).toBe(true);
    expect((await checkReport(sheetOf([], ...rows), { cut: "end" })).holds).toBe(false);
    const { notices } = await checkReport(
      sheetOf(["Index1Cycles,4"], ...rows).replace("BCLConvert_Settings", "Reads"),
      { cut: "end" },
    );
    expect(notices.map(({ reason }) => reason).join()).toContain("the cut is not applied");
  });
});

it("an audit warns of dark cycles, by their numbers in the read, and still holds", async () => {
  const text = sheetOf(["OverrideCycles,Y9;I3;N1I3;Y9"], "Sample_ID,Index,Index2", "a,GAT,ACGA", "b,GCG,TCGT");
  const { holds, sections, notices } = await auditReport(text);
  const warnings = sections.map(({ colourBalance = [] }) =>
    colourBalance.map(({ cycle, warning }) => `${cycle} ${warning}`),
  );
  expect(warnings).toEqual([
    ["1 dark in every sample", "2 undefined", "3 only one channel has a signal"],
    ["2 dark in every sample if the index is read on the other strand", "3 dark in every sample", "4 undefined"],
  ]);
  expect([holds, notices.filter(({ reason }) => reason.includes("dark")).length]).toEqual([true, 2]);
});

it("asks whether a run demultiplexes only of columns that hold bases", async () => {
  const text = sheetOf([], "Sample_ID,Index,Inline", "liver,ACGTAC,TTGGCC", "kidney,ACGTAC,TTGGCA");
  for (const report of [checkReport, selectReport]) {
    await expect(report(text, { columns: ["Sample_ID", "Index"] })).rejects.toThrow("Sample_ID holds no indexes");
  }
  expect((await checkReport(text, { columns: ["Index", "Inline"] })).holds).toBe(false);
  expect((await checkReport(text, { columns: ["Sample_ID"], questions: ["is prefix"] })).holds).toBe(true);
});
