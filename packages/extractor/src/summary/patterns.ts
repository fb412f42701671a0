import type * as Ast from "oxc-parser";
import { visitExpression, visitKey, visitMember } from "./expressions.ts";
import { assignExport } from "./modules.ts";
import type { Variable } from "./scope.ts";
import type { Span, Value } from "./summary.ts";
import { arrayOf, either, member, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

type Pattern = Ast.BindingPattern | Ast.AssignmentTargetMaybeDefault;
type Target = Exclude<Pattern, { type: "ObjectPattern" | "ArrayPattern" | "AssignmentPattern" }>;

/** Declares each name of a pattern with its part of the value. Without a value, a name is only declared. */
export function declarePattern(walk: Walk, pattern: Pattern, value: Value | undefined, hoisted = false): Variable[] {
  const variables: Variable[] = [];
  destructure(walk, pattern, value ?? UNKNOWN, (target, part) => {
    if (target.type !== "Identifier") return;
    const variable = walk.scopes.declare(target.name, hoisted);
    variable.reassigned ||= variable.values.length > 0 && !!value;
    if (value) variable.values.push(part);
    variables.push(variable);
  });
  return variables;
}

/** Assigns to a name, a member or a pattern. `origin` is where the value is written. */
export function assignTo(walk: Walk, pattern: Pattern, value: Value, origin: Span): void {
  destructure(walk, pattern, value, (target, part) => assignToTarget(walk, target, part, origin));
}

function assignToTarget(walk: Walk, target: Target | Ast.Expression, value: Value, origin: Span): void {
  if (target.type === "Identifier") {
    walk.assign(target.name, value, origin);
  } else if (target.type === "MemberExpression") {
    if (assignExport(walk, target, value)) return;
    walk.mutate(visitMember(walk, target));
    walk.escape(value, origin);
  } else if ("expression" in target && typeof target.expression === "object") {
    assignToTarget(walk, target.expression, value, origin);
  }
}

function destructure(walk: Walk, pattern: Pattern, value: Value, bind: (target: Target, part: Value) => void): void {
  const descend = (inner: Pattern, name: Value | string): void => {
    const part = member(value, name);
    if (inner.type !== "ObjectPattern" && inner.type !== "ArrayPattern") walk.read(part, inner);
    destructure(walk, inner, part, bind);
  };
  switch (pattern.type) {
    case "AssignmentPattern":
      return destructure(walk, pattern.left, either([value, visitExpression(walk, pattern.right)]), bind);
    case "ObjectPattern":
      for (const property of pattern.properties) {
        if (property.type === "RestElement") destructure(walk, property.argument, either([UNKNOWN, value]), bind);
        else descend(property.value, visitKey(walk, property.key, property.computed));
      }
      return;
    case "ArrayPattern":
      pattern.elements.forEach((element, index) => {
        if (element?.type === "RestElement") {
          destructure(walk, element.argument, arrayOf(member(value, UNKNOWN), element.start), bind);
        } else if (element) {
          descend(element, String(index));
        }
      });
      return;
    default:
      return bind(pattern, value);
  }
}
