import { compareText } from "./compare.ts";

/** A problem, where it is, and what to do about it. */
export interface Diagnostic {
  level: "error" | "warning";
  /** The kind of problem, such as `dynamic-message`. */
  code: string;
  /** Relative to the project root, with forward slashes. */
  file: string;
  /** Counted from 1, as is `column`. */
  line: number;
  column: number;
  /** The cause and the fix. */
  message: string;
  /** The text of that line, unless it is too long to show. */
  excerpt?: string;
}

export type Position = Pick<Diagnostic, "line" | "column" | "excerpt">;

export const FILE_START: Position = { line: 1, column: 1 };

const MAX_EXCERPT = 500;

/** Stops a command on input that it cannot use. Commands catch it and report its diagnostics. */
export class DiagnosticError extends Error {
  override readonly name = "DiagnosticError";
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`).join("\n"));
    this.diagnostics = diagnostics;
  }
}

export function invalidFile(file: string, message: string, position: Position = FILE_START): DiagnosticError {
  return new DiagnosticError({ level: "error", code: "invalid-file", file, ...position, message });
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ level }) => level === "error");
}

export function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return compareText(a.file, b.file) || a.line - b.line || a.column - b.column || compareText(a.message, b.message);
}

/** The line and column of an offset, for any line ending. */
export function positionAt(text: string, offset: number): Position {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let start = 0;
  let next = lineBreak.exec(text);
  for (; next && lineBreak.lastIndex <= offset; next = lineBreak.exec(text)) {
    line++;
    start = lineBreak.lastIndex;
  }
  const excerpt = text.slice(start, next?.index);
  return { line, column: offset - start + 1, ...(excerpt.length <= MAX_EXCERPT && { excerpt }) };
}
