import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { decodeTextLoosely } from "@lngkit/core";
import type ignore from "ignore";

/** The `.gitignore` files that apply in a folder, the nearest first. */
export type IgnoreRules = readonly { prefix: string; rules: ignore.Ignore }[];

export function withGitignore(outer: IgnoreRules, root: string, prefix: string): IgnoreRules {
  const create = createRequire(import.meta.url)("ignore") as typeof ignore;
  const text = decodeTextLoosely(fs.readFileSync(path.join(root, prefix, ".gitignore")));
  return [{ prefix, rules: create({ ignorecase: false, allowRelativePaths: true }).add(text) }, ...outer];
}

/** A folder's path ends with a slash. */
export function isIgnored(all: IgnoreRules, file: string): boolean {
  for (const { prefix, rules } of all) {
    const { ignored, unignored } = rules.test(file.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
