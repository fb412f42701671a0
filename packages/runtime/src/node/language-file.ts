import fs from "node:fs";
import { invalidFile } from "@lngkit/core";
import { parseTranslations } from "../parse-translations.ts";

const MAX_BYTES = 64 * 1024 * 1024;

/** Reads a language file as people save it, or gives `undefined` where there is none. */
export function readLanguageFile(file: string): object | undefined {
  const bytes = readBytes(file);
  return bytes && parseTranslations(bytes, file);
}

export function isAbsent(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
}

function readBytes(file: string): Uint8Array | undefined {
  let stats: fs.Stats;
  try {
    stats = fs.statSync(file);
    if (stats.isFile() && stats.size <= MAX_BYTES) return fs.readFileSync(file);
  } catch (error) {
    if (isAbsent(error)) return undefined;
    throw invalidFile(file, `The file cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  throw invalidFile(
    file,
    stats.isFile() ? "The file is larger than 64 MiB. Split the namespace." : "This is not a file.",
  );
}
