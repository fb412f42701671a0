import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "rolldown";
import { row } from "./report.js";
import { CHECKOUT } from "./scratch.js";

export const BUDGET = 4000;

/** The gzipped bytes that a page loads for catalogs and the manager: `added` to i18next, or `alone` in a file. */
export async function bundleSizes() {
  const entry = JSON.stringify(path.join(CHECKOUT, "packages/runtime/src/index.ts"));
  const runtime = `export { catalog, message, rich, Lng, manager } from ${entry};`;
  const i18next = 'export { createInstance } from "i18next";';
  return {
    added: (await gzippedSize(runtime)) - (await gzippedSize(i18next)),
    alone: await gzippedSize(runtime, ["i18next"]),
  };
}

export async function sizeRows() {
  const { added, alone } = await bundleSizes();
  const bytes = (count) => `${count.toLocaleString("en")} B`;
  return [
    row({ title: "Bundle, on top of i18next", ours: bytes(added), target: `≤ ${bytes(BUDGET)}`, met: added <= BUDGET }),
    row({ title: "Bundle, gzipped apart", ours: bytes(alone) }),
  ];
}

/** Counts the entry's chunk and those that it imports at once, but not one that is loaded on demand. */
async function gzippedSize(source, external = []) {
  const entry = path.join(CHECKOUT, "page.js");
  const page = {
    name: "page",
    resolveId: (id) => (id === entry ? id : null),
    load: (id) => (id === entry ? source : null),
  };
  const { output } = await build({
    input: entry,
    plugins: [page],
    external,
    preserveEntrySignatures: "allow-extension",
    output: { minify: true, comments: false },
    write: false,
  });
  return output
    .filter((chunk) => chunk.isEntry || output[0].imports.includes(chunk.fileName))
    .reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
}
