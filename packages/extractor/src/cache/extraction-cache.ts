import path from "node:path";
import { readCacheFile, readShelved, writeCacheFile, type CacheContent } from "./cache-file.ts";
import type { Shelved } from "./file-record.ts";

const CACHE_FILE = "node_modules/.cache/lngkit/extraction";
const MAX_RECENT_SHARE = 0.1;

/**
 * What one extraction leaves for the next. Each run checks all of it against the disk, so it never changes a result.
 * It is stored as a base file and a small one of recent changes, so that an edit does not rewrite everything.
 */
export class ExtractionCache {
  readonly content: CacheContent = {
    records: new Map(),
    probes: new Map(),
    shared: new Map(),
    layout: "",
    layoutEpoch: "",
    linkEpoch: "",
  };
  private readonly file: string | undefined;
  /** The checksum of the base file. */
  private base: string | undefined;
  /** The files whose records differ from those in it. */
  private readonly recent = new Set<string>();
  private changed = false;

  private constructor(file?: string) {
    this.file = file;
  }

  /** The project's cache. One that cannot be used is taken as empty. */
  static open(root: string): ExtractionCache {
    const file = path.join(root, CACHE_FILE);
    const cache = new ExtractionCache(file);
    const base = readCacheFile(file);
    if (!base) return cache;
    const recent = readCacheFile(`${file}-recent`, base.checksum);
    const { checksum, ...content } = recent ?? base;
    Object.assign(cache.content, content, { records: base.records });
    cache.base = base.checksum;
    for (const [name, record] of recent?.records ?? []) {
      base.records.set(name, record);
      cache.recent.add(name);
    }
    return cache;
  }

  /** A cache that lives in memory alone. */
  static empty(): ExtractionCache {
    return new ExtractionCache();
  }

  fetch(shelved: Shelved): string | undefined {
    return this.file === undefined ? undefined : readShelved(this.file, shelved);
  }

  /** Notes a change, to one file's record or to what they share. */
  touch(file?: string): void {
    this.changed = true;
    if (file !== undefined) this.recent.add(file);
  }

  save(): void {
    if (!this.changed || this.file === undefined) return;
    const { content, recent } = this;
    try {
      if (this.base !== undefined && recent.size <= content.records.size * MAX_RECENT_SHARE) {
        const records = new Map([...content.records].filter(([name]) => recent.has(name)));
        writeCacheFile(`${this.file}-recent`, { ...content, records }, this.base);
      } else {
        this.base = writeCacheFile(this.file, content);
        recent.clear();
      }
      this.changed = false;
    } catch {
      // A read-only checkout is slower, but no less right.
    }
  }
}
