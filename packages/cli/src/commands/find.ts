import { find, type FindOptions, type FindResult } from "@lngkit/commands/find";
import { counted, grouped } from "../counted.ts";
import type { Outcome } from "../outcome.ts";
import { listed, nothingWritten } from "../summary.ts";

const LISTED_FILES = 10;

export async function runFind(options: FindOptions): Promise<Outcome> {
  const result = await find(options);
  if (options.updateBaseline && !result.ok) return { result, summary: [nothingWritten(result.diagnostics)] };
  return { result, summary: [...summaryOf(result), ...unsearched(result.unsearchedFiles)] };
}

function summaryOf({ diagnostics, fileCount, baseline }: FindResult): string[] {
  const searched = `Searched ${counted(fileCount, "file")}`;
  if (baseline?.updated) return [`${searched}: ${counted(baseline.accepted, "text")} written to ${baseline.file}.`];
  const files = diagnostics.filter(({ code }) => code === "hard-coded-text").map(({ file }) => file);
  const noun = baseline ? "new hard-coded text" : "hard-coded text";
  const lines = [`${searched}: ${files.length > 0 ? counted(files.length, noun) : `no ${noun}`}.`, ...byFile(files)];
  const failed = diagnostics.length - files.length;
  if (failed > 0) lines.push(`${counted(failed, "file")} could not be read.`);
  if (baseline) lines.push(`${baseline.file} accepts ${counted(baseline.accepted, "text")}.`);
  if (baseline?.gone) lines.push(`It also lists ${grouped(baseline.gone)} now gone. Run lng find --update-baseline.`);
  return lines;
}

/** The files with the most findings. */
function byFile(files: string[]): string[] {
  const counts = new Map<string, number>();
  for (const file of files) counts.set(file, (counts.get(file) ?? 0) + 1);
  const lines = [...counts].sort(([, a], [, b]) => b - a).map(([file, count]) => `${file} (${grouped(count)})`);
  return counts.size > 1 ? listed(lines, LISTED_FILES) : [];
}

function unsearched(files: string[]): string[] {
  return files.length > 0 ? [`${counted(files.length, "component file")} not searched: only scripts are.`] : [];
}
