import type * as Ast from "oxc-parser";
import { specifierOf, visitExpression, visitReceiver } from "./expressions.ts";
import { isFunction, visitFunction } from "./functions.ts";
import type { Value } from "./summary.ts";
import { arrayOf, either, member, resultOf, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

type CallNode = Ast.CallExpression | Ast.NewExpression;

export function visitCall(walk: Walk, node: CallNode): Value {
  const known = node.type === "CallExpression" && (visitRequire(walk, node) ?? visitKnownMethod(walk, node));
  if (known) return known;

  const callee = visitExpression(walk, node.callee);
  const args = node.arguments.map((argument) => {
    const value = visitArgument(walk, argument);
    if (!isDependencyList(node, argument)) walk.escape(value, argument, callee);
    return value;
  });
  walk.call(callee, args, node, node.arguments[0]);
  return resultOf(callee, args);
}

function visitArgument(walk: Walk, node: Ast.Argument, exact = true): Value {
  if (node.type === "SpreadElement") return { is: "spread", of: visitExpression(walk, node.argument) };
  return visitExpression(walk, node, exact);
}

function visitRequire(walk: Walk, { callee, arguments: [first] }: Ast.CallExpression): Value | undefined {
  if (callee.type !== "Identifier" || !first) return undefined;
  if (!(walk.scopes.find(callee.name)?.requires ?? callee.name === "require")) return undefined;
  return { is: "module", specifier: specifierOf(visitArgument(walk, first)), required: true };
}

/** The methods of the language's own objects, whose effect on their arguments is known. */
function visitKnownMethod(walk: Walk, node: Ast.CallExpression): Value | undefined {
  const { callee } = node;
  if (callee.type !== "MemberExpression" || callee.computed) return undefined;
  if (callee.property.name === "then") return visitThen(walk, callee.object, node.arguments);
  if (callee.object.type !== "Identifier") return undefined;
  const effect =
    callee.object.name === "console" ? inspects : EFFECTS.get(callee.object.name)?.get(callee.property.name);
  if (!effect || walk.scopes.find(callee.object.name)) return undefined;
  const args = node.arguments.map((argument) => visitArgument(walk, argument));
  return effect(args, walk, node);
}

type Effect = (args: Value[], walk: Walk, node: Ast.CallExpression) => Value;

const inspects: Effect = () => UNKNOWN;
const passesOn: Effect = ([first = UNKNOWN]) => first;
const listsValues: Effect = ([first = UNKNOWN], _walk, { start }) => arrayOf(member(first, UNKNOWN), start);
const listsEntries: Effect = (args, walk, node) => arrayOf(listsValues(args, walk, node), node.start + 1);
const assigns: Effect = (args, walk, node) => {
  walk.mutate(args[0] ?? UNKNOWN);
  node.arguments.forEach((argument, index) => index > 0 && walk.escape(args[index] ?? UNKNOWN, argument));
  return either([UNKNOWN, ...args]);
};

const EFFECTS = new Map(
  Object.entries({
    JSON: { stringify: inspects },
    Promise: { all: passesOn, resolve: passesOn },
    Object: { keys: inspects, values: listsValues, entries: listsEntries, freeze: passesOn, assign: assigns },
  }).map(([object, methods]) => [object, new Map<string, Effect>(Object.entries(methods))]),
);

/** In `import("./lng").then(({ Lng }) => …)`, the parameter is the promise's result. */
function visitThen(walk: Walk, promise: Ast.Expression, [callback, ...others]: Ast.Argument[]): Value | undefined {
  if (!callback || !isFunction(callback)) return undefined;
  const fulfilled = visitFunction(walk, callback, { firstArgument: visitReceiver(walk, promise) });
  for (const other of others) walk.escape(visitArgument(walk, other), other);
  return resultOf(fulfilled);
}

/** A hook only compares the members of `[Lng, …]`. */
function isDependencyList({ callee, arguments: args }: CallNode, argument: Ast.Argument): boolean {
  if (argument.type !== "ArrayExpression" || args.length < 2 || argument !== args.at(-1)) return false;
  const name = callee.type === "MemberExpression" ? callee.property : callee;
  return name.type === "Identifier" && /^use(\w*Effect|Memo|Callback|ImperativeHandle)$/.test(name.name);
}
