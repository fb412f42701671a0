import { ts } from "ts-morph";

const scopes = new WeakMap<ts.Node, Map<string, ts.Node>>();

/** The declaration, in the same file, that a name refers to. */
export function declarationOf(name: ts.Identifier): ts.Node | undefined {
  for (let scope: ts.Node = name; !ts.isSourceFile(scope);) {
    scope = scope.parent;
    const declaration = declaredIn(scope)?.get(name.text);
    if (declaration) return declaration;
  }
  return undefined;
}

/** Parentheses, type assertions and `await` hand a value on unchanged. */
export function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node)
  );
}

export function unwrapped(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** `b` for each of `b`, `"b"`, `a.b` and `a["b"]`, and otherwise nothing. */
export function lastName(node: ts.Node | undefined): string {
  if (!node) return "";
  if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) return node.text;
  if (ts.isPropertyAccessExpression(node) || ts.isJsxNamespacedName(node)) return node.name.text;
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)) {
    return node.argumentExpression.text;
  }
  return isWrapper(node) ? lastName(node.expression) : "";
}

function declaredIn(scope: ts.Node): Map<string, ts.Node> | undefined {
  const children: readonly ts.Node[] | undefined =
    ts.isSourceFile(scope) || ts.isBlock(scope) || ts.isModuleBlock(scope) || ts.isCaseOrDefaultClause(scope)
      ? scope.statements
      : ts.isFunctionLike(scope)
        ? scope.parameters
        : undefined;
  if (!children) return undefined;
  let names = scopes.get(scope);
  if (!names) scopes.set(scope, (names = new Map(children.flatMap(declarationsOf))));
  return names;
}

function declarationsOf(node: ts.Node): [string, ts.Node][] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declarationsOf);
  if (ts.isImportDeclaration(node)) {
    const bindings = node.importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.map((each) => [each.name.text, each]) : [];
  }
  if (ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node)) {
    return node.name ? [[node.name.text, node]] : [];
  }
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node) && !ts.isBindingElement(node)) return [];
  return ts.isIdentifier(node.name) ? [[node.name.text, node]] : [...node.name.elements].flatMap(declarationsOf);
}
