import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** A save is several events. They count as one until this long has passed without another. */
const QUIET_MS = 5;
/** A file that is empty or gone may be in the middle of a save, so it gets longer. */
const MID_SAVE_MS = 100;
/** Changes that never stop do not hold a run back for longer than this. */
const MAX_WAIT_MS = 1000;

/** Collects the entries that change, at any time, and hands them out in batches. */
export class ChangeQueue {
  readonly #entries = new Set<string>();
  readonly #isSource: (entry: string) => boolean;
  #events = 0;
  #wake: (() => void) | undefined;

  constructor(isSource: (entry: string) => boolean) {
    this.#isSource = isSource;
  }

  /** Logs, editors' swap files and the like are left out. */
  add(entry: string, isFolder: boolean): void {
    if (entry.endsWith(".lngkit")) return;
    const isInput = this.#isSource(entry) || /\.(jsonc?|gitignore)$/.test(entry);
    if (!isFolder && !isInput && !statOf(entry)?.isDirectory()) return;
    this.#entries.add(entry);
    this.#events++;
    this.wake();
  }

  /** Ends the wait of `next`. */
  wake(): void {
    this.#wake?.();
  }

  /** The next batch, which is empty if nothing has changed within the time. */
  async next(timeout: number | undefined): Promise<string[]> {
    if (this.#entries.size === 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        if (timeout !== undefined) timer = setTimeout(resolve, timeout);
      });
      clearTimeout(timer);
    }
    if (this.#entries.size > 0) await this.#settle();
    const entries = [...this.#entries];
    this.#entries.clear();
    return entries;
  }

  async #settle(): Promise<void> {
    const start = performance.now();
    let lastEvent = start;
    while (performance.now() - start < MAX_WAIT_MS) {
      const events = this.#events;
      await sleep(QUIET_MS);
      if (this.#events !== events) lastEvent = performance.now();
      else if (performance.now() - lastEvent >= MID_SAVE_MS || ![...this.#entries].some(isMidSave)) return;
    }
  }
}

function isMidSave(entry: string): boolean {
  return !statOf(entry)?.size;
}

function statOf(entry: string): fs.Stats | undefined {
  try {
    return fs.statSync(entry, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
