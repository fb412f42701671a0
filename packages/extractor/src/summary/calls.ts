import type * as Ast from "oxc-parser";
import { calledName } from "./called-name.ts";
import { specifierOf, visitExpression, visitReceiver } from "./expressions.ts";
import { isFunction, visitFunction } from "./functions.ts";
import { isDependencyList, visitMemoHook } from "./hooks.ts";
import type { Value } from "./summary.ts";
import { arrayOf, either, member, resultOf, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

type CallNode = Ast.CallExpression | Ast.NewExpression;

const CHANGES_ARRAY = new Set(["push", "pop", "shift", "unshift", "splice", "sort", "reverse", "fill", "copyWithin"]);

export function visitCall(walk: Walk, node: CallNode): Value {
  const known =
    node.type === "CallExpression" &&
    (visitRequire(walk, node) ?? visitKnownMethod(walk, node) ?? visitMemoHook(walk, node));
  if (known) return known;

  const callee = visitReceiver(walk, node.callee);
  const name = calledName(node.callee) ?? "";
  const receiver = callee.is === "member" ? callee.of : UNKNOWN;
  if (CHANGES_ARRAY.has(name)) walk.mutate(receiver);
  const recovers = name === "catch" && node.callee.type === "MemberExpression";
  const args = node.arguments.map((argument) => {
    const value = visitArgument(walk, argument);
    // What a handler returns is followed below, but nothing stands for the error that it is called with.
    if (!isDependencyList(node, argument))
      walk.escape(recovers && value.is === "function" ? { ...value, returns: UNKNOWN } : value, argument, callee);
    return value;
  });
  // Most calls by far give a text. Following that into every object that holds it would swell a summary tenfold.
  const givesText = name === "text" && node.callee.type === "MemberExpression";
  walk.call(callee, args, node, node.arguments[0], givesText);
  if (givesText) return UNKNOWN;
  const result = resultOf(callee, args);
  if (recovers) return either([result, receiver, resultOf(args[0] ?? UNKNOWN)]);
  return name === "finally" ? either([result, receiver]) : result;
}

function visitArgument(walk: Walk, node: Ast.Argument, exact = true): Value {
  if (node.type === "SpreadElement") return { is: "spread", of: visitExpression(walk, node.argument) };
  return visitExpression(walk, node, exact);
}

function visitRequire(walk: Walk, { callee, arguments: [first] }: Ast.CallExpression): Value | undefined {
  if (!first || !isRequire(walk, callee)) return undefined;
  return { is: "module", specifier: specifierOf(visitArgument(walk, first)), required: true };
}

function isRequire({ scopes }: Walk, callee: Ast.Expression): boolean {
  if (callee.type === "Identifier") return scopes.find(callee.name)?.requires ?? callee.name === "require";
  if (callee.type !== "MemberExpression" || calledName(callee) !== "require") return false;
  return callee.object.type === "Identifier" && callee.object.name === "module" && !scopes.find("module");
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
const inherits: Effect = ([parent = UNKNOWN, properties = UNKNOWN], walk, { arguments: [, descriptors] }) => {
  if (descriptors) walk.escape(properties, descriptors);
  return either([UNKNOWN, parent]);
};
const listsValues: Effect = ([first = UNKNOWN], walk, node) => {
  walk.read(member(first, UNKNOWN), node);
  return arrayOf(member(first, UNKNOWN), node.start);
};
const listsEntries: Effect = (args, walk, node) => arrayOf(listsValues(args, walk, node), node.start + 1);
const assigns: Effect = (args, walk, node) => {
  // A target that is written in place is reached through the result alone.
  if (node.arguments[0]?.type !== "ObjectExpression") {
    walk.mutate(args[0] ?? UNKNOWN);
    node.arguments.forEach((argument, index) => index > 0 && walk.escape(args[index] ?? UNKNOWN, argument));
  }
  return either([UNKNOWN, ...args]);
};

const EFFECTS = new Map(
  Object.entries({
    JSON: { stringify: inspects },
    Promise: { all: passesOn, resolve: passesOn },
    Object: {
      keys: inspects,
      values: listsValues,
      entries: listsEntries,
      freeze: passesOn,
      seal: passesOn,
      create: inherits,
      assign: assigns,
    },
  }).map(([object, methods]) => [object, new Map<string, Effect>(Object.entries(methods))]),
);

/** In `import("./lng").then(({ Lng }) => …)`, the parameter is the promise's result. */
function visitThen(walk: Walk, promise: Ast.Expression, [callback, ...others]: Ast.Argument[]): Value | undefined {
  if (!callback || !isFunction(callback)) return undefined;
  const fulfilled = visitFunction(walk, callback, { firstArgument: visitReceiver(walk, promise) });
  for (const other of others) walk.escape(visitArgument(walk, other), other);
  return resultOf(fulfilled);
}
