import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isNamespace, normalizeLanguage } from "@lngkit/core";
import type { Provider } from "../provider.ts";
import { isAbsent, readLanguageFile } from "./language-file.ts";
import { watchTranslations } from "./watch-translations.ts";

export interface FileProviderOptions {
  /** Reloads translations when the folder changes. A broken file keeps its last good ones, and goes to `onError`. */
  watch?: boolean;
}

/**
 * Reads `<folder>/<language>/<namespace>.json`. It does so synchronously, so that it also works as a process exits.
 * @example fileProvider(new URL("../locales", import.meta.url))
 */
export function fileProvider(folder: string | URL, { watch }: FileProviderOptions = {}): Provider {
  const root = absolutePath(folder);
  return {
    load(language, namespace) {
      if (watch) watchTranslations(root);
      // A mistyped folder would otherwise pass for an app with nothing translated.
      if (!fs.existsSync(root))
        throw new Error(`${root}: The folder does not exist. Run \`lng extract\`, or mend the path.`);
      return readLanguageFile(languageFile(root, language, namespace));
    },
    namespaces: (language) =>
      namesIn(languageFolder(root, language))
        .filter((name) => name.endsWith(".json"))
        .map((name) => path.basename(name, ".json")),
  };
}

export function absolutePath(folder: string | URL): string {
  return typeof folder === "string" ? path.resolve(folder) : fileURLToPath(folder);
}

export function languageFile(root: string, language: string, namespace: string): string {
  if (!isNamespace(namespace)) throw new Error(`"${namespace}" is not a namespace.`);
  return path.join(languageFolder(root, language), `${namespace}.json`);
}

/** The language's folder however it is spelt (`pt_BR`); the usual spelling comes first. */
function languageFolder(root: string, language: string): string {
  const tag = normalizeLanguage(language);
  if (!tag) throw new Error(`"${language}" is not a language tag.`);
  const spellings = namesIn(root).filter((name) => normalizeLanguage(name) === tag);
  return path.join(root, spellings.includes(tag) ? tag : (spellings[0] ?? tag));
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort();
  } catch (error) {
    if (isAbsent(error)) return [];
    throw error;
  }
}
