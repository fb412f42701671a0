import { compareDiagnostics, hasErrors, type Diagnostic } from "@lngkit/core";
import { extractMessages, readScan, type ExtractionOptions } from "@lngkit/extractor";
import type { Config, JsonMemory } from "@lngkit/project";
import { updateRegistry, type FileChange, type Pairing } from "@lngkit/registry";
import { isFinding } from "./finding.ts";

export interface ExtractResult {
  /** False after an error, and when `check` finds a file that would change. */
  ok: boolean;
  /** Sorted by file and position. */
  diagnostics: Diagnostic[];
  /** How many source files the project has. */
  fileCount: number;
  /** How many distinct messages they hold. */
  messageCount: number;
  languages: string[];
  /** The files that were written or, with `check`, would be. Relative to the project's folder. */
  changedFiles: string[];
  counts: Record<"added" | "edited" | "moved" | "removed" | "archived" | "restored", number>;
  /** What `lng accept` would put into the gaps of language files. */
  suggestions: Pairing[];
}

export interface RunOptions extends Omit<ExtractionOptions, "scans"> {
  check?: boolean;
  strict?: boolean;
  from?: string[];
  memory?: JsonMemory;
  /** Hears which folders the result depends on, before anything is written. */
  onFolders?: (folders: string[]) => void;
  onWritten?: (changes: FileChange[]) => void;
}

/** One pass from the sources to the registry. It rejects only for failing I/O. */
export async function runExtraction(config: Config, options: RunOptions): Promise<ExtractResult> {
  const result = emptyResult();
  try {
    await extractInto(result, config, options);
  } catch (error) {
    if (!isFinding(error)) throw error;
    result.diagnostics = result.diagnostics.concat(error.diagnostics);
  }
  result.diagnostics.sort(compareDiagnostics);
  result.ok = !hasErrors(result.diagnostics) && !(options.check && result.changedFiles.length > 0);
  return result;
}

export function emptyResult(): ExtractResult {
  return {
    ok: false,
    diagnostics: [],
    fileCount: 0,
    messageCount: 0,
    languages: [],
    changedFiles: [],
    counts: { added: 0, edited: 0, moved: 0, removed: 0, archived: 0, restored: 0 },
    suggestions: [],
  };
}

/** Fills the result step by step, so that a step that throws does not hide what the earlier ones found. */
async function extractInto(result: ExtractResult, config: Config, options: RunOptions): Promise<void> {
  const { check, strict, cache, from, readers, memory, onProgress, onFolders, onWritten } = options;
  const leveled = (found: Diagnostic[]): Diagnostic[] =>
    strict ? found.map((one) => ({ ...one, level: "error" })) : found;

  const scans = from?.map((file) => readScan(config, file));
  const { messages, diagnostics, fileCount, folders } = await extractMessages(config, {
    cache,
    scans,
    readers,
    onProgress,
  });
  onFolders?.(folders);
  Object.assign(result, { diagnostics: leveled(diagnostics), fileCount, messageCount: messages.length });
  if (hasErrors(result.diagnostics)) return;

  const update = await updateRegistry(config, messages, { check, strict, memory, onWritten });
  result.diagnostics = result.diagnostics.concat(leveled(update.diagnostics));
  const { languages, changedFiles, counts, suggestions } = update;
  Object.assign(result, { languages, changedFiles, counts, suggestions });
}
