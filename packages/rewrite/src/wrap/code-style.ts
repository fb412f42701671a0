import { ts } from "ts-morph";
import { descendants } from "./syntax.ts";

/** The habits of a file, which new code follows. */
export interface CodeStyle {
  newline: string;
  indent: string;
  quote: string;
  semicolon: string;
}

export function styleOf(file: ts.SourceFile): CodeStyle {
  const strings = descendants(file, ts.isStringLiteral).filter(({ parent }) => !ts.isJsxAttribute(parent));
  const singles = strings.filter((node) => file.text[node.getStart()] === "'");
  const statements = descendants(file, endsLikeSimpleStatement);
  const closed = statements.filter(({ end }) => file.text[end - 1] === ";");
  return {
    newline: /\r\n?|\n/.exec(file.text)?.[0] ?? "\n",
    indent: /^(\t| {2,4})(?=[^\s*])/m.exec(file.text)?.[1] ?? "  ",
    quote: singles.length * 2 > strings.length ? "'" : '"',
    semicolon: closed.length * 2 >= statements.length ? ";" : "",
  };
}

function endsLikeSimpleStatement(node: ts.Node): node is ts.Statement {
  return (
    ts.isImportDeclaration(node) ||
    ts.isVariableStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isExpressionStatement(node)
  );
}

/** A string literal, with invisible characters spelt out. */
export function quoted(text: string, { quote }: CodeStyle): string {
  const other = quote === '"' ? "'" : '"';
  const mark = text.includes(quote) && !text.includes(other) ? other : quote;
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' || found === "'" ? escapedQuote(found.slice(-1), mark) : found))
    .replace(/[^\S ]/g, (space) => `\\u${space.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return mark + body + mark;
}

function escapedQuote(character: string, mark: string): string {
  return character === mark ? `\\${character}` : character;
}

/** The indentation of the line on which a node starts. */
export function indentOf(node: ts.Node): string {
  const file = node.getSourceFile();
  const start = node.getStart();
  const line = file.text.slice(start - file.getLineAndCharacterOfPosition(start).character, start);
  return /^[ \t]*/.exec(line)?.[0] ?? "";
}

/** The end of the line, if only comments follow the offset on it: they belong to the code before them. */
export function afterComments(text: string, offset: number): number {
  const rest = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*[ \t]*(?:\/\/.*)?(?=[\r\n]|$)/y;
  rest.lastIndex = offset;
  return offset + (rest.exec(text)?.[0].length ?? 0);
}
