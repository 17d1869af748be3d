import { expect } from "vitest";
import { test } from "./harness.js";

test("a set is built under its filters, with its bound and its download", async ({ open }) => {
  const app = await open();
  await app.page.getByText("All examples").click();
  await app.control("link", "Barcodes for a plate").click();
  await expect.poll(() => app.status()).toBe("Built 96 words");
  await app.control("textbox", "Motifs to avoid").fill("GGC, TT");
  const words = (await app.download("TXT")).trim().split("\n");
  expect(words).toHaveLength(96);
  expect(words.filter((word) => /GGC|TT|(.)\1\1/.test(word) || word.match(/[GC]/g).length !== 4)).toEqual([]);
  const differences = (a, b) => [...a].filter((base, place) => base !== b[place]).length;
  expect(words.every((a, index) => words.slice(0, index).every((b) => differences(a, b) >= 3))).toBe(true);

  await app.follow("#example=hamming-code");
  expect(await app.results.textContent()).toMatch(/Built 16 words.*No such set is larger/);
  await app.control("textbox", "Length").fill("");
  await app.status();
  expect(await app.results.getByRole("alert").textContent()).toContain("“Length” sets their length");
});

test("check digits are compared, with a witness for each miss", async ({ open }) => {
  const app = await open("#example=decimal-schemes");
  expect(await app.status()).toBe("4 schemes at length 10");
  const [single, swap] = await app.control("row", /^luhn/).getByRole("cell").all();
  expect(await single.locator("code").count()).toBe(0);
  expect(await swap.textContent()).toContain("2.22%");
  expect((await swap.locator("mark").allTextContents()).sort()).toEqual(["09", "90"]);
  expect(await app.download("CSV")).toMatch(/^luhn\S*,swap:1,\d+,\d+,\d{10},\d{10}$/m);
});

test("two patterns are compared, and an error is marked in its own editor", async ({ open }) => {
  const app = await open("#example=octet");
  expect(await app.finding("equivalent")).toContain('Only the second matches this string: "00"');
  expect(await app.finding("first within second")).toContain("Holds");
  const second = app.control("textbox", "Second pattern");
  await app.paste("/a+/");
  await app.paste("/a/", second);
  expect(await app.status()).toBe("The patterns are equivalent");
  await app.control("radio", "Whole string").check();
  expect(await app.finding("equivalent")).toContain('Only the first matches this string: "aa"');
  await app.paste("/(a)\\1/", second);
  await app.status();
  expect(await second.locator(".cm-lintRange-error").textContent()).toBe("\\");
});
