import { extract, type ExtractOptions, type ExtractResult } from "@lngkit/commands/extract";
import { hasErrors } from "@lngkit/core";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";

const MAX_LISTED_FILES = 20;

export async function runExtract({ cwd, check, strict }: ExtractOptions): Promise<Outcome> {
  const result = await extract({ cwd, check, strict });
  return { result, summary: summarize(result, check) };
}

function summarize(result: ExtractResult, check: boolean | undefined): string[] {
  const { diagnostics, messageCount, fileCount, languages, changedFiles, counts } = result;
  if (hasErrors(diagnostics)) {
    return [`${counted(diagnostics.filter(({ level }) => level === "error").length, "error")}. Nothing was written.`];
  }
  const found = `${counted(messageCount, "message")} in ${counted(fileCount, "source file")}. Languages: ${languages.join(", ")}.`;
  if (changedFiles.length === 0) return [found, "Everything is up to date."];

  const changes = Object.entries(counts).flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : []));
  const files = counted(changedFiles.length, "file") + (changes.length > 0 ? ` (${changes.join(", ")})` : "");
  const listed = changedFiles.slice(0, MAX_LISTED_FILES).map((file) => `  ${file}`);
  if (changedFiles.length > listed.length) listed.push(`  and ${changedFiles.length - listed.length} more`);
  return [found, check ? `Out of date. Run lng extract to update ${files}:` : `Updated ${files}:`, ...listed];
}
