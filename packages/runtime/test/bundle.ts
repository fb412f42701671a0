import { spawnSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const sourceFile = (name) => fileURLToPath(new URL(`../src/${name}`, import.meta.url));

/** Runs `main.ts` of a folder as a real process, with `lngkit` standing for these sources. */
export async function runMain(cwd, env = {}) {
  const i18next = fileURLToPath(new URL("../../../node_modules/i18next/dist/esm/i18next.js", import.meta.url));
  const alias = { "lngkit/node": sourceFile("node/index.ts"), lngkit: sourceFile("index.ts"), i18next };
  const modules = ["node_modules", fileURLToPath(new URL("../../../node_modules", import.meta.url))];
  const output = { dir: cwd, entryFileNames: "main.mjs", chunkFileNames: "[name]-[hash].mjs" };
  await build({
    input: path.join(cwd, "main.ts"),
    platform: "node",
    resolve: { alias, modules },
    output,
    logLevel: "silent",
  });
  return spawnSync(process.execPath, ["main.mjs"], { cwd, env: { ...process.env, ...env }, encoding: "utf8" });
}
