import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, firefox, type Browser } from "playwright-core";

const PROGRAMS = { chromium: ["chromium", "chromium-browser"], firefox: ["firefox-esr", "firefox"] };

/** The browsers that the page is tested in. */
export type BrowserName = keyof typeof PROGRAMS;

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
    const firefoxUserPrefs = { "network.dns.disabled": true, "network.proxy.type": 0 };
    return firefox.launch({ executablePath, downloadsPath, channel: "moz-firefox", firefoxUserPrefs });
  }
  // Chromium's sandbox refuses to start as root.
  const chromiumSandbox = process.getuid?.() !== 0;
  return chromium.launch({ executablePath, downloadsPath, args: ["--disable-background-networking"], chromiumSandbox });
}
