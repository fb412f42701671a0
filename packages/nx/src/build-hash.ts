import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** A hash of lngkit's own code. A lockfile says nothing of a linked package, and a version nothing of a patched one. */
export function buildHash(): string {
  const folder = path.dirname(fileURLToPath(import.meta.url));
  const hash = createHash("sha256");
  for (const name of fs.readdirSync(folder).sort()) {
    if (name.endsWith(".js")) hash.update(name).update(fs.readFileSync(path.join(folder, name)));
  }
  return hash.digest("hex").slice(0, 16);
}
