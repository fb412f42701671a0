import { hasErrors, type Diagnostic, type Exchange } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { planImport, type ImportCounts } from "./import-plan.ts";
import { transact } from "./transaction.ts";

export interface ImportedUnits {
  diagnostics: Diagnostic[];
  /** Those that were written or, in a dry run, would be. Relative to the project root. */
  changedFiles: string[];
  /** Absent where a fault in the registry kept everything from being written. */
  counts?: ImportCounts;
  languages: string[];
}

/**
 * Takes the translations of a file into the registry, in one transaction. A refused row does not hold up the others.
 * @throws DiagnosticError where the project has none of its languages, and for a file that cannot be read or written.
 */
export async function importUnits(
  config: Config,
  exchange: Exchange,
  { file, dryRun }: { file: string; dryRun?: boolean },
): Promise<ImportedUnits> {
  const { changes, diagnostics, findings, counts, languages } = await transact(
    config,
    new Set(),
    { check: dryRun },
    (registry) => planImport(registry, exchange, file),
  );
  if (hasErrors(diagnostics)) return { diagnostics, changedFiles: [], languages };
  const changedFiles = changes.map((change) => change.file).sort();
  return { diagnostics: diagnostics.concat(findings), changedFiles, counts, languages };
}
