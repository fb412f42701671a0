import { ts } from "ts-morph";
import { ancestors, calledName, descendants, functionName, isWrapper, unwrapped } from "./syntax.ts";
import { needsLiteral } from "./types.ts";

const COMPARED =
  "The code compares this text or uses it as a key, which a translation would break. Compare an id instead.";
const LITERAL = "Its literal type matters, and a message is any string. Keep the value apart from its label.";
const PATTERN = "It looks like a date pattern, which the program reads. Use a {{date, datetime}} placeholder.";
const EQUALITY = /^[=!]==?$/;
const SEARCH = /^(includes|indexOf|lastIndexOf|startsWith|endsWith|has)$/;

/** The literals that a file compares with. The same text anywhere else may be the other side. */
export function comparedTexts(file: ts.SourceFile): string[] {
  return descendants(file, ts.isStringLiteralLike)
    .filter((node) => isCompared(node) || isListSearched(node.parent))
    .map(({ text }) => text);
}

/** Follows a string through the variables, properties and results of one file, to where a translation would do harm. */
export class Hazards {
  private readonly checker: ts.TypeChecker;
  private readonly compared: ReadonlySet<string>;
  private readonly byName = new Map<string, ts.Identifier[]>();

  constructor(file: ts.SourceFile, checker: ts.TypeChecker, compared: ReadonlySet<string>) {
    this.checker = checker;
    this.compared = compared;
    for (const node of descendants(file, ts.isIdentifier)) {
      if (!this.byName.get(node.text)?.push(node)) this.byName.set(node.text, [node]);
    }
  }

  of(node: ts.Node): string | undefined {
    if (ts.isTaggedTemplateExpression(node.parent)) return "It is a tagged template, whose tag reads its parts.";
    if (ts.isStringLiteralLike(node) && isDatePattern(node.text)) return PATTERN;
    if (isConstAsserted(node)) return LITERAL;
    const pending = new Set([node]);
    for (const value of pending) {
      if (isCompared(value)) return COMPARED;
      if (ts.isTypeQueryNode(value.parent) || (ts.isExpression(value) && needsLiteral(value, this.checker)))
        return LITERAL;
      for (const next of this.destinations(value)) pending.add(next);
    }
    return ts.isStringLiteralLike(node) && this.compared.has(node.text) && !isOnlyShown(node) ? COMPARED : undefined;
  }

  /** The other places at which the name stands for the same thing. */
  references(name: ts.Node | undefined): ts.Node[] {
    if (!name || !ts.isIdentifier(name)) return [];
    const symbol = this.checker.getSymbolAtLocation(name);
    const symbolOf = (node: ts.Node): ts.Symbol | undefined =>
      this.checker.getShorthandAssignmentValueSymbol(node.parent) ?? this.checker.getSymbolAtLocation(node);
    return (this.byName.get(name.text) ?? []).filter((other) => other !== name && symbol && symbolOf(other) === symbol);
  }

  private destinations(value: ts.Node): ts.Node[] {
    const { parent } = value;
    if (isWrapper(parent) || (ts.isConditionalExpression(parent) && parent.condition !== value)) return [parent];
    if (ts.isArrayLiteralExpression(parent)) return [parent];
    if (ts.isBinaryExpression(parent)) {
      const operator = parent.operatorToken.getText();
      if (/^(\?\?|\|\||&&)$/.test(operator)) return [parent];
      if (!/^(\?\?|\|\||\+)?=$/.test(operator) || parent.right !== value) return [];
      return ts.isPropertyAccessExpression(parent.left) ? this.reads(parent.left.name) : this.references(parent.left);
    }
    if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent)) {
      return parent.initializer === value ? this.references(parent.name) : [];
    }
    if (ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) {
      return parent.initializer === value ? this.reads(parent.name) : [];
    }
    if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === value)) {
      const fn = ts.findAncestor(parent, ts.isFunctionLike);
      return this.references(fn && functionName(fn)).flatMap(({ parent }) =>
        ts.isCallExpression(parent) ? parent : [],
      );
    }
    if (ts.isCallExpression(parent) && parent.expression !== value) return this.receivers(parent, value);
    return ts.isShorthandPropertyAssignment(parent) ? this.reads(parent.name) : [];
  }

  /** The reads of a property, where its type is known. */
  private reads(name: ts.Node): ts.Node[] {
    const declarations = this.checker.getSymbolAtLocation(name)?.declarations ?? [];
    return (this.byName.get(name.getText()) ?? []).flatMap((other) => {
      if (!ts.isPropertyAccessExpression(other.parent) || other.parent.name !== other) return [];
      return this.checker.getSymbolAtLocation(other)?.declarations?.some((one) => declarations.includes(one))
        ? other.parent
        : [];
    });
  }

  /** The reads of React's state that an argument sets, or those of the parameter that it fills. */
  private receivers(call: ts.CallExpression, argument: ts.Node): ts.Node[] {
    const callee = this.checker.getSymbolAtLocation(call.expression)?.valueDeclaration;
    const state = calledName(call) === "useState" ? call.parent : callee?.parent?.parent;
    if (state && ts.isVariableDeclaration(state) && ts.isArrayBindingPattern(state.name)) {
      const [first] = state.name.elements;
      return first && ts.isBindingElement(first) ? this.references(first.name) : [];
    }
    const fn = callee && ts.isVariableDeclaration(callee) ? callee.initializer : callee;
    if (!fn || !ts.isFunctionLike(fn) || fn.getSourceFile() !== call.getSourceFile()) return [];
    return this.references(fn.parameters[call.arguments.indexOf(argument as ts.Expression)]?.name);
  }
}

function isCompared(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCaseClause(parent) || ts.isSwitchStatement(parent) || ts.isComputedPropertyName(parent)) return true;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node;
  if (ts.isCallExpression(parent)) return SEARCH.test(calledName(parent)) && parent.arguments[0] === node;
  if (ts.isPropertyAccessExpression(parent))
    return parent.expression === node && SEARCH.test(calledName(parent.parent));
  if (!ts.isBinaryExpression(parent)) return false;
  const operator = parent.operatorToken.getText();
  const other = parent.left === node ? parent.right : parent.left;
  return operator === "in" || (EQUALITY.test(operator) && !/^(null|undefined|""|'')$/.test(other.getText()));
}

function isListSearched(node: ts.Node): boolean {
  return ts.isArrayLiteralExpression(node) && isCompared(node);
}

function isConstAsserted(node: ts.Node): boolean {
  const holder = ancestors(node).find(
    (outer) =>
      !ts.isParenthesizedExpression(outer) &&
      !ts.isPropertyAssignment(outer) &&
      !ts.isObjectLiteralExpression(outer) &&
      !ts.isArrayLiteralExpression(outer),
  );
  return holder !== undefined && ts.isAssertionExpression(holder) && ts.isConstTypeReference(holder.type);
}

/** A child, or an attribute of an HTML element other than `value`, goes to the screen and nowhere else. */
function isOnlyShown(node: ts.Node): boolean {
  const holder = ancestors(node).find((outer) => unwrapped(outer) === outer && !ts.isConditionalExpression(outer));
  const place = holder && ts.isJsxExpression(holder) ? holder.parent : holder;
  if (!place || !ts.isJsxAttribute(place)) return place !== holder;
  return /^[a-z]\w*$/.test(place.parent.parent.tagName.getText()) && !/value$/i.test(place.name.getText());
}

/** Such as `Y-m-d` or `MMM D, YYYY`: several fields, each one ASCII letter, alone or repeated. */
function isDatePattern(text: string): boolean {
  const fields = text.match(/\p{L}+/gu) ?? [];
  return fields.length > 1 && fields.every((field) => /^([a-z])\1*$|^Do$/i.test(field));
}
