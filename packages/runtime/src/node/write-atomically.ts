import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";

/** Renames a draft into place, so that a kill cannot leave half a file. */
export function writeAtomically(file: string, text: string): void {
  const draft = `${file}.${randomUUID()}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
