import { posix } from "node:path";
import { isNamespace, normalizeLanguage, PSEUDO_LANGUAGES } from "@lngkit/core";
import type { ProjectFiles } from "./project-files.ts";

/** A folder of i18next translations. */
export interface ExistingLocales {
  folder: string;
  languages: string[];
  /** None where each language is one file, `de.json`, which the registry does not read. */
  namespaces: string[];
}

const USUAL_NAME = /^(locales?|i18n|i18next|translations?|langs?|languages)$/;

/** Of several, the nearest to the root. One with a folder for each language comes before any other. */
export function findLocales(files: ProjectFiles, folders: Iterable<string>): ExistingLocales | undefined {
  const found = [...folders]
    .filter((folder) => USUAL_NAME.test(posix.basename(folder)))
    .sort((a, b) => a.split("/").length - b.split("/").length || (a < b ? -1 : 1))
    .map((folder) => readLocales(files, folder))
    .filter(({ languages }) => languages.length > 0);
  return found.find(({ namespaces }) => namespaces.length > 0) ?? found[0];
}

function readLocales(files: ProjectFiles, folder: string): ExistingLocales {
  const namespacesOf = (name: string): string[] => jsonNames(files, `${folder}/${name}`).filter(isNamespace);
  const folders = files.namesIn(folder).filter((name) => isLanguage(name) && namespacesOf(name).length > 0);
  const names = folders.length > 0 ? folders : jsonNames(files, folder).filter(isLanguage);
  return {
    folder,
    languages: names.flatMap((name) => normalizeLanguage(name) ?? []),
    namespaces: [...new Set(folders.flatMap(namespacesOf))].sort(),
  };
}

function jsonNames(files: ProjectFiles, folder: string): string[] {
  return files.namesIn(folder).flatMap((name) => /^(.*)\.json$/.exec(name)?.[1] ?? []);
}

/** `src` and `lib` have the shape of a tag too. */
function isLanguage(name: string): boolean {
  const tag = normalizeLanguage(name);
  if (!tag || PSEUDO_LANGUAGES.includes(tag)) return false;
  return !!new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(tag.replace(/-.*/, ""));
}
