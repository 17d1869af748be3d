import { gzipSync } from "node:zlib";
import { expect } from "vitest";
import { RELEASED_LINKS } from "../test/released-links.js";
import { test } from "./harness.js";
import type { Playground } from "./playground.js";

const shows = (app: Playground, text: string) => expect.poll(() => app.editor.textContent()).toContain(text);
const work = (app: Playground) => app.control("group", "Your work").locator("code").allTextContents();

test("typed text outlasts a reload, the gallery, an edit of an example, and Back", async ({ visit }) => {
  const app = await visit("#example=substitutions");
  await app.paste("re:mine");
  await app.page.keyboard.type("s");
  await app.page.reload();
  await shows(app, "re:mines");

  await app.control("link", /^Words without 011/).click();
  await shows(app, "(01?)*");
  await app.paste("re:other");
  expect(await work(app)).toEqual(["re:other", "re:mines"]);
  await app.page.evaluate(() => history.back());
  await shows(app, "re:mines");
  await app.control("button", /^re:other/).click();
  expect(await app.status()).toBe("Minimal automaton: 6 states, 5 edges");

  await app.control("button", "Forget re:other").click();
  await app.page.goto("about:blank");
  await app.page.goto(app.home);
  await shows(app, "re:mines");
  expect(await work(app)).toEqual(["re:mines"]);
});

test("files that are dropped anywhere are kept side by side, and outlast a reload", async ({ visit }) => {
  const app = await visit("#example=octet");
  await app.drop({ "first.csv.gz": gzipSync("name,barcode\nliver,AAAA\nkidney,AAAT\n") });
  await expect.poll(() => app.results.textContent()).toContain("liver");
  await app.drop({ "second.txt": "cart\ncard\n" });
  await expect.poll(() => work(app)).toEqual(["second.txt", "first.csv.gz"]);
  await app.page.reload();
  await shows(app, "cartcard");
  await app.control("button", /^first.csv.gz/).click();
  await expect.poll(() => app.results.textContent()).toContain("liver");

  await app.drop({ "good.txt": "AAAA\nCCCC\n", "bad.txt": "AAAA\nAAAT\n" });
  await app.page.getByText("one of the 2 files alone").waitFor();
  await app.results.getByText("good.txt: 2 words").waitFor();
  await app.control("button", /^bad.txt/).click();
  await app.results.getByText("bad.txt: 2 words").waitFor();
});

test("two tabs that show one piece of work do not overwrite each other", async ({ visit }) => {
  const app = await visit("#example=octet");
  await app.paste("/a/");
  const other = await app.anotherTab();
  await other.paste("/b/");
  await expect.poll(() => work(app)).toEqual(["/b/"]);
  await app.page.bringToFront();
  await app.paste("/c/");
  await expect.poll(() => work(other)).toEqual(["/c/", "/b/"]);
});

test("links of release 1.0.0 open", async ({ open }) => {
  const app = await open(RELEASED_LINKS.list);
  expect(await app.finding("is prefix")).toContain("Fails");
  for (const [link, text] of [
    [RELEASED_LINKS.sheet, "heron"],
    [RELEASED_LINKS.table, "Fails"],
    [RELEASED_LINKS.paper, "Derivative transducer: 2 states, 3 edges"],
    [RELEASED_LINKS.minimal, "Minimal automaton: 3 states, 7 edges"],
  ]) {
    await app.follow(link);
    expect(await app.results.textContent()).toContain(text);
  }
});
