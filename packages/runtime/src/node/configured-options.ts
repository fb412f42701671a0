import fs from "node:fs";
import path from "node:path";
import { invalidFile, normalizeLanguage, type ProjectFolders, PSEUDO_LANGUAGES } from "@lngkit/core";
import { CONFIG_FILE, loadConfig, readJsonFile, type Config } from "@lngkit/project";
import { loadProvider } from "@lngkit/snap-ins/provider";
import { httpProvider } from "../http-provider.ts";
import type { StartOptions } from "../manager-types.ts";
import type { Backend, Provider } from "../provider.ts";
import { fileProvider } from "./file-provider.ts";

/** The options of `manager.start` for a project. What is overridden is neither looked for nor loaded. */
export async function configuredOptions(root: string, overrides: Partial<StartOptions>): Promise<StartOptions> {
  const config = loadConfig(root);
  const folders = foldersOf(config);
  return {
    ...overrides,
    sourceLanguage: overrides.sourceLanguage ?? config.sourceLanguage,
    languages: overrides.languages ?? config.languages ?? languagesIn(folders),
    provider: overrides.provider ?? (await providerOf(config, folders)),
  };
}

function foldersOf({ root, locales, namespaces }: Config): ProjectFolders {
  return {
    root,
    locales: path.resolve(root, locales),
    namespaces: new Map([...namespaces].map(([name, own]) => [name, path.resolve(root, own.locales)])),
  };
}

function languagesIn({ root, locales, namespaces }: ProjectFolders): string[] {
  const present = [locales, ...namespaces.values()].filter(isFolder);
  // Started in the wrong folder, the app would otherwise run with nothing translated.
  if (present.length === 0) {
    throw new Error(
      `${root} has neither the folder ${path.relative(root, locales)} nor "languages" in ${CONFIG_FILE}. ` +
        "Run `lng extract`, or give startFromConfig the project's folder as `cwd`.",
    );
  }
  return present
    .flatMap((folder) => fs.readdirSync(folder).filter((name) => isFolder(path.join(folder, name))))
    .flatMap((name) => normalizeLanguage(name) ?? [])
    .filter((language) => !PSEUDO_LANGUAGES.includes(language))
    .sort();
}

async function providerOf(config: Config, folders: ProjectFolders): Promise<Provider | Backend> {
  const { name, options } = config.provider;
  if (name === "files") return registryProvider(folders, options);
  if (name !== "http") return loadProvider(config, folders);
  const { url, timeout } = options as { url?: string; timeout?: number };
  if (url) return httpProvider(url, { timeout });
  const message = 'The provider "http" needs the option "url", with {{language}} and {{namespace}} in it.';
  throw invalidFile(CONFIG_FILE, message, readJsonFile(config.root, CONFIG_FILE)?.positionOf("provider"));
}

/** Reads each namespace from the folder that `lng` keeps it in. */
function registryProvider({ locales, namespaces }: ProjectFolders, options: { watch?: boolean }): Provider {
  const shared = fileProvider(locales, options);
  const own = new Map([...namespaces].map(([name, folder]) => [name, fileProvider(folder, options)]));
  // Where every namespace has a folder of its own, `lng` never makes the shared one.
  const isUnused = (): boolean => own.size > 0 && !isFolder(locales);
  return {
    load: (language, name) => (own.get(name) ?? (isUnused() ? undefined : shared))?.load(language, name),
    namespaces: (language) => [
      ...(shared.namespaces?.(language) ?? []).filter((name) => !own.has(name)),
      ...[...own.keys()].filter((name) => own.get(name)?.namespaces?.(language).includes(name)),
    ],
  };
}

function isFolder(file: string): boolean {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}
