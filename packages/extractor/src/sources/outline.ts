import type { Reader } from "@lngkit/core";
import { DYNAMIC_SPECIFIER, UNDECLARED_SPECIFIER } from "../summary/summary.ts";
import { Code } from "./code.ts";

/** What a look at a file's text tells, with no parsing. It errs towards too much, which only costs a parse. */
export interface Outline {
  specifiers: string[];
  /** Those that a `.text(…)` or `.rich(…)` may be called on. */
  suspects: string[];
}

const GAP = String.raw`(?:\s|/\*[^]{0,500}?\*/|//.*[\r\n]){0,200}`;
// A lookahead consumes nothing, so a stray quote in a comment cannot hide the import after it.
const IMPORT = new RegExp(
  String.raw`\b(?:from|import|require)\b(?=${GAP}(?:(\()${GAP})?(?:["'\`]([^"'\`\r\n]+)["'\`](\s*\+)?|))`,
  "g",
);
const ANY_CALL = /\(\s*["'`]([^"'`\r\n]+)["'`]\s*\)/g;
const CALLS_TEXT = /\.\s*(?:text|rich)\s*(?:\?\.)?\(\s*[^\s)]|\}\s*=\s*Lng\b/g;
const IMPORT_CLAUSE = /^\s*import\s([^;"'`]+)\bfrom\s*["']([^"'\n]+)/gm;

export function outlineOf(source: string, file: string, reader: Reader | undefined): Outline {
  try {
    return outlineOfScript(reader ? new Code(file, source, reader).text : source);
  } catch {
    // If the imports in its text show that the file matters, summarising it reports the reader's error.
    return outlineOfScript(source);
  }
}

function outlineOfScript(source: string): Outline {
  const specifiers = new Set<string>();
  for (const [keyword, parenthesis, specifier, joined] of source.matchAll(IMPORT)) {
    if (parenthesis && keyword === "from") continue;
    if (specifier && !joined && !specifier.includes("${")) specifiers.add(specifier);
    else if (parenthesis) specifiers.add(DYNAMIC_SPECIFIER);
  }
  if (source.includes("createRequire")) {
    for (const [, specifier = ""] of source.matchAll(ANY_CALL)) specifiers.add(specifier);
  }
  const suspects = suspectsOf(source);
  if (!suspects && /\bLng\s*\.\s*(text|rich)\b/.test(source)) specifiers.add(UNDECLARED_SPECIFIER);
  // The copy frees the source, which a matched string keeps in memory.
  return structuredClone({ specifiers: [...specifiers], suspects: suspects ?? [...specifiers] });
}

/** The imports whose names `text` is called on, or `undefined` if it is also called on what may come from any. */
function suspectsOf(source: string): string[] | undefined {
  const receivers = new Set<string>();
  for (const { index } of source.matchAll(CALLS_TEXT)) {
    const receiver = /(?<![\w$.])(?<!\.\s+)[\w$]+$/.exec(source.slice(Math.max(0, index - 40), index))?.[0];
    if (receiver === undefined) return undefined;
    receivers.add(receiver);
  }
  if (receivers.size === 0) return [];
  const suspects: string[] = [];
  for (const [, clause = "", specifier = ""] of source.matchAll(IMPORT_CLAUSE)) {
    const names = clause.replace(/[\w$]+\s+as\s/g, "").split(/[^\w$]+/);
    if (names.filter((name) => receivers.delete(name)).length > 0) suspects.push(specifier);
    if (receivers.size === 0) return suspects;
  }
  return undefined;
}
