import { LIBRARY, UNRESOLVED } from "../resolve/resolver.ts";
import { DYNAMIC_SPECIFIER } from "../summary/summary.ts";
import type { Workspace } from "../workspace.ts";

/** A file's imports, sorted by what they lead to. Those that cannot hold a catalog are left out. */
export interface Imports {
  files: [specifier: string, file: string][];
  /** lngkit itself, and what cannot be resolved but may be a catalog. */
  followed: string[];
  /** What cannot be resolved, and is most likely a package that is not installed. */
  missing: string[];
}

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(\/|$)/;

export function importsOf({ sources, resolver, layoutEpoch }: Workspace, importer: string): Imports {
  return sources.remember(importer, "imports", layoutEpoch, () => {
    const { specifiers, callsText } = sources.outline(importer);
    const imports: Imports = { files: [], followed: [], missing: [] };
    for (const specifier of specifiers) {
      const target = resolver.resolve(specifier, importer);
      if (typeof target === "string") imports.files.push([specifier, target]);
      else if (target === LIBRARY) imports.followed.push(specifier);
      else if (target === UNRESOLVED)
        (callsText || isOwn(specifier) ? imports.followed : imports.missing).push(specifier);
    }
    return imports;
  });
}

/** A path or an alias, as opposed to a package's name or a few words from a comment. */
function isOwn(specifier: string): boolean {
  return specifier !== DYNAMIC_SPECIFIER && !PACKAGE_NAME.test(specifier) && !/\s/.test(specifier);
}
