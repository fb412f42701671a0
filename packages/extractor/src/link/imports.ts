import { FOREIGN, LIBRARY } from "../resolve/resolver.ts";
import { DYNAMIC_SPECIFIER } from "../summary/summary.ts";
import type { Workspace } from "../workspace.ts";

/** It cannot hold a catalog. */
const IRRELEVANT = -1;
/** lngkit itself, or what cannot be resolved but may be a catalog. */
export const FOLLOWED = -2;
/** It cannot be resolved, and is most likely a package that is not installed. */
export const MISSING = -3;

/** Where an import leads: one of the above, a listed source by its index, or else a file by its name. */
export type Lead = number | string;

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(\/|$)/;

/** Where each of a file's specifiers leads. A project has many imports, and numbers keep the cache quick to load. */
export function leadsOf(workspace: Workspace, importer: string, indexes: ReadonlyMap<string, number>): Lead[] {
  const { sources, resolver, layoutEpoch } = workspace;
  return sources.remember(importer, "imports", layoutEpoch, () => {
    const { specifiers, suspects } = sources.outline(importer);
    return specifiers.map((specifier) => {
      const target = resolver.resolve(specifier, importer);
      if (typeof target === "string") return indexes.get(target) ?? target;
      if (target === FOREIGN) return IRRELEVANT;
      return target === LIBRARY || suspects.includes(specifier) || isOwn(specifier) ? FOLLOWED : MISSING;
    });
  });
}

/** A path or an alias, as opposed to a package's name or a few words from a comment. */
function isOwn(specifier: string): boolean {
  return specifier !== DYNAMIC_SPECIFIER && !PACKAGE_NAME.test(specifier) && !/\s/.test(specifier);
}
