import fs from "node:fs";
import path from "node:path";
import { reloads, track } from "../loading.ts";
import { notify, report, state } from "../state.ts";
import { isAbsent } from "./language-file.ts";

/** A save is several events, and between them the file may be empty or absent. */
const QUIET_MS = 50;

/** Reloads translations after each change in a folder, until the next `start`. A folder is watched once. */
export function watchTranslations(root: string): void {
  const stops = (state.session.watchers ??= new Map());
  if (stops.has(root)) return;

  let watchers: fs.FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      // A watcher stays with a folder that was moved or deleted, so all are made anew before the files are read.
      stop();
      watchers = watchFolders(root, changed);
      void track(reload());
    }, QUIET_MS).unref();
  };
  stops.set(root, stop);
  watchers = watchFolders(root, changed);
}

/** Unlike `manager.reload`, this reports every failure, so that one broken file cannot hide another. */
async function reload(): Promise<void> {
  const results = await Promise.allSettled(reloads([...state.namespaces.values()]));
  const errors = results.flatMap((result) => (result.status === "rejected" ? [result.reason as unknown] : []));
  for (const error of new Map(errors.map((error) => [String(error), error])).values()) report(error);
  if (results.length > errors.length) notify(true);
}

/** Folders are watched, as a file's watcher does not outlive a save by renaming. The parent tells of a new root. */
function watchFolders(root: string, changed: () => void): fs.FSWatcher[] {
  const watchers: fs.FSWatcher[] = [];
  const watch = (folder: string, only?: string): void =>
    unlessAbsent(folder, () => {
      const watcher = fs.watch(folder, { persistent: false }, (_, name) => {
        if (!only || !name || name === only) changed();
      });
      watchers.push(watcher.on("error", changed));
    });

  let child = root;
  while (!fs.existsSync(path.dirname(child)) && path.dirname(child) !== child) child = path.dirname(child);
  watch(path.dirname(child), path.basename(child));
  watch(root);
  unlessAbsent(root, () => {
    for (const entry of fs.readdirSync(root, { withFileTypes: true })) {
      if (!entry.isFile()) watch(path.join(root, entry.name));
    }
  });
  return watchers;
}

function unlessAbsent(folder: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (isAbsent(error)) return;
    const { code } = error as NodeJS.ErrnoException;
    report(new Error(`${folder}: The folder cannot be watched (${code}), so edits may go unseen.`, { cause: error }));
  }
}
