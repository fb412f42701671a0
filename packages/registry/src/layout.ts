import fs from "node:fs";
import path from "node:path";
import { invalidFile, isNamespace, normalizeLanguage } from "@lngkit/core";
import type { Config } from "@lngkit/project";

/** Key files and archives: what lng alone writes, and reads to understand the language files. */
const LEDGER = /^([^.]+)\.(?:keys|archive)\.json$/;

/** What one locales folder holds. */
export interface Folder {
  /** Relative to the project root. */
  path: string;
  /** Those that have a key file or an archive here. */
  namespaces: string[];
  /** The name of each language's folder, which may be spelt `pt_BR`. */
  languages: Map<string, string>;
}

export function isLedger(file: string): boolean {
  return LEDGER.test(path.posix.basename(file));
}

export function localesFolders(config: Config): string[] {
  const folders = [config.locales, ...[...config.namespaces.values()].map(({ locales }) => locales)];
  return [...new Set(folders.map(normalFolder))];
}

export function normalFolder(folder: string): string {
  return path.posix.join(folder, ".").replace(/\/$/, "");
}

export function readFolder(root: string, folder: string): Folder {
  const namespaces = new Set<string>();
  const languages = new Map<string, string>();
  for (const name of namesIn(root, folder)) {
    const namespace = LEDGER.exec(name)?.[1];
    if (namespace && isNamespace(namespace)) namespaces.add(namespace);
    const language = normalizeLanguage(name);
    if (!language || !fs.statSync(path.resolve(root, folder, name), { throwIfNoEntry: false })?.isDirectory()) continue;
    const twin = languages.get(language);
    if (twin)
      throw invalidFile(`${folder}/${name}`, `This folder and ${twin} are both for ${language}. Merge them into one.`);
    languages.set(language, name);
  }
  return { path: folder, namespaces: [...namespaces], languages };
}

export function languageFolders(root: string, folder: string): string[] {
  return [...readFolder(root, folder).languages.values()].map((name) => `${folder}/${name}`);
}

/** A text that changes whenever a file of the registry does. */
export function stampOf(config: Config): string {
  const stamps: string[] = [];
  function stampFiles(folder: string): void {
    for (const name of namesIn(config.root, folder).filter((file) => file.endsWith(".json"))) {
      const stats = fs.statSync(path.resolve(config.root, folder, name), { throwIfNoEntry: false });
      stamps.push([name, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs].join());
    }
  }
  for (const folder of localesFolders(config)) {
    stampFiles(folder);
    for (const languageFolder of languageFolders(config.root, folder)) {
      stamps.push(languageFolder);
      stampFiles(languageFolder);
    }
  }
  return stamps.join("\n");
}

function namesIn(root: string, folder: string): string[] {
  try {
    return fs.readdirSync(path.resolve(root, folder)).sort();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return [];
    throw invalidFile(folder, `This cannot be read as a folder (${code}). Check what it is and its permissions.`);
  }
}
