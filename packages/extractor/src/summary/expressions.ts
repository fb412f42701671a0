import type * as Ast from "oxc-parser";
import { visitCall } from "./calls.ts";
import { visitFunction } from "./functions.ts";
import { visitJsx } from "./jsx.ts";
import { ownModule } from "./modules.ts";
import { visitArray, visitClass, visitObject } from "./objects.ts";
import { assignTo } from "./patterns.ts";
import { DYNAMIC_SPECIFIER, type Span, type Value } from "./summary.ts";
import { constant, either, member, resultOf, UNDEFINED, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

/**
 * Walks an expression and gives its value. The caller answers for where that value goes.
 * `exact` says that TypeScript keeps the literal types here, as under `as const`.
 */
export function visitExpression(walk: Walk, node: Ast.Expression, exact = false): Value {
  return withType(walk, node, valueOf(walk, node, exact));
}

/** Walks an expression whose value goes where bindings do not follow. */
export function visitEscaping(walk: Walk, node: Ast.Expression): void {
  walk.escape(visitExpression(walk, node), node);
}

function withType(walk: Walk, { start, end }: Span, value: Value): Value {
  const holds = walk.typed?.[`${start}:${end}`];
  return holds ? either([value, { is: "typed", holds }]) : value;
}

function valueOf(walk: Walk, node: Ast.Expression, exact: boolean): Value {
  switch (node.type) {
    case "Identifier":
      return node.name === "undefined" ? UNDEFINED : (ownModule(walk, node) ?? walk.scopes.reference(node.name));
    case "Literal":
      return "regex" in node || "bigint" in node ? UNKNOWN : constant(node.value);
    case "MemberExpression": {
      const value = visitMember(walk, node);
      walk.read(value, node);
      return value;
    }
    case "CallExpression":
    case "NewExpression":
      return visitCall(walk, node);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "FunctionDeclaration":
    case "TSDeclareFunction":
    case "TSEmptyBodyFunctionExpression":
      return visitFunction(walk, node);
    case "ObjectExpression":
      return visitObject(walk, node, exact);
    case "ArrayExpression":
      return visitArray(walk, node, exact);
    case "ClassExpression":
    case "ClassDeclaration":
      return visitClass(walk, node);
    case "JSXElement":
    case "JSXFragment":
      visitJsx(walk, node);
      return UNKNOWN;
    case "ConditionalExpression":
      visitExpression(walk, node.test);
      return either([visitExpression(walk, node.consequent, exact), visitExpression(walk, node.alternate, exact)]);
    case "LogicalExpression":
      return either([visitExpression(walk, node.left), visitExpression(walk, node.right)]);
    case "TemplateLiteral":
      return visitTemplate(walk, node);
    case "BinaryExpression":
      return visitBinary(walk, node);
    case "AssignmentExpression":
      return visitAssignment(walk, node);
    case "TSAsExpression":
    case "TSTypeAssertion":
      return visitExpression(walk, node.expression, exact || isConstAssertion(node));
    case "ChainExpression":
    case "ParenthesizedExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return visitExpression(walk, node.expression, exact);
    case "AwaitExpression": {
      // A promise stands for its result throughout.
      const value = visitExpression(walk, node.argument);
      walk.awaited ||= !walk.frame;
      return value;
    }
    case "SequenceExpression":
      return node.expressions.map((expression) => visitExpression(walk, expression)).at(-1) ?? UNKNOWN;
    case "ImportExpression":
      if (node.options) visitExpression(walk, node.options);
      return { is: "module", specifier: specifierOf(visitExpression(walk, node.source)) };
    case "ThisExpression":
    case "Super":
      return walk.self;
    case "UnaryExpression": {
      const operand = visitExpression(walk, node.argument);
      if (node.operator === "delete") walk.mutate(operand);
      return UNKNOWN;
    }
    case "UpdateExpression":
      assignTo(walk, node.argument, UNKNOWN, node);
      return UNKNOWN;
    case "TaggedTemplateExpression": {
      const tag = visitExpression(walk, node.tag);
      walk.call(tag, [UNKNOWN], node);
      for (const expression of node.quasi.expressions) visitEscaping(walk, expression);
      return resultOf(tag, [UNKNOWN]);
    }
    case "YieldExpression":
      if (node.argument) visitEscaping(walk, node.argument);
      return UNKNOWN;
    case "MetaProperty":
    case "V8IntrinsicExpression":
      return UNKNOWN;
  }
}

/** The value of `a.b.c`, without counting `a.b` as a read of its own. */
export function visitMember(walk: Walk, node: Ast.MemberExpression): Value {
  return (
    ownModule(walk, node) ?? member(visitReceiver(walk, node.object), visitKey(walk, node.property, node.computed))
  );
}

export function visitReceiver(walk: Walk, node: Ast.Expression): Value {
  return node.type === "MemberExpression" ? withType(walk, node, visitMember(walk, node)) : visitExpression(walk, node);
}

export function visitKey(walk: Walk, key: Ast.PropertyKey, computed: boolean): Value {
  if (key.type === "PrivateIdentifier") return constant(`#${key.name}`);
  return key.type === "Identifier" && !computed ? constant(key.name) : visitExpression(walk, key);
}

export function specifierOf(value: Value | undefined): string {
  return value?.is === "constant" && typeof value.value === "string" ? value.value : DYNAMIC_SPECIFIER;
}

function visitTemplate(walk: Walk, { quasis, expressions }: Ast.TemplateLiteral): Value {
  const parts = quasis.flatMap(({ value }, index) => {
    const expression = expressions[index];
    return [constant(value.cooked ?? ""), ...(expression ? [visitExpression(walk, expression)] : [])];
  });
  return parts.length === 1 && parts[0] ? parts[0] : { is: "sum", parts };
}

function visitBinary(walk: Walk, node: Ast.BinaryExpression | Ast.PrivateInExpression): Value {
  const left = node.left.type === "PrivateIdentifier" ? UNKNOWN : visitExpression(walk, node.left);
  const right = visitExpression(walk, node.right);
  if (node.operator !== "+") return UNKNOWN;
  return { is: "sum", parts: left.is === "sum" ? [...left.parts, right] : [left, right] };
}

function visitAssignment(walk: Walk, node: Ast.AssignmentExpression): Value {
  const right = visitExpression(walk, node.right);
  const value = ["=", "??=", "||=", "&&="].includes(node.operator) ? right : UNKNOWN;
  assignTo(walk, node.left, value, node.right);
  const keepsOld = node.operator !== "=";
  if (keepsOld && node.left.type === "Identifier") return walk.scopes.reference(node.left.name);
  return keepsOld ? either([UNKNOWN, value]) : value;
}

function isConstAssertion({ typeAnnotation: type }: Ast.TSAsExpression | Ast.TSTypeAssertion): boolean {
  return type.type === "TSTypeReference" && type.typeName.type === "Identifier" && type.typeName.name === "const";
}
