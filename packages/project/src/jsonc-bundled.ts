import * as parser from "jsonc-parser";

/** Takes the place of `jsonc.ts` in the runtime's build, which has no dependency to require. */
export function jsonc(): typeof parser {
  return parser;
}
