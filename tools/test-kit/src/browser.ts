import fs from "node:fs";
import path from "node:path";
import type { BrowserContextOptions, Page } from "playwright-core";
import { onTestFinished } from "vitest";

/** Chromium must not call home while it is tested. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Opens a blank page in a new, English Chromium, which is closed when the test ends. For `*.browser.test.ts`. */
export async function openPage(options: BrowserContextOptions = {}): Promise<Page> {
  // Playwright is slow to load, and most users of this kit need no browser.
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM || findChromium(), args: FLAGS });
  onTestFinished(() => browser.close());
  return browser.newPage({ locale: "en-US", ...options });
}

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (!found) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to the path of its program.");
  return found;
}
