import type { Diagnostic } from "@lngkit/core";
import type { ArchiveFile } from "./archive-file.ts";
import type { KeyFile } from "./key-file.ts";
import type { LanguageFile } from "./language-file.ts";

/** The locales folders as they were read. Nothing changes it. */
export interface Registry {
  sourceLanguage: string;
  /** The source language, then the others. */
  languages: string[];
  namespaces: StoredNamespace[];
}

/** The files of one namespace in one folder. Those that do not exist yet are here too, empty. */
export interface StoredNamespace {
  name: string;
  /** False for files that stayed behind when the config gave the namespace another folder. */
  inUse: boolean;
  keys: KeyFile;
  archive: ArchiveFile;
  languages: Map<string, LanguageFile>;
}

export interface FileChange {
  /** Relative to the project root. */
  file: string;
  /** The new content, or `undefined` to delete the file. */
  text: string | undefined;
}

/** What a command has decided, before anything is written. */
export interface Plan {
  changes: FileChange[];
  diagnostics: Diagnostic[];
}
