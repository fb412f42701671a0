import path from "node:path";

/** A path as diagnostics and key files show it: relative to the root, with forward slashes. */
export function projectPath(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, "/");
}
