import { referenceTo } from "./scope.ts";
import type { Value } from "./summary.ts";
import { member } from "./values.ts";
import type { Walk } from "./walk.ts";

const TYPE_OF = /\btypeof\s+([\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*)/gu;
const IMPORT_TYPE = /(?:typeof\s+import\s*\(|@import\b[^@]*?\bfrom)\s*["']([^"'\n]+)["']/g;

/**
 * Notes where a type may be made from a catalog. It reads the text, which covers JSDoc too and spares the walk all
 * types. A false hit only costs time: the type checker has the last word.
 */
export function noteTypeQueries(walk: Walk, source: string, specifiers: readonly string[]): void {
  const note = (value: Value, start: number): void => void walk.uses.push({ kind: "type", value, start, end: start });
  if (source.includes("typeof")) {
    for (const { 1: query = "", index } of source.matchAll(TYPE_OF)) {
      // The built-in readers ask for the type of every name in a template. That alone is no reason to load TypeScript.
      if (query.startsWith("__lng")) continue;
      const [name, ...path] = query.split(".");
      for (const variable of walk.scopes.variables) {
        if (variable.name === name) note(path.reduce<Value>(member, referenceTo(variable)), index);
      }
    }
  }
  for (const { 1: specifier = "", index } of source.matchAll(IMPORT_TYPE)) note({ is: "module", specifier }, index);
  const catalogType = source.search(/\bCatalog\b/);
  if (catalogType >= 0) {
    for (const specifier of specifiers) note(member({ is: "module", specifier }, "Catalog"), catalogType);
  }
}
