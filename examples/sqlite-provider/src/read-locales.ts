import fs from "node:fs";
import { fileProvider } from "lngkit/node";
import type { ProjectFolders } from "lngkit/tools";
import type { Row } from "./database.ts";

/** Every translation in the registry, read as the file provider reads it. A broken file throws. */
export async function readLocales({ locales, namespaces }: ProjectFolders): Promise<Row[]> {
  const folders = [...new Set([locales, ...namespaces.values()])].filter((folder) => fs.existsSync(folder));
  // No folder is not the same as no translations, and must not empty the database.
  if (folders.length === 0)
    throw new Error(`${locales} does not exist. To use the database as it is, set "fill": false.`);

  const rows: Row[] = [];
  for (const folder of folders) {
    const files = fileProvider(folder);
    for (const language of languagesIn(folder)) {
      for (const namespace of files.namespaces?.(language) ?? []) {
        if (!/^[\w-]+$/.test(namespace) || (namespaces.get(namespace) ?? locales) !== folder) continue;
        for (const [key, text] of textsIn(await files.load(language, namespace))) {
          rows.push({ language, namespace, key, text });
        }
      }
    }
  }
  return rows;
}

/** The database ignores case in a tag, so the folder `pt_br` serves `pt-BR`. */
function languagesIn(folder: string): string[] {
  return fs
    .readdirSync(folder)
    .filter((name) => /^[a-z]{2,3}([-_][a-z\d]{1,8})*$/i.test(name))
    .map((name) => name.replaceAll("_", "-"));
}

/** An empty text is a gap, and gets no row. */
function* textsIn(resources: unknown, prefix = ""): Generator<[string, string]> {
  for (const [name, value] of Object.entries(resources ?? {})) {
    if (typeof value === "object") yield* textsIn(value, `${prefix}${name}.`);
    else if (typeof value === "string" && value) yield [prefix + name, value];
  }
}
