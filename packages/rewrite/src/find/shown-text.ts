import { ts } from "ts-morph";

const VARYING = "{{…}}";

/** A literal, a template, or a `+` with one of them among its operands. */
export function isStringExpression(node: ts.Node): boolean {
  return isSum(node) ? operandsOf(node).some(isString) : isString(node);
}

/** What people see of a string expression or of JSX text, with `{{…}}` for each part that varies. */
export function shownText(node: ts.Node): string {
  if (ts.isJsxText(node)) return withoutEntities(joinLines(node.text));
  if (ts.isStringLiteral(node) && ts.isJsxAttribute(node.parent)) return withoutEntities(node.text);
  return partsOf(node)
    .map((part) => (typeof part === "string" ? part : VARYING))
    .join("");
}

export function varyingParts(node: ts.Node): ts.Node[] {
  return ts.isJsxText(node) ? [] : partsOf(node).filter((part) => typeof part !== "string");
}

function partsOf(node: ts.Node): (string | ts.Node)[] {
  return operandsOf(node).flatMap((operand): (string | ts.Node)[] => {
    if (ts.isStringLiteralLike(operand)) return [operand.text];
    if (!ts.isTemplateExpression(operand)) return [operand];
    return [operand.head.text, ...operand.templateSpans.flatMap((span) => [span.expression, span.literal.text])];
  });
}

function operandsOf(node: ts.Node): ts.Node[] {
  const operands: ts.Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isSum(next)) pending.push(next.right, next.left);
    else operands.push(next);
  }
  return operands;
}

function isString(node: ts.Node): boolean {
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

function isSum(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
}

/** JSX drops the white space around a line break, and joins the lines with one space. */
function joinLines(text: string): string {
  return text
    .split(/(?<![ \t])[ \t]*[\r\n][ \t\r\n]*/)
    .filter(Boolean)
    .join(" ");
}

/** The compiler keeps its table of JSX entities to itself, so it is asked to compile each one. */
function withoutEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => {
    let character = entities.get(entity);
    if (character === undefined) entities.set(entity, (character = compileEntity(entity)));
    return character;
  });
}

const entities = new Map<string, string>();

function compileEntity(entity: string): string {
  const code = ts.transpile(`<a>${entity}</a>`, { jsx: ts.JsxEmit.React }, "entity.tsx");
  const literal = /null, (".*")\)/.exec(code)?.[1];
  return literal ? (JSON.parse(literal) as string) : entity;
}
