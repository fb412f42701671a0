import fs from "node:fs";
import path from "node:path";
import { DiagnosticError, FILE_START, hasErrors, type Diagnostic } from "@lngkit/core";
import { loadConfig } from "@lngkit/project";
import { readProgress, type LanguageProgress } from "@lngkit/registry";
import { isFinding } from "./finding.ts";

export interface StatusOptions {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Where to write the page, relative to the project's folder. */
  html?: string;
}

export interface StatusResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  languages: LanguageProgress[];
  /** The page that was written. */
  html?: string;
}

/** Tells how far each language is translated. It rejects only where it cannot run. */
export async function status({ cwd = ".", html }: StatusOptions = {}): Promise<StatusResult> {
  // A slip of the hand must not put the page in the place of a translation or a source.
  if (html !== undefined && !/\.html?$/i.test(html)) {
    throw failure("invalid-arguments", `--html needs a name that ends in .html, and "${html}" does not.`);
  }
  const config = loadConfig(cwd);
  try {
    const progress = await readProgress(config);
    const { diagnostics, languages } = progress;
    if (hasErrors(diagnostics)) return { ok: false, diagnostics, languages: [] };
    if (html) writePage(config.root, html, (await import("./status-page/page.ts")).statusPage(progress));
    return { ok: true, diagnostics, languages, ...(html && { html }) };
  } catch (error) {
    if (!isFinding(error)) throw error;
    return { ok: false, diagnostics: error.diagnostics, languages: [] };
  }
}

function writePage(root: string, file: string, page: string): void {
  const target = path.resolve(root, file);
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, page);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw failure("write-failed", `${file} cannot be written (${code}). Check the path, permissions and free space.`);
  }
}

function failure(code: string, message: string): DiagnosticError {
  return new DiagnosticError({ level: "error", code, file: ".", ...FILE_START, message });
}
