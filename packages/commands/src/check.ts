import { compareDiagnostics, hasErrors, type Diagnostic } from "@lngkit/core";
import { ExtractionCache, extractMessages } from "@lngkit/extractor";
import { loadConfig } from "@lngkit/project";
import { checkRegistry, type RegistryCheck } from "@lngkit/registry";
import { isFinding } from "./finding.ts";
import { readersOf } from "./readers.ts";
import { snapInChecksOf } from "./snap-in-checks.ts";

export interface CheckOptions {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Fail on untranslated messages and outdated files too. */
  complete?: boolean;
}

export interface CheckResult extends RegistryCheck {
  ok: boolean;
}

/** Judges the translations against the code, and writes nothing. It rejects only where it cannot run. */
export async function check({ cwd = ".", complete }: CheckOptions = {}): Promise<CheckResult> {
  const config = loadConfig(cwd);
  const readers = await readersOf(config);
  const rule = await snapInChecksOf(config);
  let inCode: Diagnostic[] = [];
  let outcome: RegistryCheck;
  try {
    const cache = ExtractionCache.open(config.root);
    const { messages, diagnostics } = await extractMessages(config, { cache, readers, findUnused: true });
    // Code that was not read in full would make messages look removed or unused.
    const isRead = !hasErrors(diagnostics);
    inCode = diagnostics.filter(({ level, code }) => (isRead ? code === "unused-message" : level === "error"));
    outcome = await checkRegistry(config, isRead ? messages : undefined, { complete, rule });
  } catch (error) {
    if (!isFinding(error)) throw error;
    outcome = { diagnostics: error.diagnostics, languages: [], translationCount: 0 };
  }
  const diagnostics = inCode.concat(outcome.diagnostics).sort(compareDiagnostics);
  return {
    ok: !hasErrors(diagnostics),
    diagnostics,
    languages: outcome.languages,
    translationCount: outcome.translationCount,
  };
}
