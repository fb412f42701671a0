import fs from "node:fs";
import path from "node:path";
import { hasErrors, invalidFile } from "@lngkit/core";
import { loadConfig, projectPath } from "@lngkit/project";
import { importUnits, type ImportedUnits } from "@lngkit/registry";
import { chooseFormat, invalidArguments } from "./choose-format.ts";
import { isFinding } from "./finding.ts";
import { parseWith } from "./guarded-format.ts";
import { parseInLanguage } from "./named-language.ts";

export interface ImportOptions {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Relative to the project's folder. */
  file: string;
  /** The file's language, or the one to take of several. By default, what the file says. */
  language?: string;
  /** By default, the one for the file's extension. */
  format?: string;
  /** Write nothing, and report what would happen. */
  dryRun?: boolean;
}

export interface ImportResult extends ImportedUnits {
  ok: boolean;
}

const MAX_MEBIBYTES = 64;

/** Takes a translator's file into the registry. A file that cannot be parsed and a refused row come back as diagnostics. */
export async function importFile({ cwd = ".", language, dryRun, ...options }: ImportOptions): Promise<ImportResult> {
  const config = loadConfig(cwd);
  const absolute = path.resolve(config.root, options.file);
  const file = projectPath(config.root, absolute) || ".";
  const format = await chooseFormat(config, options.file, options.format);
  try {
    const bytes = readLimited(absolute, file);
    const { exchange, warnings } =
      language === undefined
        ? { exchange: await parseWith(format, bytes, { file }), warnings: [] }
        : await parseInLanguage(format, bytes, { file, language }, config.sourceLanguage);
    const outcome = await importUnits(config, exchange, { file, dryRun });
    return { ok: !hasErrors(outcome.diagnostics), ...outcome, diagnostics: [...warnings, ...outcome.diagnostics] };
  } catch (error) {
    if (!isFinding(error) || error.diagnostics[0]?.code === "invalid-snap-in") throw error;
    return { ok: false, diagnostics: error.diagnostics, changedFiles: [], languages: [] };
  }
}

function readLimited(absolute: string, file: string): Uint8Array {
  try {
    const stats = fs.statSync(absolute);
    if (!stats.isFile()) throw invalidArguments(`${file} is not a file. Name the file to import.`);
    if (stats.size > MAX_MEBIBYTES * 2 ** 20) {
      throw invalidFile(file, `The file is larger than ${MAX_MEBIBYTES} MiB. Split it, by language or namespace.`);
    }
    if (stats.size === 0) throw invalidFile(file, "The file is empty, as after a failed download. Fetch it again.");
    return fs.readFileSync(absolute);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw invalidArguments(code === "ENOENT" ? `There is no file ${file}.` : `${file} cannot be read (${code}).`);
  }
}
