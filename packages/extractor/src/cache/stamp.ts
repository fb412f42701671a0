import fs from "node:fs";

/** The stamp of a file so fresh that another write could still leave all its times as they are. It equals no other. */
export const UNSETTLED = "";
export const MISSING = "missing";
export const FOLDER = "folder";

/**
 * A text that changes whenever the file does. It holds the change time, which unlike the modification time no program
 * can set back.
 */
export function stampOf(absolute: string): string {
  let stats: fs.Stats | undefined;
  try {
    stats = fs.statSync(absolute, { throwIfNoEntry: false });
  } catch {
    return MISSING;
  }
  if (!stats?.isFile()) return stats ? FOLDER : MISSING;
  // Some file systems count in steps of two seconds.
  const step = stats.ctimeMs % 1000 === 0 ? 2000 : 50;
  if (Date.now() - stats.ctimeMs < step) return UNSETTLED;
  return `${stats.size} ${Math.trunc(stats.mtimeMs)} ${Math.trunc(stats.ctimeMs)} ${stats.ino}`;
}
