import fs from "node:fs";
import path from "node:path";
import { decodeText, DiagnosticError, FILE_START, invalidFile, isNamespace, PSEUDO_LANGUAGES } from "@lngkit/core";
import { localesFolderOf, readJsonFile, type Config, type JsonMemory } from "@lngkit/project";
import { parseArchiveFile, parseMergedArchive, type ArchiveFile } from "./archive-file.ts";
import { parseKeyFile } from "./key-file.ts";
import { parseLanguageFile } from "./language-file.ts";
import { localesFolders, normalFolder, readFolder, type Folder } from "./layout.ts";
import type { Registry, StoredNamespace } from "./registry.ts";

const MAX_MERGED_BYTES = 16 * 2 ** 20;

/** Reads the namespaces that have a key file or an archive, and the further ones that are named. */
export function readRegistry(config: Config, further: Iterable<string>, memory?: JsonMemory): Registry {
  const folders = localesFolders(config).map((folder) => readFolder(config.root, folder));
  const languages = languagesOf(config, folders.slice(0, 1));
  const namespaces = folders.flatMap((folder, index) => {
    const belongsHere = (name: string): boolean => normalFolder(localesFolderOf(config, name)) === folder.path;
    // A package's folder may also hold namespaces that another project looks after.
    const stored = index === 0 ? folder.namespaces : folder.namespaces.filter(belongsHere);
    const names = [...new Set([...stored, ...[...further].filter(belongsHere)])].sort();
    checkNames(folder, names);
    const ofFolder = languagesOf(config, [...folders.slice(0, 1), folder]);
    return names.map((name) => ({
      ...readNamespace(config.root, folder, name, ofFolder, memory),
      inUse: belongsHere(name),
    }));
  });
  const all = new Set([...languages, ...languagesOf(config, folders)]);
  return { sourceLanguage: config.sourceLanguage, languages: [...all], namespaces };
}

function languagesOf(config: Config, folders: Folder[]): string[] {
  const others = config.languages ?? folders.flatMap(({ languages }) => [...languages.keys()]).sort();
  // Pseudo-languages are generated, so there is nothing in them to keep, count or send out.
  const real = others.filter((language) => !PSEUDO_LANGUAGES.includes(language));
  return [...new Set([config.sourceLanguage, ...real])];
}

function checkNames(folder: Folder, names: string[]): void {
  const seen = new Map<string, string>();
  for (const name of names) {
    if (!isNamespace(name))
      throw invalidFile(folder.path, `${JSON.stringify(name)} cannot be the name of a namespace.`);
    const twin = seen.get(name.toLowerCase());
    if (twin) {
      const message = `The namespaces "${twin}" and "${name}" would share files on Windows and macOS. Rename the files to the spelling in the code.`;
      throw new DiagnosticError({ level: "error", code: "key-conflict", file: folder.path, ...FILE_START, message });
    }
    seen.set(name.toLowerCase(), name);
  }
}

function readNamespace(
  root: string,
  folder: Folder,
  name: string,
  languages: string[],
  memory: JsonMemory | undefined,
): Omit<StoredNamespace, "inUse"> {
  const keyFile = path.posix.join(folder.path, `${name}.keys.json`);
  const keys = parseKeyFile(keyFile, readJsonFile(root, keyFile, memory));
  const files = languages.map((language) => {
    const file = path.posix.join(folder.path, folder.languages.get(language) ?? language, `${name}.json`);
    const json = readJsonFile(root, file, memory);
    // Filling it with gaps would hide that its translations are gone, while they can still be fetched again.
    if (json?.isBlank && keys.header && language !== keys.header.sourceLanguage) {
      throw invalidFile(
        file,
        "The file is empty, as after a failed download. Restore it, or delete it to start afresh.",
      );
    }
    return [language, parseLanguageFile(file, json)] as const;
  });
  return {
    name,
    keys,
    archive: readArchive(root, path.posix.join(folder.path, `${name}.archive.json`)),
    languages: new Map(files),
  };
}

function readArchive(root: string, file: string): ArchiveFile {
  try {
    return parseArchiveFile(file, readJsonFile(root, file));
  } catch (error) {
    const merged = readMergedArchive(root, file);
    if (merged) return merged;
    throw error;
  }
}

function readMergedArchive(root: string, file: string): ArchiveFile | undefined {
  try {
    const absolute = path.resolve(root, file);
    if (fs.statSync(absolute).size > MAX_MERGED_BYTES) return undefined;
    return parseMergedArchive(file, decodeText(fs.readFileSync(absolute), file));
  } catch {
    // More is wrong than a merge explains, and the first error says what.
    return undefined;
  }
}
