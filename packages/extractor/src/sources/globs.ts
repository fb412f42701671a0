import { createRequire } from "node:module";
import type picomatch from "picomatch";

export interface Glob {
  pattern: string;
  matches(file: string): boolean;
}

/** A glob from the config. One that names a folder matches all that is in it. */
export function compileGlob(pattern: string): Glob {
  const compile = createRequire(import.meta.url)("picomatch") as typeof picomatch;
  const bare = pattern.replace(/^(\.\/)+|\/+$/g, "");
  return { pattern, matches: compile(bare === "." || bare === "" ? "**" : [bare, `${bare}/**`], { dot: true }) };
}
