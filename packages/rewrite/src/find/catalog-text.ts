import { ts } from "ts-morph";
import { declarationOf, lastName, unwrapped } from "./bindings.ts";

const MAX_ALIASES = 8;
const LIBRARY = /^(lngkit|@lngkit\/runtime)$/;

/** The nodes that are messages already: in a call of `text`, `rich` or `message`, or in a catalog's tree. */
export function catalogText(source: ts.SourceFile): Set<ts.Node> {
  const messages = new Set<ts.Node>();

  function mark(node: ts.Node): void {
    if (messages.has(node) || ts.isFunctionLike(node) || ts.isTypeNode(node)) return;
    messages.add(node);
    if (ts.isIdentifier(node)) {
      const declaration = declarationOf(node);
      if (declaration) mark(ts.isBindingElement(declaration) ? declaration.parent.parent : declaration);
    } else if (ts.isPropertyAssignment(node)) mark(node.initializer);
    else if (ts.isPropertyAccessExpression(node)) mark(memberOf(node) ?? node.expression);
    else if (ts.isConditionalExpression(node)) [node.whenTrue, node.whenFalse].forEach(mark);
    else if (ts.isClassLike(node)) [...node.members, ...basesOf(node)].forEach(mark);
    else if (ts.isPropertyDeclaration(node) && node.initializer) mark(node.initializer);
    else ts.forEachChild(node, mark);
  }

  function visit(node: ts.Node): void {
    const message = ts.isCallExpression(node) && node.arguments[messageIndex(node.expression, 0)];
    if (message) mark(message);
    ts.forEachChild(node, visit);
  }

  visit(source);
  return messages;
}

/** Which argument of a function is a message or a tree; -1 if none is. */
function messageIndex(expression: ts.Node, depth: number): number {
  const callee = unwrapped(expression);
  if (depth > MAX_ALIASES) return -1;
  if (ts.isFunctionLike(callee)) return forwardedIndex(callee, depth);
  if (ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee)) {
    return memberIndex(lastName(callee), callee.expression);
  }
  if (ts.isCallExpression(callee) && ts.isPropertyAccessExpression(callee.expression)) {
    return callee.expression.name.text === "bind" ? messageIndex(callee.expression.expression, depth + 1) : -1;
  }
  const declaration = ts.isIdentifier(callee) && declarationOf(callee);
  if (!declaration) return -1;
  if (ts.isImportSpecifier(declaration)) return memberIndex(lastName(declaration.propertyName ?? declaration.name));
  if (ts.isBindingElement(declaration)) return memberIndex(lastName(declaration.propertyName ?? declaration.name));
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  return value ? messageIndex(value, depth + 1) : -1;
}

/** A catalog may come from any import, parameter or field, so only what is plainly something else is ruled out. */
function memberIndex(name: string, owner?: ts.Node): number {
  if (name === "catalog") return 1;
  if (name === "message") return !owner || isLibrary(owner) ? 0 : -1;
  return (name === "text" || name === "rich") && !(owner && isOtherObject(unwrapped(owner))) ? 0 : -1;
}

/** As in `$("h1").text("Hello")`. */
function isOtherObject(owner: ts.Node): boolean {
  return ts.isCallExpression(owner) && /^(\$|jQuery|select|append|attr|find)$/.test(lastName(owner.expression));
}

function isLibrary(owner: ts.Node): boolean {
  const specifiers = ts.preProcessFile(owner.getSourceFile().text, true, true).importedFiles;
  return specifiers.some(({ fileName }) => LIBRARY.test(fileName));
}

/** A function that hands a parameter on as the message counts as `text`. */
function forwardedIndex(wrapper: ts.SignatureDeclaration, depth: number): number {
  const body = "body" in wrapper ? wrapper.body : undefined;
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : body;
  const call = last && ts.isReturnStatement(last) ? last.expression : last;
  if (!call || !ts.isCallExpression(call)) return -1;
  const argument = call.arguments[messageIndex(call.expression, depth + 1)];
  const name = lastName(argument && ts.isSpreadElement(argument) ? argument.expression : argument);
  return name ? wrapper.parameters.findIndex((parameter) => lastName(parameter.name) === name) : -1;
}

/** The one property that `TEXTS.save` reads, so that its siblings are still looked at. */
function memberOf({ expression, name }: ts.PropertyAccessExpression): ts.Node | undefined {
  const declaration = ts.isIdentifier(expression) && declarationOf(expression);
  const value = declaration && ts.isVariableDeclaration(declaration) && declaration.initializer;
  const object = value && unwrapped(value);
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  return object.properties.find((property) => lastName(property.name) === name.text);
}

function basesOf(node: ts.ClassLikeDeclaration): ts.Node[] {
  return node.heritageClauses?.flatMap(({ types }) => types.map(({ expression }) => expression)) ?? [];
}
