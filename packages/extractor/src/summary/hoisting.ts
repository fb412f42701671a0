import type * as Ast from "oxc-parser";
import { calledName } from "./called-name.ts";
import type { Walk } from "./walk.ts";

/** The walk gives these a meaning when it meets them, so it must know by then that they are shadowed. */
const KNOWN_GLOBALS = new Set(["require", "module", "exports", "console", "JSON", "Object", "Promise"]);

/** Declares, ahead of the walk, a statement's names that shadow a known global or that `createRequire` makes. */
export function hoist(walk: Walk, statement: Ast.Statement): void {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  if (node?.type === "FunctionDeclaration" && node.id && KNOWN_GLOBALS.has(node.id.name))
    walk.scopes.declare(node.id.name);
  if (node?.type !== "VariableDeclaration") return;
  for (const { id, init } of node.declarations) {
    if (id.type !== "Identifier") continue;
    const creates = init?.type === "CallExpression" && calledName(init.callee) === "createRequire";
    if (!creates && !KNOWN_GLOBALS.has(id.name)) continue;
    // `declare const require` only gives the real one a type.
    walk.scopes.declare(id.name, node.kind === "var").requires = creates || (!!node.declare && id.name === "require");
  }
}
