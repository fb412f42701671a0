import { extractWithProgress, type ExtractOptions, type ExtractResult } from "@lngkit/commands/extract";
import { hasErrors } from "@lngkit/core";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";
import { progressLine } from "../progress-line.ts";
import { listed, nothingWritten, pairingLine } from "../summary.ts";
import { holdYoungGeneration } from "../young-generation.ts";

const MAX_LISTED_SUGGESTIONS = 5;

export async function runExtract(options: ExtractOptions): Promise<Outcome> {
  const progress = progressLine(process.stderr);
  const result = await extractWithProgress(options, (...step) => {
    holdYoungGeneration(...step);
    progress.update(...step);
  }).finally(progress.clear);
  return extractOutcome(result, options.check);
}

export function extractOutcome(result: ExtractResult, check: boolean | undefined): Outcome {
  return { result, summary: [...summarize(result, check), ...nextSteps(result)] };
}

function summarize(result: ExtractResult, check: boolean | undefined): string[] {
  const { diagnostics, messageCount, fileCount, languages, changedFiles, counts } = result;
  if (hasErrors(diagnostics)) return [nothingWritten(diagnostics)];
  const found = `${counted(messageCount, "message")} in ${counted(fileCount, "source file")}. Languages: ${languages.join(", ")}.`;
  if (changedFiles.length === 0) return [found, "Everything is up to date."];

  const changes = Object.entries(counts).flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : []));
  const files = counted(changedFiles.length, "file") + (changes.length > 0 ? ` (${changes.join(", ")})` : "");
  return [
    found,
    check ? `Out of date. Run lng extract to update ${files}:` : `Updated ${files}:`,
    ...listed(changedFiles),
  ];
}

function nextSteps({ diagnostics, languages, messageCount, suggestions, changedFiles }: ExtractResult): string[] {
  if (hasErrors(diagnostics)) return [];
  if (languages.length === 1 && messageCount > 0 && changedFiles.length > 0) {
    return ['To translate, list the languages in lngkit.config.json, as in { "languages": ["de"] }, and run again.'];
  }
  if (suggestions.length === 0) return [];
  return [
    `${counted(suggestions.length, "suggestion")} waiting, from before a text was edited:`,
    ...listed(suggestions.map(pairingLine), MAX_LISTED_SUGGESTIONS),
    "Where one still fits, run lng accept KEY, or lng accept for all.",
  ];
}
