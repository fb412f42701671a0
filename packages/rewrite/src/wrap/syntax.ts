import { ts } from "ts-morph";

/** The nodes below a node that pass a test, in source order. */
export function descendants<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

/** The nodes around a node, innermost first. */
export function ancestors(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) found.push(parent);
  return found;
}

export function isJsx(node: ts.Node): node is ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment {
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

/** Whether a node only holds an expression, as parentheses and `as` do. */
export function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

export function unwrapped(node: ts.Node): ts.Node {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** `map` for both `map()` and `items.map()`, and "" for a node that is no call. */
export function calledName(node: ts.Node): string {
  if (!ts.isCallExpression(node)) return "";
  const callee = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  return ts.isIdentifier(callee) ? callee.text : "";
}

/** The name under which a function is declared. */
export function functionName(fn: ts.SignatureDeclaration): ts.Identifier | undefined {
  const name = ts.isVariableDeclaration(fn.parent) ? fn.parent.name : fn.name;
  return name && ts.isIdentifier(name) ? name : undefined;
}

/** The identifiers that declare or read a variable: all but the names of properties and attributes. */
export function variablesIn(root: ts.Node): ts.Identifier[] {
  return descendants(root, ts.isIdentifier).filter((node) => {
    const { parent } = node;
    const isMember = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
    return !((isMember || ts.isJsxAttribute(parent)) && parent.name === node);
  });
}

/** Whether the identifier is the name in a declaration. */
export function isDeclared(node: ts.Identifier): boolean {
  return (node.parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(node.parent);
}

/** The leading strings of a file or a body, such as "use client". */
export function directivesOf({ statements }: ts.SourceFile | ts.Block): ts.Statement[] {
  const end = statements.findIndex((node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression));
  return statements.slice(0, end < 0 ? undefined : end);
}
