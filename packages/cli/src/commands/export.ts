import { exportFile, type ExportOptions } from "@lngkit/commands/export";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";
import { nothingWritten } from "../summary.ts";

export type ExportFlags = Omit<ExportOptions, "languages"> & { language: string[] };

export async function runExport({ language, ...options }: ExportFlags): Promise<Outcome> {
  const languages = language.flatMap((list) => list.split(/[\s,]+/)).filter((tag) => tag !== "");
  const result = await exportFile({ ...options, languages });
  const done = `Exported ${counted(result.messageCount, "message")} for ${result.languages.join(", ")} to ${result.out}.`;
  return { result, summary: [result.ok ? done : nothingWritten(result.diagnostics)] };
}
