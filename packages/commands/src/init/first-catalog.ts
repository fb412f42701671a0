import { posix } from "node:path";
import { DEFAULT_NAMESPACE, isNamespace } from "@lngkit/core";
import type { Survey } from "./survey.ts";

/** The catalog starts empty, because `lng check` warns of a member that no code reads. */
export function firstCatalog(project: Survey): { file: string; text: string } {
  const text = `import { catalog } from "lngkit";

// Add a message here, as \`Greeting: "Hello, {{name}}!"\`, or write it where it is shown, as \`Lng.text("Save")\`.
export const Lng = catalog("${namespaceOf(project)}", {});
`;
  return { file: freeFile(project), text };
}

/** An i18next app's own namespace is kept, so that a key which moves into the catalog keeps its translations. */
function namespaceOf({ locales, home }: Survey): string {
  const existing = locales?.namespaces ?? [];
  const shared = [DEFAULT_NAMESPACE, "common"].find((name) => existing.includes(name)) ?? existing[0];
  const words = home.name
    .replace(/^@.*\//, "")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/\w+/g);
  const own = words?.join("-") ?? "";
  return shared ?? (isNamespace(own) ? own : "app");
}

/** Any `lng.*` or `lng/` that is there would compete for the import `./lng`. */
function freeFile(project: Survey): string {
  const folder = posix.join(project.home.folder, "src");
  const taken = new Set(project.files.namesIn(folder).map((name) => name.toLowerCase().replace(/\..*/, "")));
  let stem = "lng";
  for (let count = 2; taken.has(stem); count++) stem = `lng${count}`;
  return `${folder}/${stem}.${extensionOf(project)}`;
}

function extensionOf({ uses, home }: Survey): string {
  if (uses.TypeScript) return "ts";
  return home.manifest.type === "module" || uses.Vite || uses.React || uses.Vue || uses.Svelte ? "js" : "mjs";
}
