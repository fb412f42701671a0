import fs from "node:fs";
import path from "node:path";
import { invalidFile } from "@lngkit/core";
import { projectPath, type Config } from "@lngkit/project";
import { readBytes, replaceFile } from "./durable-file.ts";
import { packSteps, unpackSteps, type Step } from "./journal-file.ts";
import { isLedger, localesFolders } from "./layout.ts";
import type { Lock } from "./lock.ts";
import type { FileChange } from "./registry.ts";

/** Where the lock and the journal live while a command writes. */
export function workFolder(config: Config): string {
  return path.resolve(config.root, config.locales, ".lngkit");
}

export function hasJournal(config: Config): boolean {
  return fs.existsSync(path.join(workFolder(config), "journal", "files"));
}

/**
 * Makes several files change as one. It keeps the old and the new content of each until all are written,
 * and it only ever replaces a file that holds one of the two, so it cannot overwrite what someone has saved since.
 */
export class Journal {
  readonly #config: Config;
  readonly #lock: Lock;
  readonly #folder: string;

  constructor(config: Config, lock: Lock) {
    this.#config = config;
    this.#lock = lock;
    this.#folder = path.join(workFolder(config), "journal");
  }

  /** Writes all changes or none. It gives false, with none written, if the files are no longer those that were read. */
  commit(changes: FileChange[], isCurrent: () => boolean): boolean {
    const steps = changes
      .toSorted((a, b) => turnOf(a.file) - turnOf(b.file))
      .map(({ file, text }) => ({
        file,
        before: this.#read(file),
        after: text === undefined ? text : Buffer.from(text),
      }));
    if (!isCurrent()) return false;
    let isDone = false;
    try {
      this.#begin(steps);
      isDone = steps.every(({ file, before, after }) => this.#swap(file, before, after));
    } finally {
      if (!isDone) this.#undo(steps);
      this.discard();
    }
    return isDone;
  }

  /**
   * Finishes or undoes a write that was cut short.
   * It gives the new content of the files that it had to leave alone because something has changed since.
   */
  recover(): FileChange[] {
    const steps = this.#load();
    const lagging = steps.filter(({ file, after }) => isLedger(file) && !sameBytes(this.#read(file), after));
    if (lagging.length === 0)
      return unwritten(steps.filter(({ file, before, after }) => !this.#swap(file, before, after)));
    // Someone has put other ledgers here, and neither finishing nor undoing is known to fit them.
    if (lagging.some(({ file, before }) => !sameBytes(this.#read(file), before))) return unwritten(steps);
    // The language files were not reached, or version control has put things back.
    this.#undo(steps);
    return [];
  }

  /** Writes one file at once, for a change that is right whatever else happens. */
  write({ file, text }: FileChange): void {
    this.#replace(file, text);
  }

  discard(): void {
    this.#lock.renew();
    if (!fs.existsSync(this.#folder)) return;
    fs.rmSync(this.#path("files"), { force: true });
    for (const name of fs.readdirSync(this.#folder)) if (name !== ".gitignore") fs.rmSync(this.#path(name));
    fs.rmSync(this.#folder, { recursive: true });
  }

  #begin(steps: Step[]): void {
    this.#lock.renew();
    fs.mkdirSync(this.#folder);
    fs.writeFileSync(this.#path(".gitignore"), "*\n");
    replaceFile(this.#path("files"), packSteps(steps), this.#path("next"));
  }

  #load(): Step[] {
    const bytes = readBytes(this.#path("files"));
    const steps = bytes ? unpackSteps(bytes) : [];
    const place = projectPath(this.#config.root, this.#folder);
    if (!steps)
      throw invalidFile(
        place,
        "The journal of an interrupted write is damaged. Restore the locales folder from version control, and delete this folder.",
      );
    const folders = localesFolders(this.#config);
    for (const { file } of steps) {
      const folder = path.posix.dirname(isLedger(file) ? file : path.posix.dirname(file));
      if (!folders.includes(folder) || !file.endsWith(".json") || path.posix.normalize(file) !== file) {
        const message = `An interrupted write concerns ${file}, which is in no locales folder. Run once more with the config of that time.`;
        throw invalidFile(place, message);
      }
    }
    return steps;
  }

  #undo(steps: Step[]): void {
    for (const { file, before, after } of steps.toReversed()) this.#swap(file, after, before);
  }

  #swap(file: string, from: Buffer | undefined, to: Buffer | undefined): boolean {
    const current = this.#read(file);
    if (sameBytes(current, to)) return true;
    if (!sameBytes(current, from)) return false;
    this.#replace(file, to);
    return true;
  }

  #replace(file: string, content: Buffer | string | undefined): void {
    this.#lock.renew();
    replaceFile(path.resolve(this.#config.root, file), content, this.#path("next"));
  }

  #read(file: string): Buffer | undefined {
    return readBytes(path.resolve(this.#config.root, file));
  }

  #path(name: string): string {
    return path.join(this.#folder, name);
  }
}

function sameBytes(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

/** Archives, key files, language files: in this order, a language file that lags behind reads as a late delivery. */
function turnOf(file: string): number {
  return file.endsWith(".archive.json") ? 0 : isLedger(file) ? 1 : 2;
}

function unwritten(steps: Step[]): FileChange[] {
  return steps.map(({ file, after }) => ({ file, text: after?.toString() }));
}
