import fs from "node:fs";
import path from "node:path";
import { decodeTextLoosely, encodingOf } from "@lngkit/core";

export const GITATTRIBUTES = ".gitattributes";
export const MERGE_RULE = "*.archive.json merge=union";

const HAS_RULE = /^[ \t]*(\*\*\/)?\*\.archive\.json[ \t](.*[ \t])?merge=union(\s|$)/m;

/** What to append to `.gitattributes`, if anything. Git reads neither a link nor UTF-16 there, so those are left alone. */
export function mergeRuleFor(root: string): { addition?: string; isUnusable: boolean } {
  const file = path.join(root, GITATTRIBUTES);
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) return { isUnusable: true };
  const bytes = stats ? fs.readFileSync(file) : new Uint8Array();
  if (encodingOf(bytes) !== "utf-8") return { isUnusable: true };
  const text = decodeTextLoosely(bytes);
  if (HAS_RULE.test(text)) return { isUnusable: false };
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  return { addition: `${/(^|\n)$/.test(text) ? "" : lineEnd}${MERGE_RULE}${lineEnd}`, isUnusable: false };
}
