import type * as Ast from "oxc-parser";
import { visitEscaping, visitExpression } from "./expressions.ts";
import { declarePattern } from "./patterns.ts";
import { visitStatements } from "./statements.ts";
import type { FunctionValue, Value } from "./summary.ts";
import { arrayOf, either, UNDEFINED, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

type FunctionNode = Ast.Function | Ast.ArrowFunctionExpression;

interface Setting {
  /** The object that the function is a method of. */
  self?: Value;
  detached?: boolean;
  /** The one argument that the function is known to be called with. */
  firstArgument?: Value;
}

export function isFunction(node: Ast.Node): node is FunctionNode {
  return node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
}

export function visitFunction(walk: Walk, node: FunctionNode, setting: Setting = {}): Value {
  if (!node.body) return UNKNOWN;
  const { frame, self, scopes } = walk;
  const returns: Value[] = [];
  const value: FunctionValue = { is: "function", start: node.start, returns: UNKNOWN };
  walk.frame = { returns, detached: !!setting.detached || node.generator };
  if (node.type !== "ArrowFunctionExpression") walk.self = setting.self ?? UNKNOWN;

  scopes.enter();
  if (node.type === "FunctionExpression" && node.id) scopes.declare(node.id.name).values.push(value);
  scopes.enter(true);
  const params = node.params.filter((param) => param.type !== "Identifier" || param.name !== "this");
  params.forEach((param, index) => {
    const known = setting.firstArgument && (index === 0 ? setting.firstArgument : UNKNOWN);
    declareParameter(walk, param, known ?? { is: "parameter", owner: node.start, index });
  });
  // The body has a scope of its own: a default value does not see what the body declares.
  scopes.enter();
  if (node.body.type === "BlockStatement") visitStatements(walk, node.body.body);
  else visitReturned(walk, node.body);
  scopes.leave();
  scopes.leave();
  scopes.leave();

  walk.frame = frame;
  walk.self = self;
  value.returns = either(returns);
  return value;
}

export function visitReturned(walk: Walk, node: Ast.Expression | null): void {
  if (node && walk.frame?.detached) return visitEscaping(walk, node);
  const value = node ? visitExpression(walk, node) : UNDEFINED;
  walk.frame?.returns.push(value);
}

export function visitDecorators(walk: Walk, decorators: Ast.Decorator[] | undefined): void {
  for (const { expression } of decorators ?? []) walk.call(visitExpression(walk, expression), [UNKNOWN], expression);
}

function declareParameter(walk: Walk, param: Ast.ParamPattern, value: Value): void {
  visitDecorators(walk, param.decorators);
  if (param.type === "RestElement") {
    declarePattern(
      walk,
      param.argument,
      value.is === "parameter" ? { ...value, rest: true } : arrayOf(value, param.start),
    );
  } else if (param.type === "TSParameterProperty") {
    // It is a field too, so its default escapes.
    const { parameter } = param;
    if (parameter.type === "AssignmentPattern") visitEscaping(walk, parameter.right);
    declarePattern(walk, parameter.type === "AssignmentPattern" ? parameter.left : parameter, UNKNOWN);
  } else {
    declarePattern(walk, param, value);
  }
}
