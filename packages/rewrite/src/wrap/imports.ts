import { ts } from "ts-morph";
import { afterComments, quoted, type CodeStyle } from "./code-style.ts";
import { insertion, type Edit } from "./edits.ts";
import { freeName } from "./naming.ts";
import { calledName, directivesOf, isDeclared, variablesIn } from "./syntax.ts";

/** A value that a file imports or requires by name. */
export interface Binding {
  local: ts.Identifier;
  imported: string;
  specifier: string;
}

const FILE_COMMENT = /^\/\/\/|@(jsx|flow|ts-(no)?check|license|file)|eslint-(disable|env)\s|copyright|lng-ignore-file/i;

export function bindingsOf(file: ts.SourceFile): Binding[] {
  return file.statements.flatMap((statement): Binding[] => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(requiredBy);
    if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
    if (ts.isTypeOnlyImportDeclaration(statement.importClause)) return [];
    const specifier = (statement.moduleSpecifier as ts.StringLiteral).text;
    const { name, namedBindings } = statement.importClause;
    const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
    return [
      ...(name ? [{ local: name, imported: "default", specifier }] : []),
      ...named
        .filter(({ isTypeOnly }) => !isTypeOnly)
        .map(({ name, propertyName = name }) => ({ local: name, imported: propertyName.text, specifier })),
    ];
  });
}

function requiredBy({ name, initializer }: ts.VariableDeclaration): Binding[] {
  if (!initializer || calledName(initializer) !== "require" || !ts.isObjectBindingPattern(name)) return [];
  const [source] = (initializer as ts.CallExpression).arguments;
  if (!source || !ts.isStringLiteralLike(source)) return [];
  return name.elements.flatMap(({ name: local, propertyName = local }) =>
    ts.isIdentifier(local) ? { local, imported: propertyName.getText(), specifier: source.text } : [],
  );
}

/** Adds imports to a file, under names that nothing in it hides. */
export class Imports {
  readonly edits: Edit[] = [];
  private readonly added = new Map<string, string>();
  private readonly file: ts.SourceFile;
  private readonly style: CodeStyle;
  private readonly variables: ts.Identifier[];
  private readonly lines: string[] = [];

  constructor(file: ts.SourceFile, style: CodeStyle) {
    this.file = file;
    this.style = style;
    this.variables = variablesIn(file);
  }

  isHidden(name: string): boolean {
    return this.variables.filter((node) => node.text === name && isDeclared(node)).length > 1;
  }

  /** The local name of an export, which is imported unless it is already. */
  nameOf(imported: string, specifier: string): string {
    const key = `${imported} ${specifier}`;
    if (!this.added.has(key)) this.added.set(key, this.bind(imported, specifier));
    return this.added.get(key)!;
  }

  /** The edits, once all names have been asked for. */
  finish(): Edit[] {
    if (this.lines.length === 0) return this.edits;
    const { newline } = this.style;
    const { statements, text } = this.file;
    const directives = directivesOf(this.file);
    const code = statements.slice(directives.length).find((statement) => !isImport(statement));
    const last = statements[(code ? statements.indexOf(code) : statements.length) - 1];
    const block = this.lines.join(newline);
    if (!last) return [...this.edits, insertion(topOf(this.file), block + newline + newline)];
    const at = afterComments(text, last.end);
    const rest = /[\r\n]/.test(text.charAt(at)) ? "" : newline;
    return [...this.edits, insertion(at, newline.repeat(isImport(last) ? 1 : 2) + block + rest)];
  }

  private bind(imported: string, specifier: string): string {
    const siblings = bindingsOf(this.file).filter((binding) => binding.specifier === specifier);
    const known = siblings.find((binding) => binding.imported === imported && !this.isHidden(binding.local.text));
    if (known) return known.local.text;
    const local = freeName(imported, (name) => this.variables.some(({ text }) => text === name));
    const requires = isCommonJs(this.file);
    const clause = local === imported ? local : `${imported}${requires ? ":" : " as"} ${local}`;
    const sibling = siblings.findLast(({ local }) =>
      (requires ? ts.isBindingElement : ts.isImportSpecifier)(local.parent),
    );
    const source = quoted(specifier, this.style);
    const line = requires ? `const { ${clause} } = require(${source})` : `import { ${clause} } from ${source}`;
    if (sibling) this.edits.push(insertion(sibling.local.parent.end, `, ${clause}`));
    else this.lines.push(line + this.style.semicolon);
    return local;
  }
}

export function isCommonJs(file: ts.SourceFile): boolean {
  if (file.fileName.endsWith(".cjs")) return true;
  return /\.jsx?$/.test(file.fileName) && !hasModuleSyntax(file) && /\brequire\s*\(|\bexports\b/.test(file.text);
}

export function hasModuleSyntax({ statements }: ts.SourceFile): boolean {
  return statements.some(
    (node) =>
      ts.isImportDeclaration(node) || node.getFirstToken()?.kind === ts.SyntaxKind.ExportKeyword || isExported(node),
  );
}

export function isExported(node: ts.Node): boolean {
  return (
    ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)
  );
}

function isImport(node: ts.Statement): boolean {
  if (!ts.isVariableStatement(node)) return ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node);
  return node.declarationList.declarations.every(
    ({ initializer }) => initializer && calledName(initializer) === "require",
  );
}

/** Below the shebang and the comments on the file, and above those on its first statement. */
function topOf(file: ts.SourceFile): number {
  let top = file.statements[0]?.getStart() ?? file.end;
  for (const { pos, end } of (ts.getLeadingCommentRanges(file.text, 0) ?? []).toReversed()) {
    if (/\n\s*\n/.test(file.text.slice(end, top)) || FILE_COMMENT.test(file.text.slice(pos, end))) break;
    top = pos;
  }
  return top;
}
