import fs from "node:fs";
import path from "node:path";
import { DiagnosticError, FILE_START, type Diagnostic } from "@lngkit/core";
import { extensionsOf, ExtractionCache, isSource } from "@lngkit/extractor";
import { loadConfig, projectPath, readJsonFile, type Config, type JsonMemory } from "@lngkit/project";
import { registryFolders, registryStamp, type FileChange } from "@lngkit/registry";
import type { ExtractOptions } from "./extract.ts";
import { emptyResult, runExtraction, type ExtractResult, type RunOptions } from "./extraction-run.ts";
import { readersOf } from "./readers.ts";

export type WatchOptions = Omit<ExtractOptions, "from"> & Pick<RunOptions, "onProgress">;

/** A project that is extracted again and again. It remembers what the last run read and wrote. Paths are absolute. */
export class WatchedProject {
  readonly root: string;
  /** False where the last run stopped before it had listed the sources, so that `folders` may lack some. */
  isListed = false;
  readonly #options: WatchOptions;
  readonly #cache: ExtractionCache;
  readonly #memory: JsonMemory = new Map();
  #config: Config | undefined;
  #extensions: readonly string[] = [];
  #sourceFolders: string[] = [];
  #registryFolders: string[] = [];
  readonly #written = new Map<string, string | undefined>();
  /** The registry as a failed run left it. Undoing a write touches files too. */
  #stampAfterFailure: string | undefined;

  constructor(root: string, options: WatchOptions) {
    this.root = root;
    this.#options = options;
    this.#cache = options.cache === false ? ExtractionCache.empty() : ExtractionCache.open(root);
  }

  get folders(): string[] {
    return [this.root, ...this.#sourceFolders, ...this.#registryFolders];
  }

  /** It never rejects: whatever stops a run may be mended by the next save. */
  async run(): Promise<ExtractResult> {
    this.isListed = false;
    this.#written.clear();
    this.#stampAfterFailure = undefined;
    try {
      return await this.#extract((this.#config = loadConfig(this.root)));
    } catch (error) {
      if (this.#config) this.#stampAfterFailure = registryStamp(this.#config);
      return { ...emptyResult(), diagnostics: diagnosticsOf(error) };
    } finally {
      if (this.#config) this.#registryFolders = registryFolders(this.#config).map((folder) => this.#resolve(folder));
    }
  }

  /** Parses what the last run wrote while nobody is waiting, so that the next one need not. */
  readAhead(): void {
    try {
      for (const file of this.#written.keys()) readJsonFile(this.root, projectPath(this.root, file), this.#memory);
    } catch {
      // The next run reports what is wrong with the file.
    }
  }

  saveCache(): void {
    if (!this.#options.check) this.#cache.save();
  }

  isSource(entry: string): boolean {
    return isSource(entry, this.#extensions);
  }

  isInRegistry(entry: string): boolean {
    return this.#registryFolders.includes(path.dirname(entry));
  }

  /** Whether a change is only the last run's own writing. Content decides, since someone may have saved since. */
  isEcho(entry: string): boolean {
    if (this.#stampAfterFailure !== undefined && this.#config) {
      const isOwn = this.isInRegistry(entry) || (this.#registryFolders.includes(entry) && !fs.existsSync(entry));
      return isOwn && registryStamp(this.#config) === this.#stampAfterFailure;
    }
    return this.#written.has(entry) && holds(entry, this.#written.get(entry));
  }

  async #extract(config: Config): Promise<ExtractResult> {
    const readers = await readersOf(config);
    this.#extensions = extensionsOf(readers);
    const { check, strict, onProgress } = this.#options;
    const onFolders = (folders: string[]): void => {
      this.#sourceFolders = folders.map((folder) => this.#resolve(folder));
      this.isListed = true;
    };
    const onWritten = (changes: FileChange[]): void => {
      for (const { file, text } of changes) this.#written.set(this.#resolve(file), text);
    };
    return runExtraction(config, {
      check,
      strict,
      cache: this.#cache,
      readers,
      memory: this.#memory,
      onProgress,
      onFolders,
      onWritten,
    });
  }

  #resolve(file: string): string {
    return path.resolve(this.root, file);
  }
}

function holds(file: string, text: string | undefined): boolean {
  try {
    return text === undefined ? !fs.existsSync(file) : fs.readFileSync(file).equals(Buffer.from(text));
  } catch {
    return false;
  }
}

function diagnosticsOf(error: unknown): Diagnostic[] {
  if (error instanceof DiagnosticError) return error.diagnostics;
  const message = error instanceof Error ? error.message : String(error);
  return [{ level: "error", code: "cannot-run", file: ".", ...FILE_START, message }];
}
