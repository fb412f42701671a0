import fs from "node:fs";
import path from "node:path";
import { compareDiagnostics, DiagnosticError, invalidFile, type Diagnostic } from "@lngkit/core";
import { readFolder, readGlobs, readInclude, readLanguage, readLanguages, readNamespaces } from "./config-fields.ts";
import { ConfigValue } from "./config-value.ts";
import { readJsonFile } from "./json-file.ts";
import { readPlugins, readProvider, type ProviderChoice } from "./snap-in-fields.ts";

export const CONFIG_FILE = "lngkit.config.json";

export const CONFIG_FIELDS = [
  "$schema",
  "sourceLanguage",
  "languages",
  "locales",
  "include",
  "exclude",
  "namespaces",
  "plugins",
  "provider",
] as const;

/** Finding a position reads the text from its start, so a file that is wrong throughout is not listed in full. */
const MAX_FAULTS = 50;

/** `lngkit.config.json`, checked and with its defaults. Paths are relative to `root`, with forward slashes. */
export interface Config {
  /** The absolute path of the project. */
  root: string;
  sourceLanguage: string;
  /** Normalised tags. When absent, the languages are the folders in `locales`. */
  languages: string[] | undefined;
  locales: string;
  /** Globs of the sources to read. When absent, all are, save tests, ignored files and build output. */
  include: string[] | undefined;
  exclude: string[];
  /** The namespaces that have a `locales` folder of their own. */
  namespaces: Map<string, { locales: string }>;
  /** Package names, folders (`./tools/reader`) and drop-in folders (`./plugins/*`), in the order written. */
  plugins: string[];
  provider: ProviderChoice;
}

/** Reads the config of the project in `cwd`, which need not have one. Its faults are thrown as one `DiagnosticError`. */
export function loadConfig(cwd: string): Config {
  const root = projectRoot(cwd);
  const file = readJsonFile(root, CONFIG_FILE);
  const faults: Diagnostic[] = [];
  const written = new ConfigValue(file ? file.value : {}, [], (members, message) => {
    if (faults.length >= MAX_FAULTS) return;
    faults.push(...invalidFile(CONFIG_FILE, message, file?.positionOf(...members)).diagnostics);
  });
  const config = readConfig(written, root);
  if (faults.length > 0) throw new DiagnosticError(...faults.sort(compareDiagnostics));
  return config;
}

export function localesFolderOf(config: Config, namespace: string): string {
  return config.namespaces.get(namespace)?.locales ?? config.locales;
}

/** The absolute path of a project's folder. It throws where there is none. */
export function projectRoot(cwd: string): string {
  const root = path.resolve(cwd);
  if (!fs.existsSync(root)) throw new Error(`The project folder ${root} does not exist.`);
  if (!fs.statSync(root).isDirectory()) throw new Error(`${root} is a file. Name the project's folder.`);
  return root;
}

function readConfig(written: ConfigValue, root: string): Config {
  const fields = written.fields('an object such as { "languages": ["en", "de"] }', CONFIG_FIELDS);
  function read<T>(
    name: (typeof CONFIG_FIELDS)[number],
    reader: (field: ConfigValue, root: string) => T,
  ): T | undefined {
    const field = fields?.get(name);
    return field && reader(field, root);
  }
  read("$schema", (field) => field.text("the path or URL of a JSON Schema"));
  return {
    root,
    sourceLanguage: read("sourceLanguage", readLanguage) ?? "en",
    languages: read("languages", readLanguages),
    locales: read("locales", readFolder) ?? "locales",
    include: read("include", readInclude),
    exclude: read("exclude", readGlobs) ?? [],
    namespaces: read("namespaces", readNamespaces) ?? new Map<string, { locales: string }>(),
    plugins: read("plugins", readPlugins) ?? [],
    provider: read("provider", readProvider) ?? { name: "files", options: {} },
  };
}
