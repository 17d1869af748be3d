import { checkReport, reportLines } from "@lbl/reports";
import { expect, it } from "vitest";

it("asks a list that is cut whether its words still differ", async () => {
  const words = "card\ncart\ntea";
  expect(await checkReport(words, { take: 3 })).toMatchObject({ holds: false, results: [] });
  const report = await checkReport(words, { take: 4 });
  expect([report.holds, reportLines(report).at(-1)]).toEqual([true, "holds  no duplicates"]);
  await expect(checkReport(words, { take: 3, unique: true })).rejects.toThrow(/name a property/);
});
