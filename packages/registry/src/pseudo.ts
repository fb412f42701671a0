import path from "node:path";
import { formKey, formsNeeded } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { extractedPart } from "./accept.ts";
import { readBytes } from "./durable-file.ts";
import { jsonText } from "./file-format.ts";
import type { Messages } from "./key-file.ts";
import { rewriteTree } from "./language-tree.ts";
import { readFolder } from "./layout.ts";
import { accented, rightToLeft } from "./pseudo-text.ts";
import type { FileChange, StoredNamespace } from "./registry.ts";
import { transact } from "./transaction.ts";

const STYLES = Object.entries({ "en-XA": accented, "ar-XB": rightToLeft });

export interface PseudoFiles {
  languages: string[];
  messageCount: number;
  /** Relative to the project root. */
  changedFiles: string[];
}

/**
 * Writes the pseudo-languages of the messages in the key files, beside each namespace's real languages.
 * @throws DiagnosticError for a file that cannot be read or written.
 */
export async function writePseudoLanguages(config: Config): Promise<PseudoFiles> {
  // The source language's files belong to `lng extract`.
  const styles = STYLES.filter(([language]) => language !== config.sourceLanguage);
  const { changes, messageCount } = await transact(config, new Set(), {}, (registry) => {
    const { namespaces } = extractedPart(registry);
    return {
      diagnostics: [],
      changes: namespaces.flatMap((stored) => styles.flatMap((style) => changesOf(config.root, stored, ...style))),
      messageCount: namespaces.reduce((sum, { keys }) => sum + keys.messages.size, 0),
    };
  });
  const changedFiles = changes.map(({ file }) => file).sort();
  return { languages: styles.map(([language]) => language), messageCount, changedFiles };
}

function changesOf(
  root: string,
  { name, keys }: StoredNamespace,
  language: string,
  style: typeof accented,
): FileChange[] {
  const folder = readFolder(root, path.posix.dirname(keys.file));
  const file = path.posix.join(folder.path, folder.languages.get(language) ?? language, `${name}.json`);
  const text = jsonText(rewriteTree({}, [], pseudoSlots(keys.messages, language, style)));
  return readBytes(path.resolve(root, file))?.toString() === text ? [] : [{ file, text }];
}

function pseudoSlots(messages: Messages, language: string, style: typeof accented): Map<string, string> {
  const slots = new Map<string, string>();
  messages.forEach(({ message }, key) => {
    for (const form of formsNeeded(message, language)) {
      const text = message[form] ?? message.other ?? "";
      slots.set(formKey(key, form, message.ordinal), text && style(text));
    }
  });
  return slots;
}
