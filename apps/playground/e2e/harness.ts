import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { preview, type PreviewServer } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launch, type BrowserName } from "./browsers.js";

const APP = join(import.meta.dirname, "..");
const DOWNLOADS = mkdtempSync(join(tmpdir(), "lbl-downloads-"));
const VIEWPORT = { width: 1280, height: 720 };

/** The built page as a file. */
export const FILE_ADDRESS = pathToFileURL(join(APP, "dist/index.html")).href;

/** The browser of this run. */
export const BROWSER = process.env.TESTED_BROWSER as BrowserName;

/** The playground in one tab, as a user sees it. */
export class Playground {
  constructor(
    readonly page: Page,
    /** The page's address, without a fragment. */
    readonly home: string,
  ) {}

  get results() {
    return this.page.getByRole("region", { name: "Results" });
  }

  get editor() {
    return this.page.locator(".cm-content:visible").first();
  }

  control(role: Parameters<Page["getByRole"]>[0], name: string | RegExp) {
    return this.page.getByRole(role, { name, exact: true });
  }

  /** Waits until the work has ended, and gives the status line. */
  async status() {
    await this.results.and(this.page.locator('[data-state]:not([data-state="working"])')).waitFor();
    return this.results.getByRole("status", { includeHidden: true }).textContent();
  }

  /** Opens an example or a link in this page, and waits for its results. */
  async follow(fragment: string) {
    // The page writes the history's state once it has loaded what the fragment holds.
    await this.page.evaluate((hash) => void (location.hash = hash), fragment);
    await expect.poll(() => this.page.evaluate(() => history.state)).not.toBeNull();
    await this.status();
  }

  /** The playground in a second tab of the same browser. */
  async anotherTab() {
    const other = new Playground(await this.page.context().newPage(), this.home);
    await other.page.goto(this.home);
    await other.status();
    return other;
  }

  /** Replaces the text of an editor, as pasting does. */
  async paste(text: string, editor = this.editor) {
    await editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await editor.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      // Firefox's ClipboardEvent drops the data that a script gives it.
      element.dispatchEvent(Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }));
    }, text);
  }

  /** Drops a file on the page's heading, which is outside every view. */
  async drop(name: string, content: string | Uint8Array) {
    const bytes = Array.from(Buffer.from(content));
    await this.page.locator("h1").evaluate(
      (element, file) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(file.bytes)], file.name));
        element.dispatchEvent(Object.assign(new Event("drop", { bubbles: true, cancelable: true }), { dataTransfer }));
      },
      { name, bytes },
    );
  }

  /** What axe finds wrong with the page, once the work has ended: each rule that is broken, and where. */
  async axe() {
    await this.status();
    if (await this.page.evaluate(() => !("axe" in window))) await this.page.evaluate(`${axe.source};0`);
    const { violations } = await this.page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  }

  /** The text of a verdict or a test, once the work has ended. */
  async finding(name: string) {
    await this.status();
    return this.control("article", name).textContent();
  }

  /** The text of the file behind a download button, once the work has ended. */
  async download(kind: "SVG" | "JSON" | "CSV" | "TXT") {
    await this.status();
    const { name, text } = await this.saved(() => this.control("button", new RegExp(`as ${kind}$`)).click());
    expect(name).toMatch(`.${kind.toLowerCase()}`);
    return text;
  }

  /** The file that an action makes the browser save. */
  async saved(action: () => Promise<unknown>) {
    if (BROWSER === "chromium") {
      const [file] = await Promise.all([this.page.waitForEvent("download"), action()]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
    }
    // Firefox announces no download of a blob. It keeps an empty file under the name until all of it is written.
    const isWhole = (name: string) =>
      !name.endsWith(".part") && statSync(join(DOWNLOADS, name), { throwIfNoEntry: false })?.size > 0;
    await action();
    await expect.poll(() => readdirSync(DOWNLOADS).filter(isWhole)).toHaveLength(1);
    const name = readdirSync(DOWNLOADS).find(isWhole);
    const text = readFileSync(join(DOWNLOADS, name), "utf8");
    rmSync(join(DOWNLOADS, name));
    return { name, text };
  }
}

/** Deletes the saved work, and makes the next reload open `address`. It runs in the page. */
async function startOver(address: string) {
  const opening = indexedDB.open("lbl-playground");
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const clearing = opening.result.transaction("drafts", "readwrite").objectStore("drafts").clear();
  await new Promise((resolve) => (clearing.transaction.oncomplete = resolve));
  history.replaceState(null, "", address);
}

/**
 * Serves the built app on the loopback address for one test file, and gives a way to open it.
 * A test fails if its page logs an error, or asks for anything but the app's own files.
 * A new window is slow, so tests share one, emptied of saved work. One that gives `options` gets a window of its own.
 */
export function usePlayground(): (address?: string, options?: BrowserContextOptions) => Promise<Playground> {
  let server: PreviewServer;
  let browser: Browser;
  let idle: Page | undefined;
  const faults: string[] = [];
  beforeAll(async () => {
    server = await preview({ root: APP, preview: { host: "127.0.0.1", port: 0 }, logLevel: "silent" });
    browser = await launch(BROWSER, DOWNLOADS);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(DOWNLOADS, { recursive: true, force: true });
  });

  const newPage = async (url: URL, options?: BrowserContextOptions) => {
    const home = new URL(".", url).href;
    const context = await browser.newContext({ viewport: VIEWPORT, ...options });
    context.on("request", (request) => {
      const isOwn =
        request.url().startsWith(home) && /^(index\.html|assets\/[\w.-]+)?(#|$)/.test(request.url().slice(home.length));
      if (!isOwn && !/^(blob|data):/.test(request.url())) faults.push(`request for ${request.url()}`);
    });
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const page = await context.newPage();
    await page.goto(url.href);
    return page;
  };
  const reusedPage = async (page: Page, url: URL) => {
    idle = undefined;
    await page.setViewportSize(VIEWPORT);
    await page.evaluate(startOver, url.href);
    await page.reload();
    return page;
  };

  return async (address = "", options) => {
    const url = new URL(address, server.resolvedUrls.local[0]);
    const page = await (idle && !options ? reusedPage(idle, url) : newPage(url, options));
    onTestFinished(async ({ task }) => {
      if (idle || options || task.result.state === "fail" || page.context().pages().length > 1)
        await page.context().close();
      else idle = page;
      expect(faults.splice(0)).toEqual([]);
    });
    const playground = new Playground(page, url.href.split("#")[0]);
    await playground.status();
    return playground;
  };
}
