import type { Diagnostic } from "@lngkit/core";
import { counted } from "./counted.ts";
import { harmless, widthOf, type Paint } from "./terminal-text.ts";

/** How many diagnostics of one code are shown in full. */
export const SHOWN = { warning: 3, error: 50 };
const COLOURS = { warning: "yellow", error: "red" } as const;

/** One block of text for each diagnostic or sum. Errors come last, next to the prompt. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], paint: Paint): string[] {
  return (["warning", "error"] as const).flatMap((level) =>
    groupByCode(diagnostics.filter((diagnostic) => diagnostic.level === level)).flatMap((group) => {
      const blocks = group.slice(0, SHOWN[level]).map((diagnostic) => formatDiagnostic(diagnostic, paint));
      return [...blocks, ...sumUp(group.slice(SHOWN[level]), paint)];
    }),
  );
}

function groupByCode(diagnostics: Diagnostic[]): Diagnostic[][] {
  const codes = new Set(diagnostics.map(({ code }) => code));
  return [...codes].map((code) => diagnostics.filter((diagnostic) => diagnostic.code === code));
}

function sumUp(rest: Diagnostic[], paint: Paint): string[] {
  if (!rest[0]) return [];
  const { level, code } = rest[0];
  const files = counted(new Set(rest.map(({ file }) => file)).size, "file");
  const more = counted(rest.length, `more ${harmless(code)} ${level}`);
  return [`${paint(COLOURS[level], more)} in ${files}. --json lists them all.`];
}

function formatDiagnostic({ level, code, file, line, column, message, excerpt }: Diagnostic, paint: Paint): string {
  const place = paint("bold", `${harmless(file)}:${line}:${column}`);
  const lines = [`${place} ${paint(COLOURS[level], level)} ${paint("dim", harmless(code))}`];
  if (excerpt?.trim()) {
    const indent = widthOf(shown(excerpt.slice(0, column - 1)));
    lines.push(`  ${shown(excerpt).trimEnd()}`, `  ${" ".repeat(indent)}${paint(COLOURS[level], "^")}`);
  }
  return [...lines, `  ${harmless(message)}`].join("\n");
}

function shown(code: string): string {
  return harmless(code.trimStart().replaceAll("\t", " "));
}
