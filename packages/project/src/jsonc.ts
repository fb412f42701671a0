import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";

let loaded: typeof Jsonc | undefined;

/** Most runs meet clean files only, and should not pay for loading the parser. */
export function jsonc(): typeof Jsonc {
  return (loaded ??= createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc);
}
