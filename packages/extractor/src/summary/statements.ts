import type * as Ast from "oxc-parser";
import { visitEscaping, visitExpression } from "./expressions.ts";
import { visitFunction, visitReturned } from "./functions.ts";
import { hoist } from "./hoisting.ts";
import { visitImportEquals, visitModuleDeclaration, visitNamespace } from "./modules.ts";
import { visitClass, visitEnum } from "./objects.ts";
import { assignTo, declarePattern } from "./patterns.ts";
import type { Variable } from "./scope.ts";
import type { Value } from "./summary.ts";
import { member, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

export function visitStatements(walk: Walk, nodes: (Ast.Statement | Ast.Directive)[]): void {
  for (const node of nodes) hoist(walk, node);
  for (const node of nodes) visitStatement(walk, node);
}

function visitStatement(walk: Walk, node: Ast.Statement): void {
  switch (node.type) {
    case "ExpressionStatement":
      return void visitExpression(walk, node.expression);
    case "ReturnStatement":
      return visitReturned(walk, node.argument);
    case "BlockStatement":
      return inScope(walk, () => visitStatements(walk, node.body));
    case "IfStatement":
      visitExpression(walk, node.test);
      return visitStatements(walk, node.alternate ? [node.consequent, node.alternate] : [node.consequent]);
    case "SwitchStatement":
      visitExpression(walk, node.discriminant);
      return inScope(walk, () => node.cases.forEach((branch) => visitCase(walk, branch)));
    case "ForStatement":
      return inScope(walk, () => visitFor(walk, node));
    case "ForInStatement":
    case "ForOfStatement":
      return visitForEach(walk, node);
    case "WhileStatement":
    case "DoWhileStatement":
      visitExpression(walk, node.test);
      return visitStatement(walk, node.body);
    case "LabeledStatement":
      return visitStatement(walk, node.body);
    case "WithStatement":
      visitEscaping(walk, node.object);
      return visitStatement(walk, node.body);
    case "ThrowStatement":
      return visitEscaping(walk, node.argument);
    case "TryStatement":
      return visitTry(walk, node);
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportDefaultDeclaration":
    case "ExportNamedDeclaration":
    case "TSExportAssignment":
      return visitModuleDeclaration(walk, node);
    case "BreakStatement":
    case "ContinueStatement":
    case "DebuggerStatement":
    case "EmptyStatement":
    case "TSNamespaceExportDeclaration":
      return;
    default:
      return void visitDeclaration(walk, node);
  }
}

/** Walks a declaration, and gives the variables that it declares. */
export function visitDeclaration(walk: Walk, node: Ast.Declaration): Variable[] {
  const declare = (name: string | undefined, value: Value): Variable[] => {
    const variable = name === undefined ? walk.scopes.anonymous() : walk.scopes.declare(name);
    variable.values.push(value);
    return [variable];
  };
  switch (node.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap((declarator) => visitDeclarator(walk, declarator, node));
    case "FunctionDeclaration":
    case "FunctionExpression":
      return declare(node.id?.name, visitFunction(walk, node));
    case "ClassDeclaration":
    case "ClassExpression":
      return declare(node.id?.name, visitClass(walk, node));
    case "TSEnumDeclaration":
      return declare(node.id.name, visitEnum(walk, node));
    case "TSImportEqualsDeclaration":
      return declare(node.id.name, visitImportEquals(walk, node.moduleReference));
    case "TSModuleDeclaration":
      return node.declare ? [] : declare(...visitNamespace(walk, node));
    case "TSDeclareFunction":
    case "TSEmptyBodyFunctionExpression":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return [];
  }
}

function visitDeclarator(walk: Walk, { id, init }: Ast.VariableDeclarator, node: Ast.VariableDeclaration): Variable[] {
  const value = init ? visitExpression(walk, init) : node.declare ? UNKNOWN : undefined;
  return declarePattern(walk, id, value, node.kind === "var");
}

function visitCase(walk: Walk, { test, consequent }: Ast.SwitchCase): void {
  if (test) visitExpression(walk, test);
  visitStatements(walk, consequent);
}

function visitFor(walk: Walk, { init, test, update, body }: Ast.ForStatement): void {
  if (init?.type === "VariableDeclaration") visitDeclaration(walk, init);
  else if (init) visitExpression(walk, init);
  if (test) visitExpression(walk, test);
  if (update) visitExpression(walk, update);
  visitStatement(walk, body);
}

function visitForEach(walk: Walk, { type, left, right, body }: Ast.ForInStatement | Ast.ForOfStatement): void {
  const collection = visitExpression(walk, right);
  const element = type === "ForOfStatement" ? member(collection, UNKNOWN) : UNKNOWN;
  walk.read(member(collection, UNKNOWN), right);
  inScope(walk, () => {
    if (left.type !== "VariableDeclaration") assignTo(walk, left, element, right);
    else for (const { id } of left.declarations) declarePattern(walk, id, element, left.kind === "var");
    visitStatement(walk, body);
  });
}

function visitTry(walk: Walk, { block, handler, finalizer }: Ast.TryStatement): void {
  visitStatement(walk, block);
  inScope(walk, () => {
    if (handler?.param) declarePattern(walk, handler.param, UNKNOWN);
    if (handler) visitStatement(walk, handler.body);
  });
  if (finalizer) visitStatement(walk, finalizer);
}

function inScope(walk: Walk, visit: () => void): void {
  walk.scopes.enter();
  visit();
  walk.scopes.leave();
}
