import { FILE_START, invalidFile, type Diagnostic } from "@lngkit/core";
import type { JsonFile } from "@lngkit/project";
import { isRecord } from "./file-format.ts";

/** One value of a language file. */
export interface Leaf {
  /** Its path joined with dots, such as `Cart.Items_one`: the same whether the file is nested or flat. */
  slot: string;
  value: unknown;
  parent: (string | number)[];
  name: string | number;
}

export interface LanguageFile {
  file: string;
  /** Absent where there is no file. */
  json: JsonFile | undefined;
  leaves: Leaf[];
}

export function parseLanguageFile(file: string, json: JsonFile | undefined): LanguageFile {
  const leaves: Leaf[] = [];
  if (json) {
    if (!isRecord(json.value))
      throw invalidFile(file, 'A language file holds one object, as in { "Save": "Speichern" }.');
    addLeaves(json.value, [], "", leaves);
  }
  return { file, json, leaves };
}

function addLeaves(branch: object, parent: Leaf["parent"], prefix: string, leaves: Leaf[]): void {
  for (const member of Object.keys(branch)) {
    const value = (branch as Record<string, unknown>)[member];
    const name = Array.isArray(branch) ? Number(member) : member;
    if (isBranch(value)) addLeaves(value, [...parent, name], `${prefix}${member}.`, leaves);
    else leaves.push({ slot: prefix + member, value, parent, name });
  }
}

export function isBranch(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

/** Some platforms write `null` for what is untranslated. */
export function isText(value: unknown): value is string | null {
  return typeof value === "string" || value === null;
}

export function isFlat({ parent, name }: Leaf): boolean {
  return hasDot(name) || parent.some(hasDot);
}

function hasDot(member: string | number): boolean {
  return typeof member === "string" && member.includes(".");
}

export type Place = Pick<Diagnostic, "file" | "line" | "column">;

export function placeOf({ file, json }: LanguageFile, leaf: Leaf | undefined): Place {
  return { file, ...(json && leaf ? json.positionOf(...leaf.parent, leaf.name) : FILE_START) };
}
