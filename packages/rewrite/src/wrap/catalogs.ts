import { ts } from "ts-morph";
import { bindingsOf, isExported } from "./imports.ts";
import { descendants, unwrapped } from "./syntax.ts";

export const LIBRARY = "lngkit";

/** A catalog that a module declares at its top level. */
export interface DeclaredCatalog {
  file: string;
  name: string;
  isExported: boolean;
}

export function catalogCalls(file: ts.SourceFile): Map<string, ts.CallExpression> {
  const factory = libraryName(file, "catalog");
  const calls = new Map<string, ts.CallExpression>();
  if (!factory) return calls;
  for (const node of descendants(file, ts.isCallExpression)) {
    if (node.expression.getText() !== factory || ts.findAncestor(node, ts.isFunctionLike)) continue;
    const { parent } = node;
    if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) calls.set(parent.name.text, node);
  }
  return calls;
}

export function declaredCatalogs(source: ts.SourceFile, file: string): DeclaredCatalog[] {
  return [...catalogCalls(source)].map(([name, call]) => ({
    file,
    name,
    isExported: isExported(call.parent.parent.parent) || exportedNames(source).includes(name),
  }));
}

/** The local name of one of lngkit's exports. */
export function libraryName(file: ts.SourceFile, name: string): string | undefined {
  return bindingsOf(file).find(({ imported, specifier }) => imported === name && specifier === LIBRARY)?.local.text;
}

/** The names in `export { … }`, `module.exports = { … }` and `exports.name = name`. */
function exportedNames({ statements }: ts.SourceFile): string[] {
  return statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement) && statement.exportClause && ts.isNamedExports(statement.exportClause)) {
      return statement.exportClause.elements.map((element) => element.getText());
    }
    if (!ts.isExpressionStatement(statement) || !ts.isBinaryExpression(statement.expression)) return [];
    const target = statement.expression.left.getText();
    const value = unwrapped(statement.expression.right);
    if (!ts.isObjectLiteralExpression(value)) return /^(?:module\.)?exports\.(.+)/.exec(target)?.[1] ?? [];
    return target === "module.exports" ? value.properties.map((property) => property.getText()) : [];
  });
}
