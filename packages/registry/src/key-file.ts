import { canonicalMessage, compareText, normalizeLanguage, type KeyedMessage } from "@lngkit/core";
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
  for (const [key, message] of Object.entries(content.messages)) {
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
  const entries = [...messages]
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, { message, files }]) => [key, { ...canonicalMessage(message), files }] as const);
  const content = { version: FORMAT_VERSION, namespace, sourceLanguage, messages: Object.fromEntries(entries) };
  return [{ file, text: jsonText(content) }];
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
