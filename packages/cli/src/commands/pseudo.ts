import { pseudo, type PseudoResult } from "@lngkit/commands/pseudo";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";
import { listed, nothingWritten } from "../summary.ts";

export async function runPseudo(options: { cwd?: string }): Promise<Outcome> {
  const result = await pseudo(options);
  return { result, summary: summarize(result) };
}

function summarize({ ok, diagnostics, languages, messageCount, changedFiles }: PseudoResult): string[] {
  if (!ok) return [nothingWritten(diagnostics)];
  const made = `${counted(messageCount, "message")} in ${languages.join(" and ")}.`;
  if (changedFiles.length === 0) return [`${made} Everything is up to date.`];
  return [
    `${made} Updated ${counted(changedFiles.length, "file")}:`,
    ...listed(changedFiles),
    "They do not follow the code: run lng pseudo again after lng extract.",
  ];
}
