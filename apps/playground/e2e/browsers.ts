import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox, type Browser } from "playwright-core";

const PROGRAMS = { chromium: ["chromium", "chromium-browser"], firefox: ["firefox-esr", "firefox"] };

/** The browsers that the page is tested in. */
export type BrowserName = keyof typeof PROGRAMS;

/** The browser of this run. */
export const BROWSER = process.env.TESTED_BROWSER as BrowserName;

/** Where a browser is on `PATH`, if it is. */
export function pathOf(name: BrowserName): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => PROGRAMS[name].map((program) => join(folder, program))).find(existsSync);
}

/** Starts the system's own browser, with its background connections off. */
export function launch(name: BrowserName, downloadsPath: string): Promise<Browser> {
  const executablePath = pathOf(name);
  if (executablePath === undefined) throw new Error(`The browser tests need ${name} on PATH: apt-get install ${name}`);
  if (name === "firefox") {
    // This channel drives an unpatched Firefox, through WebDriver BiDi.
    const firefoxUserPrefs = {
      "network.dns.disabled": true,
      "network.proxy.type": 0,
      // The panel would take the keyboard from the page.
      "browser.download.alwaysOpenPanel": false,
      "browser.download.panel.shown": true,
      // Spare processes and animations only cost time here.
      "dom.ipc.processPrelaunch.enabled": false,
      "ui.prefersReducedMotion": 1,
      "layout.frame_rate": 30,
    };
    return firefox.launch({ executablePath, downloadsPath, channel: "moz-firefox", firefoxUserPrefs });
  }
  // Chromium's sandbox refuses to start as root.
  const chromiumSandbox = process.getuid?.() !== 0;
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-gpu"];
  return chromium.launch({ executablePath, downloadsPath, args, chromiumSandbox });
}
