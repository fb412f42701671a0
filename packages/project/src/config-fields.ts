import path from "node:path";
import { isNamespace, normalizeLanguage } from "@lngkit/core";
import type { ConfigValue } from "./config-value.ts";
import { projectPath } from "./project-path.ts";

export function readLanguage(field: ConfigValue): string | undefined {
  const expected = 'a language tag such as "en" or "pt-BR"';
  const tag = field.text(expected);
  return tag && (normalizeLanguage(tag.trim()) ?? field.refuse(`must be ${expected}, not ${JSON.stringify(tag)}.`));
}

export function readLanguages(field: ConfigValue): string[] | undefined {
  const tags = field.list('language tags, such as ["en", "de"]', readLanguage);
  return tags && [...new Set(tags)];
}

export function readFolder(field: ConfigValue, root: string): string | undefined {
  const written = field.text('the path of a folder, such as "locales"');
  if (!written) return undefined;
  const folder = projectPath(root, path.resolve(root, written.trim().replaceAll("\\", "/")));
  // Folders such as `src` and `lib` would pass for languages there.
  const holdsProject = /^(\.\.(\/|$))*$/.test(folder);
  return holdsProject ? field.refuse('must be a folder of its own, such as "locales", not the project\'s.') : folder;
}

export function readGlobs(field: ConfigValue): string[] | undefined {
  return field.list('globs, such as ["packages/*/src/**"]', (item) => {
    const glob = item.text('a glob such as "packages/*/src/**"')?.trim();
    // Beside forward slashes, a backslash before a bracket escapes it. Any other is a Windows separator.
    return glob?.replace(glob.includes("/") ? /\\(?![()[\]{}])/g : /\\/g, "/").replace(/^(!?)(\.\/)+(?=.)/, "$1");
  });
}

export function readInclude(field: ConfigValue): string[] | undefined {
  const isEmpty = Array.isArray(field.value) && field.value.length === 0;
  return isEmpty ? field.refuse("is empty, so no file would be read. Add a glob, or leave it out.") : readGlobs(field);
}

export function readNamespaces(field: ConfigValue, root: string): Map<string, { locales: string }> {
  const namespaces = new Map<string, { locales: string }>();
  for (const [name, entry] of field.members('an object such as { "ui": "packages/ui/locales" }') ?? []) {
    if (!isNamespace(name)) entry.refuse("is not a namespace. Use ASCII letters, digits, - and _.");
    const folder = folderFieldOf(entry);
    const locales = folder && readFolder(folder, root);
    if (locales) namespaces.set(name, { locales });
  }
  return namespaces;
}

function folderFieldOf(entry: ConfigValue): ConfigValue | undefined {
  if (typeof entry.value === "string") return entry;
  const fields = entry.fields('a folder, or an object such as { "locales": "packages/ui/locales" }', ["locales"]);
  return fields?.size === 0 ? entry.refuse('needs the field "locales".') : fields?.get("locales");
}
