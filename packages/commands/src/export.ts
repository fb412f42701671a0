import fs from "node:fs";
import path from "node:path";
import { DiagnosticError, FILE_START, type Diagnostic } from "@lngkit/core";
import { CONFIG_FILE, loadConfig, projectPath, type Config } from "@lngkit/project";
import { exportUnits, localesFolders, type ExportSelection } from "@lngkit/registry";
import { chooseFormat, invalidArguments } from "./choose-format.ts";
import { isFinding } from "./finding.ts";
import { serializeWith } from "./guarded-format.ts";
import { writeAtomically } from "./write-atomically.ts";

export interface ExportOptions extends ExportSelection {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Relative to the project's folder. */
  out: string;
  /** By default, the one for the extension of `out`. */
  format?: string;
}

export interface ExportResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  out: string;
  format: string;
  languages: string[];
  messageCount: number;
}

const SOURCE = /\.([cm]?[jt]sx?|vue|svelte|astro|mdx)$|^(package|tsconfig.*)\.json$/i;

/** Writes a file for translators. It leaves the registry as it is. */
export async function exportFile({ cwd = ".", out, format: name, ...selection }: ExportOptions): Promise<ExportResult> {
  const config = loadConfig(cwd);
  const file = projectPath(config.root, path.resolve(config.root, out)) || ".";
  const format = await chooseFormat(config, out, name);
  if (selection.languages.length === 0) throw invalidArguments("Name a language with --language.");
  const result = { out: file, format: format.name };
  const exchange = await exportUnits(config, selection).catch((error: unknown) => {
    if (isFinding(error)) return error;
    throw error;
  });
  if (exchange instanceof DiagnosticError) {
    return { ok: false, diagnostics: exchange.diagnostics, ...result, languages: [], messageCount: 0 };
  }
  const { languages, units } = exchange;
  if (languages.length > 1 && !format.multilingual) {
    throw invalidArguments(`A ${format.name} file holds one language. Export each by itself, or use csv or xlsx.`);
  }
  const target = realPath(path.resolve(config.root, out));
  if (isProjectFile(config, target) || units.some(({ files }) => files?.includes(file))) {
    throw invalidArguments(`${file} is part of the project's sources or registry. Give --out another file.`);
  }
  const content = await serializeWith(format, exchange, file);
  try {
    writeAtomically(target, content);
  } catch (error) {
    const message = `The export cannot be written (${(error as NodeJS.ErrnoException).code}). Close it if it is open, or give --out another file.`;
    throw new DiagnosticError({ level: "error", code: "write-failed", file, ...FILE_START, message });
  }
  return { ok: true, diagnostics: [], ...result, languages, messageCount: units.length };
}

/** Any JSON file in a locales folder counts, since a new one there would be read as a part of the registry. */
function isProjectFile(config: Config, target: string): boolean {
  const name = path.basename(target).toLowerCase();
  if (name === CONFIG_FILE || (SOURCE.test(name) && fs.existsSync(target))) return true;
  return localesFolders(config).some((folder) => {
    const [first] = path.relative(realPath(path.resolve(config.root, folder)), target).split(path.sep);
    return first === ".lngkit" || (first !== ".." && name.endsWith(".json"));
  });
}

/** Follows links as far as the path exists. */
function realPath(file: string): string {
  if (fs.existsSync(file)) return fs.realpathSync.native(file);
  const folder = path.dirname(file);
  return folder === file ? file : path.join(realPath(folder), path.basename(file));
}
