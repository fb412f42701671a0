import path from "node:path";
import { CONFIG_FILE, projectRoot } from "@lngkit/project";
import { ChangeQueue } from "./change-queue.ts";
import type { ExtractResult } from "./extraction-run.ts";
import { FolderWatchers } from "./folder-watchers.ts";
import { WatchedProject, type WatchOptions } from "./watched-project.ts";

export type { WatchOptions };

/** After this long with no change, the cache is saved. A project that could not be listed is tried again. */
const IDLE_MS = 1000;

export interface Watcher {
  /** Settles when the watching has ended. It rejects if it cannot go on, as when the system allows no more watchers. */
  closed: Promise<void>;
  /** Lets a run under way finish, and saves the cache. */
  close(): Promise<void>;
}

/**
 * Extracts now, and again after each change. Runs never overlap, and a fault in the project is a result like any other.
 * `onResult` hears the first run, each one for a saved source, config or locale file, and any other with a new outcome.
 * `onRunEnd` hears them all.
 *
 * @example
 * const watcher = watch({ cwd }, ({ changedFiles }) => reload(changedFiles));
 * await watcher.close();
 */
export function watch(
  options: WatchOptions & { onRunEnd?: () => void },
  onResult: (result: ExtractResult) => void,
): Watcher {
  const project = new WatchedProject(projectRoot(options.cwd ?? "."), options);
  const changes = new ChangeQueue((entry) => project.isSource(entry));
  const watchers = new FolderWatchers((entry, isFolder) => changes.add(entry, isFolder));
  const isForeign = (entry: string): boolean => !project.isEcho(entry);
  let isOpen = true;

  /** Waits for a reason to run, and gives the entries that have changed. */
  async function nextChanges(): Promise<string[]> {
    let isIdle = false;
    while (isOpen) {
      const entries = await changes.next(isIdle ? undefined : IDLE_MS);
      const foreign = entries.filter(isForeign);
      if (foreign.length > 0 || watchers.follow(project.folders)) return foreign;
      isIdle = entries.length === 0;
      if (isIdle) project.saveCache();
      if (isIdle && !project.isListed) break;
    }
    return [];
  }

  function isSave(entry: string): boolean {
    if (project.isInRegistry(entry) && entry.endsWith(".json")) return true;
    return project.isSource(entry) || entry === path.join(project.root, CONFIG_FILE);
  }

  async function loop(): Promise<void> {
    let entries: string[] = [];
    let lastOutcome: string | undefined;
    while (isOpen) {
      const result = await project.run();
      options.onRunEnd?.();
      const hasNewFolders = watchers.follow(project.folders);
      const hasWritten = !options.check && result.changedFiles.length > 0;
      if (hasWritten || entries.some(isSave) || outcomeOf(result, options.check) !== lastOutcome) onResult(result);
      lastOutcome = outcomeOf(result, options.check);
      project.readAhead();
      // What changed in a folder before it was watched has made no event, so one more run looks.
      entries = hasNewFolders ? (await changes.next(0)).filter(isForeign) : await nextChanges();
    }
  }

  const closed = loop().finally(() => {
    watchers.close();
    project.saveCache();
  });
  return {
    closed,
    close: () => {
      isOpen = false;
      changes.wake();
      return closed;
    },
  };
}

function outcomeOf(result: ExtractResult, check: boolean | undefined): string {
  const { diagnostics, fileCount, messageCount, languages, changedFiles } = result;
  return JSON.stringify([diagnostics, fileCount, messageCount, languages, check && changedFiles]);
}
