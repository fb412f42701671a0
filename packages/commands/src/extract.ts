import { ExtractionCache } from "@lngkit/extractor";
import { loadConfig } from "@lngkit/project";
import { readersOf } from "./readers.ts";
import { runExtraction, type ExtractResult, type RunOptions } from "./extraction-run.ts";

export type { ExtractResult };

export interface ExtractOptions {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Write nothing, and fail if a file would change. */
  check?: boolean;
  /** Treat warnings as errors. */
  strict?: boolean;
  /** With `false`, the cache in `node_modules/.cache/lngkit` is neither read nor written. */
  cache?: boolean;
  /** Files from `lng scan`, relative to the project's folder. They take the place of the cache. */
  from?: string[];
}

/**
 * Collects the project's messages and updates its registry. Faults in sources and locale files come back as
 * diagnostics, and then nothing is written. It rejects only when it cannot run: an unusable config or snap-in, or failing I/O.
 *
 * @example
 * const { ok, diagnostics } = await extract({ cwd: "apps/shop", check: true });
 */
export function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  return extractWithProgress(options, undefined);
}

export async function extractWithProgress(
  { cwd = ".", check, strict, cache: usesCache = true, from }: ExtractOptions,
  onProgress: RunOptions["onProgress"],
): Promise<ExtractResult> {
  const config = loadConfig(cwd);
  const readers = await readersOf(config);
  const cache = usesCache && !from ? ExtractionCache.open(config.root) : undefined;
  const result = await runExtraction(config, { check, strict, cache, from, readers, onProgress });
  if (!check) cache?.save();
  return result;
}
