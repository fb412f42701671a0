import type * as Ast from "oxc-parser";
import { visitEscaping, visitExpression, visitKey } from "./expressions.ts";
import { visitDecorators, visitFunction } from "./functions.ts";
import { referenceTo } from "./scope.ts";
import { visitStatements } from "./statements.ts";
import type { Member, ObjectValue, Value } from "./summary.ts";
import { constant, either, resultOf, UNDEFINED, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

export function visitObject(walk: Walk, node: Ast.ObjectExpression, exact: boolean): Value {
  const object: ObjectValue = { is: "object", start: node.start, members: [] };
  let self: Value | undefined;
  for (const property of node.properties) {
    if (property.type === "SpreadElement") {
      object.members.push(visitSpread(walk, property, exact));
      continue;
    }
    const name = visitKey(walk, property.key, property.computed);
    if (property.value.type === "FunctionExpression") {
      const method = visitFunction(walk, property.value, { self: (self ??= selfOf(walk, object)) });
      if (property.kind === "set") walk.escape(method, property.value);
      else object.members.push({ name, value: accessed(method, property), start: property.start });
    } else if (name.is === "constant" && name.value === "__proto__" && !property.computed && !property.shorthand) {
      // This sets the prototype, whose members can be read but are no constants of the object's own.
      const parent = visitExpression(walk, property.value);
      if (parent.is !== "constant")
        object.members.push({ value: { is: "spread", of: either([UNKNOWN, parent]) }, start: property.start });
    } else {
      object.members.push({ ...visitField(walk, property.value, exact, exact), name, start: property.start });
    }
  }
  return self ?? object;
}

export function visitArray(walk: Walk, node: Ast.ArrayExpression, exact: boolean): Value {
  const members = node.elements.map((element): Member => {
    if (!element) return { value: UNDEFINED, start: node.start };
    return element.type === "SpreadElement"
      ? visitSpread(walk, element, exact)
      : visitField(walk, element, exact, exact);
  });
  return { is: "object", start: node.start, members, array: true };
}

export function visitEnum(walk: Walk, node: Ast.TSEnumDeclaration): Value {
  walk.scopes.enter();
  const members = node.body.members.map(({ id, initializer, computed, start }): Member => {
    const value = initializer ? visitExpression(walk, initializer) : UNKNOWN;
    if (id.type === "Identifier") walk.scopes.declare(id.name).values.push(value);
    return { name: visitKey(walk, id, computed), value, start };
  });
  walk.scopes.leave();
  return { is: "object", start: node.start, members };
}

/** The value of a class is its static side. What an instance holds escapes, for its type to follow. */
export function visitClass(walk: Walk, node: Ast.Class): Value {
  const object: ObjectValue = { is: "object", start: node.start, members: [] };
  const self = selfOf(walk, object);
  visitDecorators(walk, node.decorators);
  walk.scopes.enter();
  if (node.id) walk.scopes.declare(node.id.name).values.push(self);
  if (node.superClass) {
    object.members.push({ value: { is: "spread", of: visitExpression(walk, node.superClass) }, start: node.start });
  }
  for (const element of node.body.body) {
    const field = visitClassElement(walk, element, self);
    if (field) object.members.push(field);
  }
  walk.scopes.leave();
  return self;
}

function visitClassElement(walk: Walk, node: Ast.ClassElement, self: Value): Member | undefined {
  if (node.type === "TSIndexSignature") return undefined;
  if (node.type === "StaticBlock") {
    walk.scopes.enter(true);
    withSelf(walk, self, () => visitStatements(walk, node.body));
    walk.scopes.leave();
    return undefined;
  }
  visitDecorators(walk, node.decorators);
  const name = visitKey(walk, node.key, node.computed);
  const { start } = node;
  if ("kind" in node) {
    const method = visitFunction(walk, node.value, node.static ? { self } : { detached: true });
    if (node.static && node.value.body && node.kind !== "set")
      return { name, value: accessed(method, node), start, hidden: true };
    walk.escape(method, node.value);
    return undefined;
  }
  const { value } = node;
  if (!node.static) {
    if (value) visitInstanceField(walk, value);
    return undefined;
  }
  if (!value) return node.declare ? undefined : { name, value: UNDEFINED, start };
  const field = withSelf(walk, self, () => visitField(walk, value, false, !!node.readonly && !node.typeAnnotation));
  const hidden = node.key.type === "PrivateIdentifier" || node.type === "AccessorProperty";
  return { ...field, name, start, ...(hidden && { hidden }) };
}

function visitInstanceField(walk: Walk, node: Ast.Expression): void {
  const { frame } = walk;
  walk.frame = { returns: [], detached: true };
  withSelf(walk, UNKNOWN, () => visitEscaping(walk, node));
  walk.frame = frame;
}

function visitField(walk: Walk, node: Ast.Expression, exact: boolean, keepsLiteral: boolean): Member {
  const field: Member = { value: visitExpression(walk, node, exact), start: node.start };
  const isLiteral = node.type === "Literal" || node.type === "TemplateLiteral";
  if (walk.isTypeScript && (node.type === "BinaryExpression" || (isLiteral && !keepsLiteral))) field.widened = true;
  return field;
}

function visitSpread(walk: Walk, node: Ast.SpreadElement, exact: boolean): Member {
  return { value: { is: "spread", of: visitExpression(walk, node.argument, exact) }, start: node.start };
}

/** What reading a method or a getter gives. A setter is no member: assignments call it, and they are not followed. */
function accessed(method: Value, node: { kind: string }): Value {
  return node.kind === "get" ? resultOf(method) : method;
}

function selfOf(walk: Walk, object: ObjectValue): Value {
  const variable = walk.scopes.anonymous();
  variable.values.push(object);
  return referenceTo(variable);
}

function withSelf<Result>(walk: Walk, self: Value, visit: () => Result): Result {
  const outer = walk.self;
  walk.self = self;
  const result = visit();
  walk.self = outer;
  return result;
}

export function objectOf(entries: [string, Value][], start: number): ObjectValue {
  return { is: "object", start, members: entries.map(([name, value]) => ({ name: constant(name), value, start })) };
}
