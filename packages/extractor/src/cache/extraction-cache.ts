import path from "node:path";
import { readCacheFile, writeCacheFile, type CacheContent } from "./cache-file.ts";

const CACHE_FILE = "node_modules/.cache/lngkit/extraction";

/** What one extraction leaves for the next. Each run checks all of it against the disk, so it never changes a result. */
export class ExtractionCache {
  readonly content: CacheContent;
  changed = false;
  private readonly file: string | undefined;

  private constructor(file: string | undefined) {
    this.file = file;
    const stored = file === undefined ? undefined : readCacheFile(file);
    this.content = stored ?? {
      records: new Map(),
      probes: new Map(),
      shared: new Map(),
      layout: "",
      layoutEpoch: "",
      linkEpoch: "",
    };
  }

  /** The project's cache. One that cannot be used is taken as empty. */
  static open(root: string): ExtractionCache {
    return new ExtractionCache(path.join(root, CACHE_FILE));
  }

  /** A cache that lives in memory alone. */
  static empty(): ExtractionCache {
    return new ExtractionCache(undefined);
  }

  save(): void {
    if (!this.changed || this.file === undefined) return;
    try {
      writeCacheFile(this.file, this.content);
      this.changed = false;
    } catch {
      // A read-only checkout is slower, but no less right.
    }
  }
}
