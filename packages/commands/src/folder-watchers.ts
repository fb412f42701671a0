import fs from "node:fs";
import path from "node:path";

const LIMITS: Record<string, string> = {
  ENOSPC: "fs.inotify.max_user_watches",
  EMFILE: "the limit of open files (ulimit -n) or fs.inotify.max_user_instances",
};
const UNWATCHABLE = ["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP"];

/** Hears that an entry has changed. `isFolder` is set where it was a watched folder, which may be gone by now. */
type Listener = (entry: string, isFolder: boolean) => void;

/** One watcher for each folder, which unlike one for a file outlives a save by renaming. Paths are absolute. */
export class FolderWatchers {
  readonly #watchers = new Map<string, fs.FSWatcher>();
  readonly #listener: Listener;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  /** Watches these folders and no others. It tells whether any is new, and so may have changed unseen. */
  follow(folders: string[]): boolean {
    const before = this.#watchers.size;
    const wanted = new Set(folders.map((folder) => this.#watchNearest(folder)));
    const hasNew = this.#watchers.size > before;
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#drop(folder);
    return hasNew;
  }

  close(): void {
    this.follow([]);
  }

  /** A folder that does not exist is awaited in the nearest one that does. */
  #watchNearest(folder: string): string {
    if (this.#watchers.has(folder)) return folder;
    try {
      const watcher = fs.watch(folder, (event, name) => this.#hear(folder, event, name));
      watcher.on("error", () => this.#lose(folder));
      this.#watchers.set(folder, watcher);
      return folder;
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (UNWATCHABLE.includes(code) && path.dirname(folder) !== folder)
        return this.#watchNearest(path.dirname(folder));
      if (!LIMITS[code]) throw error;
      const message = `The system allows no more watchers (${code}) after ${this.#watchers.size} folders. Raise ${LIMITS[code]}, or add folders without sources to .gitignore.`;
      throw new Error(message, { cause: error });
    }
  }

  #hear(folder: string, event: string, name: string | null): void {
    if (name === null) return this.#listener(folder, true);
    const entry = path.join(folder, name);
    if (event === "rename" && this.#watchers.has(entry)) this.#lose(entry);
    // A folder that is itself moved or deleted reports its own name.
    else if (event === "rename" && name === path.basename(folder)) this.#lose(folder);
    else this.#listener(entry, false);
  }

  /** A watcher stays with a folder that moves, so another folder of the same name needs new ones. */
  #lose(lost: string): void {
    const prefix = lost + path.sep;
    for (const folder of this.#watchers.keys()) if (folder === lost || folder.startsWith(prefix)) this.#drop(folder);
    this.#listener(lost, true);
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
