import { canonicalMessage, normalizeLanguage, type KeyedMessage } from "@lngkit/core";
import type { JsonFile } from "@lngkit/project";
import { damaged, FORMAT_VERSION, isMessage, isRecord, jsonText, versionedContent } from "./file-format.ts";
import type { FileChange } from "./registry.ts";
import { sameMessage } from "./translation.ts";

export type Messages = ReadonlyMap<string, Pick<KeyedMessage, "message" | "files">>;

export interface KeyFile {
  file: string;
  /** Absent where there is no file. */
  header: { namespace: string; sourceLanguage: string } | undefined;
  messages: Messages;
}

export function parseKeyFile(file: string, json: JsonFile | undefined): KeyFile {
  const messages = new Map<string, Pick<KeyedMessage, "message" | "files">>();
  if (!json) return { file, header: undefined, messages };
  const content = versionedContent(file, json);
  const sourceLanguage = typeof content.sourceLanguage === "string" && normalizeLanguage(content.sourceLanguage);
  if (!sourceLanguage) throw damaged(file, json, "sourceLanguage");
  if (!isRecord(content.messages)) throw damaged(file, json, "messages");
  for (const key in content.messages) {
    const message = content.messages[key];
    if (!isMessage(message)) throw damaged(file, json, "messages", key);
    const files = "files" in message && Array.isArray(message.files) ? (message.files as string[]) : [];
    messages.set(key, { message, files });
  }
  return { file, header: { namespace: String(content.namespace), sourceLanguage }, messages };
}

export function keyFileChanges(
  { file, header, messages: stored }: KeyFile,
  namespace: string,
  sourceLanguage: string,
  messages: Messages,
): FileChange[] {
  if (messages.size === 0) return header ? [{ file, text: undefined }] : [];
  if (header?.namespace === namespace && header.sourceLanguage === sourceLanguage && sameEntries(stored, messages)) {
    return [];
  }
  const entries = Object.create(null) as Record<string, object>;
  [...messages.keys()].sort().forEach((key) => {
    const entry = messages.get(key);
    if (entry) entries[key] = Object.assign(canonicalMessage(entry.message), { files: entry.files });
  });
  return [{ file, text: jsonText({ version: FORMAT_VERSION, namespace, sourceLanguage, messages: entries }) }];
}

function sameEntries(stored: Messages, messages: Messages): boolean {
  if (stored.size !== messages.size) return false;
  for (const [key, { message, files }] of messages) {
    const old = stored.get(key);
    if (!old || !sameMessage(old.message, message) || (old.message.note ?? "") !== (message.note ?? "")) return false;
    if (old.files.length !== files.length) return false;
    if (files.some((file, index) => file !== old.files[index]) && old.files.toSorted().join() !== files.join())
      return false;
  }
  return true;
}
