import path from "node:path";
import type { Diagnostic } from "@lngkit/core";
import { harmless } from "./terminal-text.ts";

/** Under GitHub Actions, a workflow command for each diagnostic. Errors come first, since only the first few are shown. */
export function annotations(diagnostics: readonly Diagnostic[], cwd: string): string {
  if (!isInActions()) return "";
  const ofLevel = (level: Diagnostic["level"]): Diagnostic[] => diagnostics.filter((one) => one.level === level);
  return [...ofLevel("error"), ...ofLevel("warning")].map((one) => `${annotation(one, cwd)}\n`).join("");
}

/**
 * Under GitHub Actions, spells out one character of whatever would be taken for a command: `::` at the start of a line,
 * after any spaces, and the older `##[` anywhere. In JSON, the escape reads as the same text.
 */
export function withoutCommands(output: string): string {
  if (!isInActions()) return output;
  return output.replace(/^([^\S\n]*:):/gm, "$1\\u003a").replaceAll("##[", "##\\u005b");
}

function isInActions(): boolean {
  return process.env.GITHUB_ACTIONS === "true";
}

function annotation({ level, code, file, line, column, message }: Diagnostic, cwd: string): string {
  const place = file === "." ? {} : { file: inWorkspace(path.resolve(cwd, file)), line, col: column };
  const properties = Object.entries({ ...place, title: code }).map(
    ([name, value]) => `${name}=${escaped(String(value), /[%\r\n:,]/g)}`,
  );
  return `::${level} ${properties.join(",")}::${escaped(message, /[%\r\n]/g)}`;
}

/** GitHub finds a file from the top of the checkout, wherever the command ran. */
function inWorkspace(absolute: string): string {
  return path.relative(process.env.GITHUB_WORKSPACE || ".", absolute).replaceAll(path.sep, "/");
}

function escaped(text: string, reserved: RegExp): string {
  return harmless(text.replace(reserved, encodeURIComponent));
}
