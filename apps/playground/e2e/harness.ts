import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { preview, type PreviewServer } from "vite";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

const APP = join(import.meta.dirname, "..");

/** The built page as a file. */
export const FILE_ADDRESS = pathToFileURL(join(APP, "dist/index.html")).href;

function chromiumPath(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = folders
    .flatMap((folder) => [join(folder, "chromium"), join(folder, "chromium-browser")])
    .find(existsSync);
  if (path === undefined) throw new Error("The browser tests need chromium on PATH: apt-get install chromium");
  return path;
}

/** The playground in one tab, as a user sees it. */
export class Playground {
  constructor(readonly page: Page) {}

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

  /** Replaces the text of an editor, as pasting does. */
  async paste(text: string, editor = this.editor) {
    await editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await editor.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** The text of a verdict or a test, once the work has ended. */
  async finding(name: string) {
    await this.status();
    return this.control("article", name).textContent();
  }

  /** The text of the file behind a download button, once the work has ended. */
  async download(kind: "SVG" | "JSON" | "CSV") {
    await this.status();
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.control("button", new RegExp(`as ${kind}$`)).click(),
    ]);
    expect(file.suggestedFilename()).toMatch(`.${kind.toLowerCase()}`);
    return readFileSync(await file.path(), "utf8");
  }
}

/**
 * Serves the built app on the loopback address for one test file, and gives a way to open it.
 * A test fails if its page logs an error, or asks for anything but the app's own files.
 */
export function usePlayground(): (address?: string, options?: BrowserContextOptions) => Promise<Playground> {
  let server: PreviewServer;
  let browser: Browser;
  beforeAll(async () => {
    server = await preview({ root: APP, preview: { host: "127.0.0.1", port: 0 }, logLevel: "silent" });
    const args = ["--disable-background-networking"];
    // Chromium's sandbox refuses to start as root.
    browser = await chromium.launch({
      executablePath: chromiumPath(),
      args,
      chromiumSandbox: process.getuid?.() !== 0,
    });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  return async (address = "", options = {}) => {
    const url = new URL(address, server.resolvedUrls.local[0]);
    const home = new URL(".", url).href;
    const context = await browser.newContext(options);
    const faults: string[] = [];
    context.on("request", (request) => {
      const isOwn =
        request.url().startsWith(home) && /^(index\.html|assets\/[\w.-]+)?(#|$)/.test(request.url().slice(home.length));
      if (!isOwn && !/^(blob|data):/.test(request.url())) faults.push(`request for ${request.url()}`);
    });
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const playground = new Playground(await context.newPage());
    await playground.page.goto(url.href);
    await playground.status();
    return playground;
  };
}
