import type { Diagnostic, KeyedMessage } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import type { Counts } from "./counts.ts";
import { reconcile } from "./reconcile.ts";
import type { FileChange } from "./registry.ts";
import type { Pairing } from "./suggestions.ts";
import { transact, type WriteOptions } from "./transaction.ts";

interface UpdateOptions extends WriteOptions {
  /** Hears what was written, by which a watcher knows its own writes. */
  onWritten?: (changes: FileChange[]) => void;
}

export interface RegistryUpdate {
  /** With an error among them, nothing was written. */
  diagnostics: Diagnostic[];
  /** Relative to the project root. With `check`, those that would change. */
  changedFiles: string[];
  counts: Counts;
  /** The source language, then the others. */
  languages: string[];
  /** What accepting would put into the gaps of language files. */
  suggestions: Pairing[];
}

/**
 * Brings key files, language files and archives in line with the messages in the code.
 * @throws DiagnosticError for a file that cannot be read or written.
 */
export async function updateRegistry(
  config: Config,
  messages: KeyedMessage[],
  options: UpdateOptions = {},
): Promise<RegistryUpdate> {
  const namespaces = new Set(messages.map(({ namespace }) => namespace));
  const { changes, ...outcome } = await transact(config, namespaces, options, (registry) =>
    reconcile(registry, messages),
  );
  if (!options.check) options.onWritten?.(changes);
  return { ...outcome, changedFiles: changes.map(({ file }) => file).sort() };
}
