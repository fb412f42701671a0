import { createHash } from "node:crypto";

/** Where a folder's scan is kept: out of git, and under a name that no glob or file system reads in its own way. */
export function scanFileOf(folder: string): string {
  const label = folder.replace(/\W+/g, "-").slice(-60);
  const hash = createHash("sha256").update(folder).digest("hex").slice(0, 12);
  return `node_modules/.cache/lngkit-scans/${label}-${hash}.json`;
}
