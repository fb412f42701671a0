import path from "node:path";
import { readJsonFile } from "./json-file.ts";

export const CONFIG_FILE = "lngkit.config.json";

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
}

export function loadConfig(cwd: string): Config {
  const root = path.resolve(cwd);
  const written = (readJsonFile(root, CONFIG_FILE)?.value ?? {}) as Partial<Config>;
  const defaults = { sourceLanguage: "en", languages: undefined, locales: "locales", include: undefined, exclude: [] };
  return { ...defaults, ...written, root, namespaces: new Map(Object.entries(written.namespaces ?? {})) };
}

export function localesFolderOf(config: Config, namespace: string): string {
  return config.namespaces.get(namespace)?.locales ?? config.locales;
}
