import { LIBRARY } from "../resolve/resolver.ts";
import type { Workspace } from "../workspace.ts";
import type { Problem } from "./findings.ts";
import { namesPattern } from "./names-pattern.ts";
import type { Reach } from "./reach.ts";

/** The files of a type that cannot be read which appear to use a catalog. */
export function unreadFiles({ sources, resolver }: Workspace, reach: Reach): Problem[] {
  const names = namesPattern(["Lng", ...reach.providedNames]);
  // A framework may import the catalog for the file, so a call counts with no import too.
  const call = new RegExp(String.raw`${names.source}\s*\.\s*(?:text|rich)\s*\(`);
  const anyCall = /\.\s*(?:text|rich)\s*\(\s*[^\s)]/;
  return [...reach.collected]
    .filter((file) => !sources.canRead(file))
    .flatMap((file): Problem[] => {
      const targets = sources.outline(file).specifiers.map((specifier) => resolver.resolve(specifier, file));
      const imports = targets.some(
        (target) => target === LIBRARY || (typeof target === "string" && reach.providers.has(target)),
      );
      const text = sources.text(file);
      const use = (imports ? [names, anyCall, /\bcatalog\s*\(/] : [call])
        .map((pattern) => pattern.exec(text))
        .find(Boolean);
      if (!use) return [];
      const type = file.slice(file.lastIndexOf("."));
      const reader = /^\.(vue|svelte)$/.test(type) ? `"lngkit/${type.slice(1)}"` : "one";
      const message = `This file appears to use a catalog, but ${type} files have no reader. Add ${reader} to "plugins", move the messages to a script file, or add it to "exclude".`;
      return [{ level: "error", code: "unread-file", file, start: use.index, message }];
    });
}
