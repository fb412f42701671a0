import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");

/** Builds dist/ unless it is newer than all that goes into it. */
export default function freshBuild() {
  const sources = fs.readdirSync(path.join(root, "packages")).map((name) => `packages/${name}/src`);
  const changed = Math.max(...[...sources, "package.json", "tsdown.config.ts"].map(lastChange));
  const built = Math.min(...["dist/index.js", "dist/lng.js"].map(lastChange));
  if (built > changed) return;
  execFileSync(process.execPath, ["node_modules/tsdown/dist/run.mjs"], { cwd: root, stdio: "inherit" });
}

function lastChange(file) {
  const absolute = path.resolve(root, file);
  const stats = fs.statSync(absolute, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...fs.readdirSync(absolute).map((name) => lastChange(path.join(absolute, name))));
}
