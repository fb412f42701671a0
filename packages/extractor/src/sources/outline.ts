import { DYNAMIC_SPECIFIER } from "../summary/summary.ts";

/** What a look at a file's text tells, with no parsing. It errs towards too much, which only costs a parse. */
export interface Outline {
  specifiers: string[];
  /** It has a `.text(…)` or `.rich(…)` with an argument, or destructures one of them. */
  callsText: boolean;
}

const GAP = String.raw`(?:\s|/\*[^]{0,500}?\*/|//.*[\r\n]){0,200}`;
// A lookahead consumes nothing, so a stray quote in a comment cannot hide the import after it.
const IMPORT = new RegExp(
  String.raw`\b(?:from|import|require)\b(?=${GAP}(?:(\()${GAP})?(?:["'\`]([^"'\`\r\n]+)["'\`](\s*\+)?|))`,
  "g",
);
const ANY_CALL = /\(\s*["'`]([^"'`\r\n]+)["'`]\s*\)/g;
const CALLS_TEXT = /\.\s*(?:text|rich)\s*(?:\?\.)?\(\s*[^\s)]|\{[^{}]{0,80}\b(?:text|rich)\b[^{}]{0,80}\}\s*=\s*Lng\b/;

export function outlineOf(source: string): Outline {
  const specifiers = new Set<string>();
  for (const [keyword, parenthesis, specifier, joined] of source.matchAll(IMPORT)) {
    if (parenthesis && keyword === "from") continue;
    if (specifier && !joined && !specifier.includes("${")) specifiers.add(specifier);
    else if (parenthesis) specifiers.add(DYNAMIC_SPECIFIER);
  }
  if (source.includes("createRequire")) {
    for (const [, specifier = ""] of source.matchAll(ANY_CALL)) specifiers.add(specifier);
  }
  return { specifiers: [...specifiers], callsText: CALLS_TEXT.test(source) };
}
