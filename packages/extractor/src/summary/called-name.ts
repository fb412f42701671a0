import type * as Ast from "oxc-parser";

/** The `name` of `name(…)` or `object.name(…)`. */
export function calledName(callee: Ast.Expression): string | undefined {
  const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return name.type === "Identifier" ? name.name : undefined;
}
