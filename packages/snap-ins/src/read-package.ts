import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { projectPath, readJsonFile } from "@lngkit/project";
import { KINDS, type Kind } from "./contracts.ts";
import { entryPoint } from "./entry-point.ts";
import { fingerprintOf } from "./fingerprint.ts";
import type { SnapIn } from "./snap-in.ts";

type Fields = Record<string, unknown>;

/** The snap-in in a folder, as its package.json describes it. */
export function readPackage(root: string, folder: string): SnapIn {
  const file = projectPath(root, path.join(folder, "package.json"));
  const json = readJsonFile(root, file);
  if (!json) throw new Error(`There is no ${file}. A snap-in is a package.`);
  const manifest = (json.value ?? {}) as Fields;
  if (typeof manifest.lngkit !== "object" || !manifest.lngkit) {
    throw new Error(`${file} needs the field "lngkit": { "title", "company", "url", "provides" }.`);
  }
  const { title, company, url, provides } = manifest.lngkit as Fields;

  function text(field: string, value: unknown): string | undefined {
    if (value !== undefined && typeof value !== "string") throw new Error(`"${field}" in ${file} must be a text.`);
    return value?.trim() || undefined;
  }
  const name = text("name", manifest.name) ?? path.basename(folder);
  return {
    info: {
      name,
      version: text("version", manifest.version),
      title: text("lngkit.title", title) ?? name,
      company: text("lngkit.company", company),
      url: text("lngkit.url", url),
      provides: kindsIn(provides, file),
    },
    import: () => {
      const module = pathToFileURL(entryPoint(fs.realpathSync(folder), manifest)).href;
      return import(/* @vite-ignore */ /* webpackIgnore: true */ module);
    },
    fingerprint: () => fingerprintOf(fs.realpathSync(folder)),
  };
}

function kindsIn(provides: unknown, file: string): Kind[] {
  const written = [provides].flat();
  if (written.length > 0 && written.every((kind) => KINDS.includes(kind as Kind))) {
    return KINDS.filter((kind) => written.includes(kind));
  }
  throw new Error(`"lngkit.provides" in ${file} must list one or more of ${KINDS.join(", ")}.`);
}
