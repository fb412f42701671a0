import path from "node:path";
import envPaths from "env-paths";
import type { LanguageStore } from "../manager-types.ts";
import { readLanguageFile } from "./language-file.ts";
import { writeAtomically } from "./write-atomically.ts";

/**
 * Remembers the user's language in `language.json`, in the app's folder among the user's settings.
 * @example manager.start({ languages, provider, store: userStore("my-shop") })
 */
export function userStore(appName: string): LanguageStore {
  const file = path.join(configFolder(appName), "language.json");
  return {
    get() {
      try {
        const { language } = (readLanguageFile(file) ?? {}) as { language?: unknown };
        return typeof language === "string" ? language : undefined;
      } catch {
        // A damaged file is no choice, and the next choice replaces it.
        return undefined;
      }
    },
    set: (language) => writeAtomically(file, `${JSON.stringify({ language }, null, 2)}\n`),
  };
}

function configFolder(appName: string): string {
  try {
    return envPaths(appName, { suffix: "" }).config;
  } catch (error) {
    throw new Error(`"${appName}" cannot name a folder. Give userStore a name without slashes.`, { cause: error });
  }
}
