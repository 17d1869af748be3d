import { expect, test } from "vitest";
import { EXAMPLES } from "../src/state/examples.js";
import { checked } from "./run.js";

function opened(id, changes = {}) {
  return checked({ ...EXAMPLES.find((example) => example.id === id).scene.settings, ...changes });
}

test.each([
  ["barcodes", ["holds", "fails"]],
  ["passphrase", ["fails", "fails"]],
  ["sample-sheet", ["fails"]],
  ["identifiers", ["holds", "fails"]],
])("%s gives %j", async (id, statuses) => {
  expect((await opened(id)).verdicts.map(({ status }) => status)).toEqual(statuses);
});

test("Luhn misses only the swap of 0 and 9", async () => {
  const { verdicts } = await opened("luhn");
  expect(verdicts[0].status).toBe("holds");
  const marked = verdicts[1].witness.alignment[0].filter(({ kind }) => kind !== "same");
  expect(marked.map(({ first }) => first).sort()).toEqual(["0", "9"]);
});
