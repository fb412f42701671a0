import type * as Ast from "oxc-parser";
import { calledName } from "./called-name.ts";
import { visitExpression } from "./expressions.ts";
import type { Value } from "./summary.ts";
import { resultOf } from "./values.ts";
import type { Walk } from "./walk.ts";

const REACT = /^(react|preact\/(hooks|compat))$/;

/** React's `useCallback` gives its function, and `useMemo` what its function returns. */
export function visitMemoHook(walk: Walk, { callee, arguments: args }: Ast.CallExpression): Value | undefined {
  const name = calledName(callee);
  if (name !== "useCallback" && name !== "useMemo") return undefined;
  if (!isFromReact(walk, callee) || !args.every((argument) => argument.type !== "SpreadElement")) return undefined;
  const [callback] = args.map((argument) => visitExpression(walk, argument));
  if (!callback || name === "useCallback") return callback;
  return resultOf(callback);
}

/** A hook only compares the members of `[Lng, …]`. */
export function isDependencyList(call: Ast.CallExpression | Ast.NewExpression, argument: Ast.Argument): boolean {
  if (argument.type !== "ArrayExpression" || call.arguments.length < 2 || argument !== call.arguments.at(-1))
    return false;
  return /^use(\w*Effect|Memo|Callback|ImperativeHandle)$/.test(calledName(call.callee) ?? "");
}

function isFromReact(walk: Walk, callee: Ast.Expression): boolean {
  const root = callee.type === "MemberExpression" ? callee.object : callee;
  let origin = root.type === "Identifier" ? walk.scopes.find(root.name)?.values[0] : undefined;
  while (origin?.is === "member") origin = origin.of;
  return origin?.is === "module" && REACT.test(origin.specifier);
}
