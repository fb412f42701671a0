// Run by `npm pack` in packages/runtime. The workspace imports that package's sources, and a tarball must export its
// build. npm has no field for the difference, so `exports` is switched before packing and back after it.
import fs from "node:fs";
import path from "node:path";
import { build } from "tsdown";
import { runtimeBuild } from "./runtime-build.js";

const root = path.resolve(import.meta.dirname, "..");
const folder = path.join(root, "packages/runtime");
const file = path.join(folder, "package.json");

// While they are switched, the workspace's exports wait in the manifest, where an interrupted run cannot lose them.
const { workspaceExports, ...manifest } = JSON.parse(fs.readFileSync(file, "utf8"));
const sources = workspaceExports ?? manifest.exports;
const save = (fields) => fs.writeFileSync(file, `${JSON.stringify({ ...manifest, ...fields }, null, 2)}\n`);

if (process.argv.includes("--restore")) {
  save({ exports: sources });
} else {
  await build({
    ...runtimeBuild,
    config: false,
    cwd: folder,
    entry: { index: sources["."], node: sources["./node"] },
    tsconfig: path.join(root, "tsconfig.json"),
    dts: { eager: true },
    fixedExtension: false,
    checks: { pluginTimings: false },
    logLevel: "error",
  });
  fs.copyFileSync(path.join(root, "LICENSE"), path.join(folder, "dist/LICENSE"));
  save({ exports: { ".": "./dist/index.js", "./node": "./dist/node.js" }, workspaceExports: sources });
}
