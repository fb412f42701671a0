import { normalizeLanguage } from "@lngkit/core";
import { knownLanguage } from "./language-header.ts";
import type { Row } from "./table.ts";

/** How many rows that are not blank are searched for the header. */
export const HEADER_ROWS = 20;

const NAMES = {
  key: ["key", "id"],
  source: ["source", "source text"],
  target: ["target", "translation", "target text"],
  context: ["context"],
  note: ["note"],
};

/** Where each column is. */
export interface Header extends Record<keyof typeof NAMES, number | undefined> {
  row: Row;
  languages: Map<number, string>;
  /** The name of a column that is read, and that the header has twice. */
  repeated: string | undefined;
}

/** The first row that names a column to match by and a column of translations. `wanted` is a language that the user named. */
export function findHeader(rows: Row[], wanted: string | undefined): Header | undefined {
  for (const row of rows.slice(0, HEADER_ROWS)) {
    const header = headerOf(row, rows, wanted);
    const translations = header.languages.size + (header.target === undefined ? 0 : 1);
    if (translations >= ((header.key ?? header.source) === undefined ? 2 : 1)) return header;
  }
  return undefined;
}

function headerOf(row: Row, rows: Row[], wanted: string | undefined): Header {
  const names = [...row.cells].map(([column, { text }]) => ({ column, name: nameOf(text) }));
  const find = (aliases: string[]): number | undefined =>
    aliases.map((alias) => names.find(({ name, column }) => name === alias && !languages.has(column))).find(Boolean)
      ?.column;
  const languages = new Map<number, string>();
  const source = find(NAMES.source);
  const start = source ?? find(["key"]) ?? Infinity;
  const all = new Set(names.map(({ name }) => name));

  for (const { column, name } of names) {
    const tag = normalizeLanguage(name);
    if (!tag) continue;
    const exported = all.has(`plural (${name})`);
    // Indonesian and Norwegian, or a column that numbers the rows.
    const isLanguage = ["id", "no"].includes(tag)
      ? column > start && (exported || tag === wanted || !holdsIdentifiers(rows, row, column))
      : exported || tag === wanted || knownLanguage(name);
    if (isLanguage) languages.set(column, tag);
  }

  const read = [...languages.values(), ...names.map(({ name }) => name).filter((name) => /^(key|source)$/.test(name))];
  const repeated = read.sort().find((name, index) => name === read[index + 1]);
  const [key, target, context, note] = [NAMES.key, NAMES.target, NAMES.context, NAMES.note].map(find);
  return { row, key, source, target, context, note, languages, repeated };
}

function nameOf(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

function holdsIdentifiers(rows: Row[], header: Row, column: number): boolean {
  const texts = rows
    .slice(0, 200)
    .flatMap(({ number, cells }) => (number > header.number && cells.get(column)?.text.trim()) || []);
  return texts.length > 0 && texts.every((text) => !/\s/.test(text) && /[\d_]|\w[.:]\w/.test(text));
}
