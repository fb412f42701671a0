import { compareDiagnostics, hasErrors, type Diagnostic } from "@lngkit/core";
import { extractMessages } from "@lngkit/extractor";
import { loadConfig, type Config } from "@lngkit/project";
import { updateRegistry, type Pairing } from "@lngkit/registry";
import { isFinding } from "./finding.ts";

export interface ExtractOptions {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Write nothing, and fail if a file would change. */
  check?: boolean;
  /** Treat warnings as errors. */
  strict?: boolean;
}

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

/**
 * Collects the project's messages and updates its registry. Faults in sources and locale files come back as
 * diagnostics, and then nothing is written. It rejects only when it cannot run: an unusable config, or failing I/O.
 *
 * @example
 * const { ok, diagnostics } = await extract({ cwd: "apps/shop", check: true });
 */
export async function extract(options: ExtractOptions = {}): Promise<ExtractResult> {
  const config = loadConfig(options.cwd ?? ".");
  const counts = { added: 0, edited: 0, moved: 0, removed: 0, archived: 0, restored: 0 };
  const result: ExtractResult = {
    ok: false,
    diagnostics: [],
    fileCount: 0,
    messageCount: 0,
    languages: [],
    changedFiles: [],
    counts,
    suggestions: [],
  };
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

/** Fills the result step by step, so that a step that throws does not hide what the earlier ones found. */
async function extractInto(result: ExtractResult, config: Config, { check, strict }: ExtractOptions): Promise<void> {
  const leveled = (found: Diagnostic[]): Diagnostic[] =>
    strict ? found.map((one) => ({ ...one, level: "error" })) : found;

  const { messages, diagnostics, fileCount } = await extractMessages(config);
  Object.assign(result, { diagnostics: leveled(diagnostics), fileCount, messageCount: messages.length });
  if (hasErrors(result.diagnostics)) return;

  const update = await updateRegistry(config, messages, { check, strict });
  result.diagnostics = result.diagnostics.concat(leveled(update.diagnostics));
  const { languages, changedFiles, counts, suggestions } = update;
  Object.assign(result, { languages, changedFiles, counts, suggestions });
}
