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

export function parseArchiveFile(file: string, json: JsonFile | undefined): ArchiveFile {
  if (!json) return { file, content: { entries: [], history: [], served: [] }, needsMending: false };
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
  return { file, content: Object.fromEntries(lists) as ArchiveContent, needsMending: false };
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
  const { revision = 0 } = line;
  if (!isValid || !Number.isSafeInteger(revision)) return undefined;
  return list === "entries" ? { ...line, translation, revision } : { ...line, translation };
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

function lineText({ key, language, source, translation, reason, revision, unconfirmed }: Line): string {
  return JSON.stringify({
    key,
    language,
    source: canonicalMessage({ ...source, note: undefined }),
    translation: translation && (translation.text ?? canonicalMessage(translation)),
    reason,
    revision: revision && reason !== "replaced" ? revision : undefined,
    unconfirmed: unconfirmed ? true : undefined,
  });
}

/**
 * The archive in a text that is no valid JSON because a merge kept both sides, which drops commas and repeats lists.
 * It gives nothing unless each line is one that lng writes.
 */
export function parseMergedArchive(file: string, text: string): ArchiveFile | undefined {
  const lines = text
    .trim()
    .split("\n")
    .map((line) => line.trim().replace(/,$/, ""));
  const frame = new Set(["{", `"version": ${FORMAT_VERSION}`, ...LISTS.map((list) => `"${list}": [`), "]", "}"]);
  if (lines.at(-1) !== "}") return undefined;
  const content: Record<List, object[]> = { entries: [], history: [], served: [] };
  for (const line of lines.filter((other) => !frame.has(other))) {
    const value: unknown = JSON.parse(line);
    if (!isRecord(value)) return undefined;
    const list = value.language === undefined ? "history" : value.reason === undefined ? "served" : "entries";
    const record = parseLine(value, list);
    if (!record) return undefined;
    content[list].push(record);
  }
  return { file, content: content as ArchiveContent, needsMending: true };
}
