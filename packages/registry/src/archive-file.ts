import { canonicalMessage, formsOf } from "@lngkit/core";
import type { JsonFile } from "@lngkit/project";
import { REASONS, type Archive, type ArchiveContent, type Entry } from "./archive.ts";
import { damaged, FORMAT_VERSION, isMessage, isRecord, versionedContent } from "./file-format.ts";
import type { FileChange } from "./registry.ts";

export interface ArchiveFile {
  file: string;
  content: ArchiveContent;
  /** A merge left it as invalid JSON, which the next write mends. */
  needsMending: boolean;
}

type List = keyof ArchiveContent;
type Line = Pick<Entry, "key" | "source"> & Partial<Entry>;

const LISTS: List[] = ["entries", "history", "served"];
const ALLOWED_REASONS: Record<List, readonly unknown[]> = {
  entries: REASONS,
  history: ["removed", "edited"],
  served: [undefined],
};

export function parseArchiveFile(file: string, json: JsonFile | undefined, needsMending = false): ArchiveFile {
  if (!json) return { file, content: { entries: [], history: [], served: [] }, needsMending };
  const written = versionedContent(file, json);
  const lists = LISTS.map((list) => {
    const lines = written[list] ?? (list === "entries" ? undefined : []);
    if (!Array.isArray(lines)) throw damaged(file, json, list);
    const parsed = lines.map((line, index) => {
      const record = parseLine(line, list);
      if (!record) throw damaged(file, json, list, index);
      return record;
    });
    return [list, parsed];
  });
  return { file, content: Object.fromEntries(lists) as ArchiveContent, needsMending };
}

function parseLine(line: unknown, list: List): object | undefined {
  if (!isRecord(line) || typeof line.key !== "string" || !isMessage(line.source)) return undefined;
  if (!ALLOWED_REASONS[list].includes(line.reason)) return undefined;
  if (list === "history") return line;
  const translation = typeof line.translation === "string" ? { text: line.translation } : line.translation;
  if (typeof line.language !== "string" || !isRecord(translation)) return undefined;
  const forms = formsOf(translation);
  const isValid =
    forms.length === Object.keys(translation).length && forms.every(([, text]) => typeof text === "string");
  return isValid ? { ...line, translation } : undefined;
}

export function archiveChanges({ file, content, needsMending }: ArchiveFile, archive: Archive): FileChange[] {
  if (!archive.touched && !needsMending) return [];
  const text = archiveText(archive.content());
  return needsMending || text !== archiveText(content) ? [{ file, text }] : [];
}

/** A record takes one line and every list is always there, so that a merge by lines keeps records whole. */
function archiveText(content: ArchiveContent): string | undefined {
  if (LISTS.every((list) => content[list].length === 0)) return undefined;
  const lists = LISTS.map((list) => {
    const lines = [...new Set(content[list].map(lineText))].sort();
    return `  "${list}": [${lines.map((line) => `\n    ${line}`).join(",")}\n  ]`;
  });
  return `{\n  "version": ${FORMAT_VERSION},\n${lists.join(",\n")}\n}\n`;
}

function lineText({ key, language, source, translation, reason, unconfirmed }: Line): string {
  return JSON.stringify({
    key,
    language,
    source: canonicalMessage({ ...source, note: undefined }),
    translation: translation && (translation.text ?? canonicalMessage(translation)),
    reason,
    unconfirmed: unconfirmed ? true : undefined,
  });
}

/** Keeping both sides of a merge can leave two records with no comma between them. */
export function withMissingCommas(text: string): string {
  return text.replace(/\}(?=\r?\n\s*\{"key":)/g, "},").replace(/,(?=\r?\n\s*\])/g, "");
}
