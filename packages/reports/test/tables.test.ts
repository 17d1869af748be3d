import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  auditReport,
  checkReport,
  distanceReport,
  forEachCollision,
  nearestNeighbours,
  readSubject,
  reportCsv,
  reportJson,
  reportLines,
  type PairReport,
} from "../src/index.js";

const hamming = (u, v) => (u.length === v.length ? [...u].filter((symbol, i) => symbol !== v[i]).length : Infinity);
const linesOf = (pairs) => pairs.map(({ lines }) => lines.toSorted((a, b) => a - b));

const word = fc.string({ unit: fc.constantFrom("A", "C"), minLength: 3, maxLength: 4 });
const tables = fc
  .record({
    rows: fc.array(fc.record({ pool: fc.constantFrom("p", "q"), words: fc.tuple(word, word) }), {
      minLength: 1,
      maxLength: 12,
    }),
    fields: fc.constantFrom(1, 2),
    errors: fc.tuple(fc.nat(2), fc.nat(2)),
    cut: fc.constantFrom(undefined, "start" as const, "end" as const),
    collide: fc.constantFrom("both" as const, "either" as const),
    unique: fc.boolean(),
  })
  .map(({ rows, fields, errors, ...options }) => {
    const text = ["id,pool,x,y", ...rows.map(({ pool, words }, i) => `s${i},${pool},${words.join()}`)].join("\n");
    const written = rows.map(({ pool, words }, i) => ({ line: i + 2, pool, words: words.slice(0, fields) }));
    const cut = (each, pool, field) => {
      const length = Math.min(...written.filter((row) => row.pool === pool).map((row) => row.words[field].length));
      return options.cut === "start" ? each.slice(0, length) : options.cut === "end" ? each.slice(-length) : each;
    };
    const key = ({ pool, words }) => pool + words.join();
    const entries = written
      .filter((row) => !options.unique || written.find((other) => key(other) === key(row)) === row)
      .map((row) => ({ ...row, words: row.words.map((each, field) => cut(each, row.pool, field)) }));
    const pairs = entries.flatMap((a, i) =>
      entries
        .slice(i + 1)
        .filter((b) => a.pool === b.pool)
        .map((b) => ({
          pool: a.pool,
          lines: [a.line, b.line],
          apart: a.words.map((each, field) => hamming(each, b.words[field])),
        })),
    );
    const pools = [...new Set(rows.map(({ pool }) => pool))];
    const reading = { ...options, columns: ["x", "y"].slice(0, fields), groupBy: "pool", header: true };
    return {
      text,
      reading,
      errors: errors.slice(0, fields),
      pairs: pools.flatMap((pool) => pairs.filter((pair) => pair.pool === pool)),
    };
  });

describe("against a comparison of all pairs of entries", () => {
  it("check gives the verdict, the count and the pairs in the file's order", async () => {
    const limits = fc.constantFrom(0, 2, 100, Infinity);
    await fc.assert(
      fc.asyncProperty(tables, limits, async ({ text, reading, errors, pairs }, limit) => {
        const quantifier = reading.collide === "both" ? "every" : "some";
        const expected = linesOf(pairs.filter(({ apart }) => apart[quantifier]((d, field) => d <= errors[field])));
        const questions = [`detects ${errors.map((count) => `sub:${count}`).join("+")}`];
        const plain = await checkReport(text, { ...reading, questions });
        expect(plain.holds).toBe(expected.length === 0);
        if (!plain.holds) expect(expected).toContainEqual(linesOf([plain.results[0].witness])[0]);

        const [{ pairs: count, violations }] = (await checkReport(text, { ...reading, questions, limit })).results;
        expect(count).toBe(expected.length);
        if (limit === Infinity) expect(linesOf(violations).sort()).toEqual(expected.toSorted());
        else expect(linesOf(violations)).toEqual(expected.slice(0, limit));

        const {
          subject,
          questions: [question],
        } = await readSubject(text, { ...reading, questions });
        const visited: { lines: number[] }[] = [];
        for (const part of subject.listParts ?? []) {
          forEachCollision(
            part,
            question,
            (...both) => void visited.push({ lines: both.map((i) => part.originOf(i).line) }),
          );
        }
        expect(linesOf(visited).sort()).toEqual(expected.toSorted());
      }),
      { numRuns: 250 },
    );
  });

  it("distance gives the least, and audit never promises more", async () => {
    await fc.assert(
      fc.asyncProperty(tables, async ({ text, reading, pairs }) => {
        const distances = pairs.map(({ apart }) => (reading.collide === "both" ? Math.max : Math.min)(...apart));
        const least = Math.min(...distances);
        const expected = least === Infinity ? null : least;
        const closest = expected === null ? [] : linesOf(pairs.filter((_, i) => distances[i] === least));
        expect((await distanceReport(text, { ...reading, metric: "hamming" })).distance).toBe(expected);
        const all = await distanceReport(text, { ...reading, metric: "hamming", all: true });
        expect([all.distance, all.pairs, linesOf(all.violations)]).toEqual([expected, closest.length, closest]);
        const { sections } = await auditReport(text, reading);
        const audited = Math.min(...sections.map(({ distances: [{ distance }] }) => distance ?? Infinity));
        expect(audited).toBeLessThanOrEqual(least);
        expect(audited === 0).toBe(least === 0);
      }),
      { numRuns: 100 },
    );
  });
});

describe("two entries with one word", () => {
  const table = "id,tag\na,AAAA\nb,AAAA\nc,AAAC\n";
  const columns = ["tag"];

  it.each(["is prefix", "is uniquely-decodable", "detects rel:A/C", "corrects sub:0"])("break %s", async (question) => {
    const report = await checkReport(table, { columns, questions: [question] });
    expect(report.results[0].holds).toBe(false);
    expect(reportLines(report).slice(-2).join()).toMatch(/line 2 \(a\).*line 3 \(b\)/);
  });

  it("are each paired with a third in CSV", async () => {
    const { rows } = reportCsv(await checkReport(table, { columns, questions: ["detects sub:1"], all: true }));
    expect(rows.map((row) => `${row.split(",")[0]} ${row.match(/\b[abc]\b/g)}`)).toEqual([
      "duplicate a,b",
      "detects sub:1 a,b",
      "detects sub:1 a,c",
      "detects sub:1 b,c",
    ]);
  });

  it("are counted without being visited", async () => {
    const many = `id,tag\n${"a,AAAA\nb,AAAC\n".repeat(20_000)}`;
    const { results } = await checkReport(many, { columns, questions: ["detects sub:1"], limit: 3 });
    expect([results[0].pairs, linesOf(results[0].violations)]).toEqual([
      799_980_000,
      [
        [2, 3],
        [2, 4],
        [2, 5],
      ],
    ]);
  });

  it("pair with each other's images, and their own, under an involution", async () => {
    const options = { columns, questions: ["detects sub:0"], theta: "dna", all: true };
    const pairsIn = async (text) => linesOf((await checkReport(text, options)).results[0].violations);
    expect(await pairsIn("id,tag\na,ACGT\nb,ACGT\n")).toEqual([
      [2, 2],
      [2, 3],
      [3, 3],
    ]);
    expect(await pairsIn("id,tag\na,AAC\nb,AAC\nc,GTT\n")).toEqual([
      [2, 4],
      [3, 4],
    ]);
  });

  it("are nearest neighbours at 0", async () => {
    const { subject } = await readSubject(table, { columns });
    expect(nearestNeighbours(subject, "hamming").histogram).toEqual([
      { distance: 0, count: 1 },
      { distance: 1, count: 2 },
    ]);
  });

  it("are one entry in a plain list, unless different lines were shortened to them", async () => {
    const repeated = await distanceReport("AAAA\nAAAA\nAACC\n");
    expect([repeated.distance, repeated.notices[0].reason]).toEqual([2, expect.stringContaining("taken once")]);
    expect((await distanceReport("AAAAC\nAAAAG\nAACCC\n", { take: 4 })).distance).toBe(0);
    expect((await distanceReport("AAAAC\nAAAA\nAACC\n", { cut: "start", unique: true })).distance).toBe(0);
  });
});

describe("a report", () => {
  it("is plain data, and only grows while it is made", async () => {
    const texts: string[] = [];
    const verdicts: (boolean | null)[] = [];
    const onUpdate = (report) => void (texts.push(reportLines(report).join("\n")), verdicts.push(report.holds));
    const report = await checkReport("re:a+b", { questions: ["is prefix", "corrects sub:1"], onUpdate });
    expect(verdicts).toEqual([null, null, true]);
    for (const text of texts) expect(reportLines(structuredClone(report)).join("\n").startsWith(text)).toBe(true);
    expect(reportJson(report)).toMatchObject({ holds: true, alphabet: "[ab]" });
  });

  it("hands pairs over as they are found, until it is told to stop", async () => {
    const pairs: PairReport[] = [];
    const onPair = (_, pair) => pairs.push(pair) === 2;
    const { results } = await checkReport("AA\nAC\nAG\nAT\n", {
      questions: ["detects sub:1"],
      limit: Infinity,
      onPair,
    });
    expect([pairs.length, results[0].violations]).toEqual([2, []]);
  });

  it("offers the cut for bases of unequal length under substitutions only", async () => {
    const offers = async (text, question) =>
      (await checkReport(text, { questions: [question] })).notices.flatMap(({ remedies }) =>
        remedies.map(({ option }) => option),
      );
    expect(await offers("ACGTAC\nACGTACGG\n", "corrects sub:1")).toEqual(["cut"]);
    expect(await offers("ACGTAC\nACGTACGG\n", "corrects edit:1")).toEqual([]);
    expect(await offers("cart\nbrand\n", "corrects sub:1")).toEqual([]);
  });

  it.each([
    [{}, /no sample sheet/],
    [{ questions: ["sub:1"] }, /a question is like/],
    [{ questions: "is prefix" }, /an array/],
    [{ questions: ["corrects sub:1+sub:0"] }, /2 channels, but the words have 1 field/],
    [{ questions: ["is prefix"], cut: "middle" }, /start, end/],
    [{ questions: ["is prefix"], theta: "dna" }, /detects/],
    [{ questions: ["is prefix"], limit: -1 }, /whole number/],
  ])("is refused for %j", async (options: object, message) => {
    await expect(checkReport("AC\nGT\n", options)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringMatching(message),
    });
  });
});
