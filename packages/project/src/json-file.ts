import fs from "node:fs";
import path from "node:path";
import { decodeText, invalidFile, type Position } from "@lngkit/core";
import { memberLocator, parseLenientJson } from "./lenient-json.ts";
import { parsePlainJson } from "./plain-json.ts";

const MAX_MEBIBYTES = 64;

export interface JsonFile {
  value: unknown;
  /** The file has no content at all, and `value` stands in for it. */
  isBlank?: boolean;
  /** Where a member is written, for a diagnostic. One that is absent gives its nearest ancestor's place. */
  positionOf(...members: (string | number)[]): Position;
}

/** Spares a long-lived process the parsing of files whose bytes are as before. Nobody may change the values. */
export type JsonMemory = Map<string, { bytes: Buffer; json: JsonFile }>;

/**
 * Reads a JSON file below the root as people save it, or gives `undefined` where there is none.
 * An empty file is `{}`. A damaged one throws an `invalid-file` that names the line and the cause.
 */
export function readJsonFile(root: string, file: string, memory?: JsonMemory): JsonFile | undefined {
  const bytes = readBytes(path.resolve(root, file), file);
  if (!bytes) return undefined;
  const known = memory?.get(file);
  if (known?.bytes.equals(bytes)) return known.json;
  const text = decodeText(bytes, file);
  const { value } = parsePlainJson(text) ?? parseLenientJson(text, file);
  const json = { value, isBlank: !/\S/.test(text), positionOf: memberLocator(text) };
  memory?.set(file, { bytes, json });
  return json;
}

function readBytes(absolute: string, file: string): Buffer | undefined {
  try {
    const stats = fs.statSync(absolute);
    if (!stats.isFile()) throw invalidFile(file, "A JSON file belongs here, but this is not a file. Move it away.");
    if (stats.size > MAX_MEBIBYTES * 2 ** 20) {
      throw invalidFile(file, `The file is larger than the limit of ${MAX_MEBIBYTES} MiB. Split it up.`);
    }
    return fs.readFileSync(absolute);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}
