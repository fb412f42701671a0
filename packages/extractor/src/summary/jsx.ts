import type * as Ast from "oxc-parser";
import { visitEscaping } from "./expressions.ts";
import type { Value } from "./summary.ts";
import { member, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

export function visitJsx(walk: Walk, node: Ast.JSXChild | Ast.JSXAttributeValue): void {
  switch (node.type) {
    case "JSXElement": {
      const { name, attributes } = node.openingElement;
      // A component is called with its props, which no constant stands for.
      if (name.type !== "JSXIdentifier" || !/^[a-z]/.test(name.name)) walk.call(tagOf(walk, name), [UNKNOWN], name);
      for (const attribute of attributes) {
        if (attribute.type === "JSXSpreadAttribute") visitEscaping(walk, attribute.argument);
        else if (attribute.value) visitJsx(walk, attribute.value);
      }
      for (const child of node.children) visitJsx(walk, child);
      return;
    }
    case "JSXFragment":
      for (const child of node.children) visitJsx(walk, child);
      return;
    case "JSXExpressionContainer":
    case "JSXSpreadChild":
      if (node.expression.type !== "JSXEmptyExpression") visitEscaping(walk, node.expression);
      return;
    case "JSXText":
    case "Literal":
      return;
  }
}

function tagOf(walk: Walk, name: Ast.JSXElementName): Value {
  if (name.type === "JSXIdentifier") return walk.scopes.reference(name.name);
  return name.type === "JSXMemberExpression" ? member(tagOf(walk, name.object), name.property.name) : UNKNOWN;
}
