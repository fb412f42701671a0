import { DiagnosticError } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { languageFolders, localesFolders, stampOf } from "./layout.ts";

// What a watcher needs to know of the registry. It asks about a broken one too.

/** The folders that hold the registry's files, relative to the project root. Some may not exist. */
export function registryFolders(config: Config): string[] {
  return localesFolders(config).flatMap((folder) => [
    folder,
    ...unlessBroken(() => languageFolders(config.root, folder), []),
  ]);
}

/** A text that changes whenever a file of the registry does. */
export function registryStamp(config: Config): string {
  return unlessBroken(() => stampOf(config), "");
}

function unlessBroken<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof DiagnosticError || (error instanceof Error && "syscall" in error)) return fallback;
    throw error;
  }
}
