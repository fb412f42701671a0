import type { Diagnostic } from "@lngkit/core";
import { formatDiagnostics } from "./format-diagnostics.ts";
import { annotations, withoutCommands } from "./github-actions.ts";
import type { Outcome, Result } from "./outcome.ts";
import { harmless, harmlessJson, painterFor } from "./terminal-text.ts";

/** Diagnostics go to standard error, and the summary to standard output. */
export function printOutcome({ result, summary }: Outcome): void {
  const blocks = formatDiagnostics(result.diagnostics, painterFor(process.stderr));
  write(process.stderr, blocks.map((block) => `${block}\n\n`).join(""));
  write(process.stdout, summary.map((line) => `${harmless(line)}\n`).join(""));
}

export function printFailure(message: string): void {
  write(process.stderr, `lng: ${painterFor(process.stderr)("red", "error")}: ${harmless(message)}\n`);
}

export function printJson(result: Result, onOneLine: boolean): void {
  write(process.stdout, `${harmlessJson(result, onOneLine ? 0 : 2)}\n`);
}

/** GitHub's runner reads both streams, so standard output stays as it is, for `--json`. */
export function printAnnotations(diagnostics: Diagnostic[], cwd = "."): void {
  process.stderr.write(annotations(diagnostics, cwd));
}

function write(stream: NodeJS.WriteStream, text: string): void {
  stream.write(withoutCommands(text));
}
