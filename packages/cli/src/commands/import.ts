import { importFile, type ImportOptions, type ImportResult } from "@lngkit/commands/import";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";
import { listed, nothingWritten } from "../summary.ts";

export async function runImport(options: ImportOptions): Promise<Outcome> {
  const result = await importFile(options);
  return { result, summary: summarize(result, options.dryRun) };
}

function summarize({ diagnostics, changedFiles, counts, languages }: ImportResult, dryRun = false): string[] {
  if (!counts) return [nothingWritten(diagnostics)];
  const files = counted(changedFiles.length, "file");
  const heading = dryRun ? `Dry run. An import would update ${files}:` : `Updated ${files}:`;
  const tally = Object.entries(counts).map(([fate, count]) => `${count} ${fate}`);
  return [
    ...(changedFiles.length > 0 ? [heading, ...listed(changedFiles)] : ["No file changes."]),
    ...(counts.suggested > 0 ? ["Suggestions wait in the archive. Where one fits, run lng accept KEY."] : []),
    `${languages.join(", ")}: ${tally.join(", ")}.`,
  ];
}
