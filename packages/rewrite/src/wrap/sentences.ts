import { ts } from "ts-morph";
import { shownText } from "./jsx-text.ts";
import { valueName } from "./naming.ts";
import { descendants, isJsx } from "./syntax.ts";

const INLINE =
  /^(a|abbr|b|bdi|bdo|br|button|cite|code|data|del|dfn|em|i|img|input|ins|kbd|mark|q|s|samp|small|span|strong|sub|sup|svg|time|u|var|wbr|[A-Z].*|.*\..*)$/;

/** The siblings that form one sentence with a text, without the icons, slots and space around it. */
export function sentenceAround(text: ts.JsxText): ts.JsxChild[] {
  const siblings = (text.parent as ts.JsxElement).children;
  let first = siblings.indexOf(text);
  let last = first;
  while (isInline(siblings[first - 1])) first--;
  while (isInline(siblings[last + 1])) last++;
  const run = siblings.slice(first, last + 1);
  const belongs = (child: ts.JsxChild): boolean => child === text || isWording(child);
  return run.slice(run.findIndex(belongs), run.findLastIndex(belongs) + 1);
}

function isInline(child: ts.JsxChild | undefined): boolean {
  if (!child || ts.isJsxText(child)) return child !== undefined;
  if (ts.isJsxExpression(child)) {
    if (!child.expression) return !child.getText().includes("lng-ignore");
    return !child.dotDotDotToken && !ts.isFunctionLike(child.expression);
  }
  if (ts.isJsxSelfClosingElement(child)) return INLINE.test(tagOf(child));
  if (tagOf(child) === "svg") return true;
  return (ts.isJsxFragment(child) || INLINE.test(tagOf(child))) && child.children.every(isInline);
}

export function tagOf(node: ts.Node): string {
  if (ts.isJsxElement(node)) return node.openingElement.tagName.getText();
  return ts.isJsxSelfClosingElement(node) ? node.tagName.getText() : "";
}

/** Whether a child at the edge of a sentence is part of what it says. */
function isWording(child: ts.JsxChild): boolean {
  if (ts.isJsxText(child)) return /[^ \t\r\n]/.test(shownText(child.text));
  if (ts.isJsxSelfClosingElement(child)) return false;
  if (!ts.isJsxExpression(child)) return tagOf(child) !== "button" && child.children.some(isWording);
  const { expression } = child;
  if (!expression) return false;
  if (ts.isStringLiteralLike(expression)) return expression.text.trim() !== "";
  return descendants(expression, isJsx).length === 0 && !/^children$|icon$/i.test(valueName(expression));
}
