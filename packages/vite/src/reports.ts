import path from "node:path";
import type { ExtractResult } from "@lngkit/commands/extract";
import type { Diagnostic } from "@lngkit/core";
import type { ErrorPayload } from "vite";

const MAX_LISTED = 10;

/** The errors of a run as Vite's overlay takes them, or nothing where there are none. */
export function overlayOf(diagnostics: Diagnostic[], root: string): ErrorPayload | undefined {
  const errors = diagnostics.filter(({ level }) => level === "error");
  if (!errors[0]) return undefined;
  const { line, column, excerpt } = errors[0];
  const file = path.resolve(root, errors[0].file);
  const frame = excerpt && `${excerpt}\n${excerpt.slice(0, column - 1).replace(/\S/g, " ")}^`;
  const message = listed(errors.map(describe));
  return { type: "error", err: { plugin: "lngkit", message, stack: "", id: file, loc: { file, line, column }, frame } };
}

/** One line for each kind of warning. */
export function warningSummary(diagnostics: Diagnostic[]): string | undefined {
  const warnings = diagnostics.filter(({ level }) => level === "warning");
  const lines = [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const alike = warnings.filter((warning) => warning.code === code);
    const more =
      alike.length > 1 ? `\n  And ${alike.length - 1} more of this kind: \`lng extract --check\` shows them.` : "";
    return describe(alike[0] as Diagnostic) + more;
  });
  return lines.join("\n") || undefined;
}

export function buildFailure({ diagnostics, changedFiles }: ExtractResult, root: string): Error {
  const errors = diagnostics.filter(({ level }) => level === "error");
  const message = errors[0]
    ? `${listed(errors.map(describe))}\nMend this, then run \`lng extract\` in ${root}.`
    : `These files are out of date:\n${listed(changedFiles)}\nRun \`lng extract\` in ${root}, and commit what it writes.`;
  // The fault is the project's, so a trace through the plug-in would only hide it.
  return Object.assign(new Error(message), { stack: "" });
}

function describe({ file, line, column, level, code, message }: Diagnostic): string {
  return `${printable(file)}:${line}:${column} ${level} ${code}\n  ${printable(message)}`;
}

function listed(items: string[]): string {
  const rest = items.length - MAX_LISTED;
  return [...items.slice(0, MAX_LISTED), ...(rest > 0 ? [`And ${rest} more.`] : [])].join("\n");
}

/** A message may quote the user's text, which must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, "\uFFFD");
}
