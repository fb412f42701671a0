import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";
import type { Disk } from "./disk.ts";

export type JsonObject = Partial<Record<string, unknown>>;

/**
 * Reads a manifest or a tsconfig as far as it makes sense. These files belong to other tools, and a template among them
 * must not stop a run; an import that a broken one leaves unresolved is reported where it is used.
 */
export function readLenientJson(disk: Disk, file: string): JsonObject | undefined {
  const text = disk.isFile(file) ? disk.text(file) : undefined;
  if (text === undefined) return undefined;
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
