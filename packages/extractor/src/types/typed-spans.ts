import { ts } from "ts-morph";
import type { TypedSpans } from "../summary/summary.ts";
import type { Brands } from "./brands.ts";

/** Every expression of a file whose type is, or holds, a catalog or its `text`. */
export function typedSpansOf(brands: Brands, file: ts.SourceFile): TypedSpans {
  const spans: TypedSpans = {};
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isPartOfTypeNode(node)) return;
    if (givesValue(node)) {
      const holds = brands.heldBy(brands.checker.getTypeAtLocation(node));
      if (holds.length > 0) spans[`${node.getStart(file)}:${node.end}`] = holds;
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return spans;
}

function givesValue(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) {
    return ts.isShorthandPropertyAssignment(node.parent) || (node.parent as ts.NamedDeclaration).name !== node;
  }
  return (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isAssertionExpression(node)
  );
}
