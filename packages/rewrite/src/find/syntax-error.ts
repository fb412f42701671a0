import { ts, type SourceFile } from "ts-morph";

/** The first thing that the parser could not read. A program would tell the same, at many times the cost. */
export function syntaxErrorOf(file: SourceFile): { offset: number; message: string } | undefined {
  const { parseDiagnostics } = file.compilerNode as ts.SourceFile & { parseDiagnostics: ts.DiagnosticWithLocation[] };
  const [first] = parseDiagnostics;
  return first && { offset: first.start, message: ts.flattenDiagnosticMessageText(first.messageText, " ") };
}
