import { hasErrors } from "@lngkit/core";
import { loadConfig } from "@lngkit/project";
import { acceptTranslations, type AcceptedTranslations, type Selection } from "@lngkit/registry";
import { isFinding } from "./finding.ts";

export interface AcceptOptions extends Selection {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
}

export interface AcceptResult extends AcceptedTranslations {
  ok: boolean;
}

/** Applies suggestions and confirms translations. It rejects for an unknown key or language, and where it cannot run. */
export async function accept({ cwd = ".", keys, language }: AcceptOptions = {}): Promise<AcceptResult> {
  const config = loadConfig(cwd);
  try {
    const outcome = await acceptTranslations(config, { keys, language });
    return { ok: !hasErrors(outcome.diagnostics), ...outcome };
  } catch (error) {
    if (!isFinding(error)) throw error;
    return { ok: false, diagnostics: error.diagnostics, changedFiles: [], accepted: [] };
  }
}
