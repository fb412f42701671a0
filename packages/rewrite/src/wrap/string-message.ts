import { ts } from "ts-morph";
import { codeOf, Draft, HAS_COMMENT, hasComments, operandOf, type Code } from "./draft.ts";
import { decodeEntities } from "./jsx-text.ts";
import { valueName } from "./naming.ts";
import { kindOf } from "./types.ts";

/** The message for a literal, a template or a concatenation. */
export function draftString(root: ts.Node, checker: ts.TypeChecker): Draft {
  const draft = new Draft();

  function add(node: ts.Node): void {
    if (!isString(node)) return addValue(node, false);
    if (ts.isStringLiteralLike(node)) return draft.addText(node.text);
    if (ts.isParenthesizedExpression(node)) {
      if (hasComments(node.expression)) draft.refuse(HAS_COMMENT);
      add(node.expression);
    } else if (ts.isBinaryExpression(node)) {
      if (node.getSourceFile().text.slice(node.left.end, node.right.getStart()).trim() !== "+")
        draft.refuse(HAS_COMMENT);
      add(node.left);
      add(node.right);
    } else if (ts.isTemplateExpression(node)) {
      draft.addText(node.head.text);
      for (const { expression, literal } of node.templateSpans) {
        if (hasComments(expression)) draft.refuse(HAS_COMMENT);
        addValue(expression, true);
        draft.addText(literal.text);
      }
    }
  }

  function addValue(node: ts.Node, inTemplate: boolean): void {
    draft.addPlaceholder(valueName(node), node, printed(node, inTemplate, checker));
  }

  if (ts.isStringLiteral(root) && ts.isJsxAttribute(root.parent)) {
    if (/[\r\n]/.test(root.text)) draft.refuse("Compilers differ on a line break in an attribute. Put it on one line.");
    draft.addText(decodeEntities(root.text));
  } else if (isString(root)) add(root);
  else draft.refuse("It is not certain to be a string.");
  return draft;
}

/** In `a + b + " left"` only the second `+` is sure to join strings, so `a + b` stays one value. */
function isString(node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node)) return isString(node.expression);
  if (!ts.isBinaryExpression(node)) return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
  return node.operatorToken.kind === ts.SyntaxKind.PlusToken && (isString(node.right) || isString(node.left));
}

/** A placeholder does not print null and undefined as a template does, and `+` asks an object for its `valueOf`. */
function printed(node: ts.Node, inTemplate: boolean, checker: ts.TypeChecker): Code {
  const kind = kindOf(node, checker);
  if (kind === "text") return codeOf(node);
  if (inTemplate || kind !== "other") return (slice) => `String(${codeOf(node)(slice)})`;
  return (slice) => `"" + ${operandOf(node)(slice)}`;
}
