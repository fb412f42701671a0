import type { Diagnostic } from "@lngkit/core";
import { loadConfig } from "@lngkit/project";
import { writePseudoLanguages, type PseudoFiles } from "@lngkit/registry";
import { isFinding } from "./finding.ts";

export interface PseudoResult extends PseudoFiles {
  ok: boolean;
  diagnostics: Diagnostic[];
}

/** Writes the test languages for the messages in the key files. It rejects only where it cannot run. */
export async function pseudo({ cwd = "." }: { cwd?: string } = {}): Promise<PseudoResult> {
  const config = loadConfig(cwd);
  try {
    return { ok: true, diagnostics: [], ...(await writePseudoLanguages(config)) };
  } catch (error) {
    if (!isFinding(error)) throw error;
    return { ok: false, diagnostics: error.diagnostics, languages: [], messageCount: 0, changedFiles: [] };
  }
}
