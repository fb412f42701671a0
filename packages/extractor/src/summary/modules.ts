import type * as Ast from "oxc-parser";
import { visitExpression } from "./expressions.ts";
import { objectOf } from "./objects.ts";
import { referenceTo } from "./scope.ts";
import { visitDeclaration, visitStatements } from "./statements.ts";
import type { Value } from "./summary.ts";
import { member, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

const OWN_MODULE: Value = { is: "own-module" };

export function visitModuleDeclaration(walk: Walk, node: Ast.ModuleDeclaration): void {
  switch (node.type) {
    case "ImportDeclaration":
      for (const specifier of node.specifiers) {
        walk.scopes.declare(specifier.local.name).values.push(imported(moduleOf(node.source), specifier));
      }
      return;
    case "ExportAllDeclaration":
      if (node.exported) walk.exports.push([nameOf(node.exported), moduleOf(node.source)]);
      else walk.stars.push(moduleOf(node.source));
      return;
    case "ExportNamedDeclaration":
      for (const variable of node.declaration ? visitDeclaration(walk, node.declaration) : []) {
        walk.exports.push([variable.name, referenceTo(variable)]);
      }
      for (const { local, exported } of node.specifiers) {
        const value = node.source ? member(moduleOf(node.source), nameOf(local)) : walk.scopes.reference(nameOf(local));
        walk.exports.push([nameOf(exported), value]);
      }
      return;
    case "ExportDefaultDeclaration":
      for (const value of visitDefault(walk, node.declaration)) walk.exports.push(["default", value]);
      return;
    case "TSExportAssignment":
      walk.commonJs = true;
      walk.wholes.push(visitExpression(walk, node.expression));
      return;
  }
}

function visitDefault(walk: Walk, node: Ast.ExportDefaultDeclarationKind): Value[] {
  switch (node.type) {
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSDeclareFunction":
    case "TSInterfaceDeclaration":
      return visitDeclaration(walk, node).map(referenceTo);
    default:
      return [visitExpression(walk, node)];
  }
}

export function visitImportEquals(walk: Walk, node: Ast.TSModuleReference | Ast.TSTypeName): Value {
  if (node.type === "TSExternalModuleReference")
    return { is: "module", specifier: node.expression.value, required: true };
  if (node.type === "TSQualifiedName") return member(visitImportEquals(walk, node.left), node.right.name);
  return node.type === "Identifier" ? walk.scopes.reference(node.name) : UNKNOWN;
}

/** A TypeScript namespace is an object of what it exports. */
export function visitNamespace(
  walk: Walk,
  { id, body, start }: Ast.TSModuleDeclaration | Ast.TSGlobalDeclaration,
): [name: string | undefined, value: Value] {
  const outerExports = walk.exports.length;
  walk.scopes.enter(true);
  visitStatements(walk, body?.body ?? []);
  walk.scopes.leave();
  let value = objectOf(walk.exports.splice(outerExports), start);
  let name: Ast.TSTypeName | typeof id = id;
  for (; name.type === "TSQualifiedName"; name = name.left) value = objectOf([[name.right.name, value]], name.end);
  return [name.type === "Identifier" ? name.name : undefined, value];
}

/** The value of CommonJS's `exports` and `module.exports`, or `undefined` for any other expression. */
export function ownModule(walk: Walk, node: Ast.Expression): Value | undefined {
  if (node.type === "Identifier")
    return node.name === "exports" && !walk.scopes.find("exports") ? OWN_MODULE : undefined;
  if (node.type !== "MemberExpression" || node.object.type !== "Identifier" || node.object.name !== "module")
    return undefined;
  return propertyName(node) === "exports" && !walk.scopes.find("module") ? OWN_MODULE : undefined;
}

/** Records `module.exports = value` or `exports.name = value`, and says whether the target was one of them. */
export function assignExport(walk: Walk, target: Ast.MemberExpression, value: Value): boolean {
  const name = propertyName(target);
  if (ownModule(walk, target)) walk.wholes.push(value);
  else if (name !== undefined && ownModule(walk, target.object)) walk.exports.push([name, value]);
  else return false;
  walk.commonJs = true;
  return true;
}

function propertyName({ computed, property }: Ast.MemberExpression): string | undefined {
  if (property.type === "Literal") return String(property.value);
  return !computed && property.type === "Identifier" ? property.name : undefined;
}

function imported(module: Value, specifier: Ast.ImportDeclarationSpecifier): Value {
  if (specifier.type === "ImportNamespaceSpecifier") return module;
  return member(module, specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : "default");
}

function moduleOf(source: Ast.StringLiteral): Value {
  return { is: "module", specifier: source.value };
}

function nameOf(name: Ast.ModuleExportName): string {
  return name.type === "Literal" ? name.value : name.name;
}
