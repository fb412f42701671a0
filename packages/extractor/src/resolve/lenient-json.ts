import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { decodeTextLoosely } from "@lngkit/core";
import type * as Jsonc from "jsonc-parser";

export type JsonObject = Partial<Record<string, unknown>>;

/**
 * Reads a manifest or a tsconfig as far as it makes sense. These files belong to other tools, and a template among them
 * must not stop a run; an import that a broken one leaves unresolved is reported where it is used.
 */
export function readLenientJson(root: string, file: string): JsonObject | undefined {
  const absolute = path.resolve(root, file);
  if (!isFile(absolute)) return undefined;
  const text = decodeTextLoosely(fs.readFileSync(absolute));
  try {
    return asObject(JSON.parse(text));
  } catch {
    return asObject((createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc).parse(text));
  }
}

export function asObject(value: unknown): JsonObject {
  return typeof value === "object" && value !== null ? value : {};
}

export function asStrings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

export function isFile(absolute: string): boolean {
  try {
    return fs.statSync(absolute, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}
