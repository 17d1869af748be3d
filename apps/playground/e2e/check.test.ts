import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { usePlayground } from "./harness.js";

const open = usePlayground();

test("it opens on colliding barcodes, with a witness, an audit and a histogram", async () => {
  const app = await open();
  expect(await app.status()).toBe("1 failed, 1 passed");
  expect(await app.finding("corrects sub:1")).toMatch(/Fails.*line 3 · birch/);
  expect(await app.results.locator("mark").allTextContents()).toEqual(["AT", "GC"]);
  expect(await app.control("row", /^hamming/).textContent()).toContain("Detects 1, corrects 0");
  expect(await app.control("img", /^Distances/).getAttribute("aria-label")).toContain("4 words at 2");
  await app.control("combobox", "Metric").selectOption("indel");
  await expect.poll(() => app.control("img", /^Distances/).textContent()).toContain("indel distance");
});

test("the gallery shows Luhn's blind spot, an ambiguous passphrase and a sample sheet", async () => {
  const app = await open();
  await app.control("link", /Luhn/).click();
  await expect.poll(() => app.finding("detects swap:1")).toContain("Fails");
  expect((await app.results.locator("mark").allTextContents()).sort()).toEqual(["09", "90"]);
  await app.control("link", /passphrase/).click();
  await expect.poll(() => app.finding("is uniquely-decodable")).toContain("sunline 9flowerline 4");
  await app.control("link", /sample sheet/).click();
  await expect.poll(() => app.finding("corrects sub:1")).toMatch(/Lane 2: .*heron/);
});

test("a pasted table asks for its column, and then shows its repeats", async () => {
  const app = await open();
  await app.paste("id,left,right\na,ACGT,TTTT\nb,ACGT,GGGG\n");
  expect(await app.status()).toBe("Stopped by an error");
  expect(await app.results.innerText()).toContain('2 "left", 3 "right"');
  expect(await app.results.getByRole("article").count()).toBe(0);
  await app.control("textbox", "Columns").fill("left");
  expect(await app.finding("no repeats")).toContain("line 2 · a, line 3 · b");
  await app.control("textbox", "Columns").fill("right");
  expect(await app.status()).toBe("2 passed");
});

test("an expression is checked against chosen classes and channels", async () => {
  const app = await open();
  await app.paste("re:a*b");
  await app.control("button", "Remove question 2").click();
  await app.control("checkbox", "prefix").check();
  await app.control("button", "Add a channel").click();
  await app.page.keyboard.type("del:1");
  expect(await app.finding("is prefix")).toContain("Holds");
  expect(await app.finding("detects del:1")).toContain("“ab” can turn into “b”");
  expect(await app.status()).toBe("1 failed, 2 passed");
});

test("a dropped file replaces the text", async () => {
  const app = await open();
  const dataTransfer = await app.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["cart\r\ncard\r\n"], "words.txt"));
    return transfer;
  });
  await app.editor.dispatchEvent("drop", { dataTransfer });
  await expect.poll(() => app.editor.textContent()).toBe("cartcard");
  expect(await app.finding("detects sub:1")).toContain("Fails");
});

test("a compressed file is attached, and cannot be shared", async () => {
  const app = await open();
  const [chooser] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.control("button", "Open a file").click(),
  ]);
  await chooser.setFiles({
    name: "codes.csv.gz",
    mimeType: "application/gzip",
    buffer: gzipSync('name,barcode\n"a, b",AAAA\nc,AAAT\n'),
  });
  await expect.poll(() => app.finding("detects sub:1")).toContain("line 2 · a, b");
  await app.control("button", "Share").click();
  await app.page.getByText("a link cannot hold an attached file").waitFor();
  await app.control("button", "Remove").click();
  await app.results.getByText("Paste or drop a word list").waitFor();
});

test("the histogram, the report and the pairs can be downloaded", async () => {
  const app = await open();
  expect(await app.download("SVG")).toMatch(/^<svg xmlns=.*<rect/);
  expect(JSON.parse(await app.download("JSON")).verdicts[1].pairs.total).toBe(2);
  expect(await app.download("CSV")).toMatch(/^corrects sub:1,fails,2,,CTGATCAG,\d+,birch,CTGTTCAC,\d+,maple,/m);
});

test("markup and hidden characters in a list stay text", async () => {
  const app = await open("#example=passphrase");
  await app.control("combobox", "Format").selectOption("list");
  await app.paste("<b>x</b>\n<b>x</b>\u202e&amp;\n");
  expect(await app.finding("is prefix")).toContain("“<b>x</b>\\u{202E}&amp;” starts with “<b>x</b>”");
  expect(await app.page.locator("b").count()).toBe(0);
});
