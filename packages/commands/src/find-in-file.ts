import fs from "node:fs";
import path from "node:path";
import { decodeText, DiagnosticError, FILE_START, invalidFile, positionAt } from "@lngkit/core";
import type { Diagnostic, Position } from "@lngkit/core";
import { findText, mayBeMember, parseSource, syntaxErrorOf, type Finding } from "@lngkit/rewrite";

export interface FoundText {
  text: string;
  mayBeMember: boolean;
  diagnostic: Diagnostic;
}

const MAX_MEGABYTES = 5;
const MAX_QUOTED = 60;
const MAX_EXCERPT = 500;

/** Searches one script. What it gives holds no syntax tree, so the tree is freed at once. */
export function findInFile(root: string, file: string): { texts: FoundText[]; failures: Diagnostic[] } {
  try {
    const source = parseSource(file, readScript(root, file));
    const error = syntaxErrorOf(source);
    if (error) throw parseError(file, error.message, positionAt(source.getFullText(), error.offset));
    return { texts: findText(source).map((finding) => foundText(file, finding)), failures: [] };
  } catch (error) {
    const failure = error instanceof RangeError ? parseError(file, "The code is nested too deeply.") : error;
    if (failure instanceof DiagnosticError) return { texts: [], failures: failure.diagnostics };
    throw failure;
  }
}

function readScript(root: string, file: string): string {
  const absolute = path.join(root, file);
  try {
    if (fs.statSync(absolute).size <= MAX_MEGABYTES * 2 ** 20) return decodeText(fs.readFileSync(absolute), file);
  } catch (error) {
    if (error instanceof DiagnosticError) throw error;
    throw invalidFile(file, `The file cannot be read (${(error as NodeJS.ErrnoException).code}). Mend or exclude it.`);
  }
  throw invalidFile(file, `The file is larger than ${MAX_MEGABYTES} MB. Split or exclude it.`);
}

function parseError(file: string, cause: string, position = FILE_START): DiagnosticError {
  const message = `${cause} The file was not searched. Mend or exclude it.`;
  return new DiagnosticError({ level: "error", code: "parse-error", file, ...position, message });
}

function foundText(file: string, finding: Finding): FoundText {
  const text = finding.text.trim();
  const quoted = JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
  const message = `${quoted} bypasses the catalog. Pass it to Lng.text, or put // lng-ignore above it.`;
  const diagnostic: Diagnostic = { level: "error", code: "hard-coded-text", file, ...positionOf(finding), message };
  return { text, mayBeMember: mayBeMember(finding), diagnostic };
}

/** From the compiler's table of lines, since a file may have thousands of findings. */
function positionOf({ node }: Finding): Position {
  const source = node.getSourceFile().compilerNode;
  const start = node.getStart();
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  const excerpt = source.text.slice(start - character, source.getLineEndOfPosition(start));
  return {
    line: line + 1,
    column: character + 1,
    ...(excerpt.length <= MAX_EXCERPT && { excerpt: excerpt.trimEnd() }),
  };
}
