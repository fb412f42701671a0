import { posix } from "node:path";
import { asObject, asStrings, type JsonObject } from "./lenient-json.ts";
import type { Package } from "./packages.ts";
import { targetsIn } from "./path-map.ts";

/** The paths that a package's manifest gives for a subpath such as `.` or `./lng`, relative to the package. */
export function entryPointsOf(manifest: JsonObject, subpath: string): string[] {
  const { exports } = manifest;
  const isMap = Object.keys(asObject(exports)).some((key) => key.startsWith("."));
  const exported = exports ? targetsIn(isMap ? asObject(exports) : { ".": exports }, subpath) : [];
  if (subpath !== ".") return [...exported, subpath];
  return [
    ...exported,
    ...["source", "module", "main", "types"].flatMap((field) => asStrings(manifest[field])),
    "index",
  ];
}

/** Where the source of a built file may be: `dist/esm/lng.mjs` comes from `src/esm/lng` or `src/lng`. */
export function sourcesOfOutput({ folder }: Package, output: string, rootDirs: string[]): string[] {
  const names = posix
    .normalize(output)
    .replace(/(\.(d|esm|es|cjs|umd|min))*\.[cm]?[jt]sx?$/, "")
    .split("/");
  const roots = [...rootDirs, ...["src", "source", "lib", "."].map((name) => posix.join(folder, name))];
  return names.flatMap((_, index) => roots.map((root) => posix.join(root, ...names.slice(index))));
}
