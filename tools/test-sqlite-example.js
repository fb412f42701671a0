// Installs, builds and tests examples/sqlite-provider. It is no workspace, so nothing else waits for its native addon.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "..");
const example = path.join(root, "examples/sqlite-provider");

function run(command, cwd, variables = {}) {
  const { status } = spawnSync(command, { cwd, env: { ...process.env, ...variables }, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

const changed = (file) => fs.statSync(path.join(example, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const hasAddon = changed("node_modules/better-sqlite3/build/Release/better_sqlite3.node") > 0;

if (!hasAddon || changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  // Where no prebuilt binary can be had, SQLite is compiled. Optimising it takes minutes, and tests gain nothing.
  run("npm ci --include=dev --prefer-offline --no-audit --no-fund", example, { CFLAGS: "-O0", CXXFLAGS: "-O0" });
}
run("npm run build --silent", example);
run("npx vitest run --root examples/sqlite-provider", root);
