import { formatDiagnostics } from "./format-diagnostics.ts";
import type { Outcome, Result } from "./outcome.ts";
import { harmless, harmlessJson, painterFor } from "./terminal-text.ts";

/** Diagnostics go to standard error, and the summary to standard output. */
export function printOutcome({ result, summary }: Outcome): void {
  const blocks = formatDiagnostics(result.diagnostics, painterFor(process.stderr));
  process.stderr.write(blocks.map((block) => `${block}\n\n`).join(""));
  process.stdout.write(summary.map((line) => `${harmless(line)}\n`).join(""));
}

export function printFailure(message: string): void {
  process.stderr.write(`lng: ${painterFor(process.stderr)("red", "error")}: ${harmless(message)}\n`);
}

export function printJson(result: Result, onOneLine: boolean): void {
  process.stdout.write(`${harmlessJson(result, onOneLine ? 0 : 2)}\n`);
}
