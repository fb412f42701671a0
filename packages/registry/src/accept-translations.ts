import type { Diagnostic } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { planAcceptance, type Accepted, type Selection } from "./accept.ts";
import { transact } from "./transaction.ts";

export interface AcceptedTranslations {
  /** With an error among them, nothing was written. */
  diagnostics: Diagnostic[];
  /** Relative to the project root. */
  changedFiles: string[];
  accepted: Accepted[];
}

/**
 * Applies suggestions and confirms translations, all or none.
 * @throws DiagnosticError for an unknown key or language, and for a file that cannot be read or written.
 */
export async function acceptTranslations(config: Config, selection: Selection = {}): Promise<AcceptedTranslations> {
  const plan = await transact(config, new Set(), {}, (registry) => planAcceptance(registry, selection));
  const changedFiles = plan.changes.map(({ file }) => file).sort();
  return { diagnostics: plan.diagnostics, changedFiles, accepted: changedFiles.length > 0 ? plan.accepted : [] };
}
