import { ts } from "ts-morph";
import { descendants } from "./syntax.ts";

const { TypeFlags } = ts;
const PRINTED = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike;
const NULLISH = TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void;
const LITERAL = TypeFlags.StringLiteral | TypeFlags.TemplateLiteral | TypeFlags.StringMapping;

/** `text` is a string or a number; `optional` may be null or undefined too; `primitive` may also be a boolean. */
export type ValueKind = "text" | "optional" | "primitive" | "other";

export function kindOf(node: ts.Node, checker: ts.TypeChecker): ValueKind {
  const type = checker.getTypeAtLocation(node);
  const members = membersOf(checker.getBaseConstraintOfType(type) ?? type);
  const isAll = (flags: number): boolean =>
    members.every((member) => (member.isIntersection() ? member.types : [member]).some((part) => part.flags & flags));
  if (isAll(PRINTED)) return "text";
  if (isAll(PRINTED | NULLISH)) return "optional";
  return isAll(PRINTED | NULLISH | TypeFlags.BooleanLike) ? "primitive" : "other";
}

/** Whether the place of an expression takes certain strings only. */
export function needsLiteral(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const expected = checker.getContextualType(node);
  if (!expected || !takesLiteralsOnly(expected, checker)) return false;
  // The literal may be a type argument that was inferred from this very text. The flag asks for the type without that.
  const withoutInference = checker.getContextualType as (node: ts.Expression, flags: number) => ts.Type | undefined;
  const declared = withoutInference(node, 4);
  return !declared || !(declared.flags & (TypeFlags.Unknown | TypeFlags.Any));
}

export function takesLiteralsOnly(type: ts.Type, checker: ts.TypeChecker): boolean {
  const hasLiteral = membersOf(checker.getBaseConstraintOfType(type) ?? type).some(({ flags }) => flags & LITERAL);
  return hasLiteral && !checker.isTypeAssignableTo(checker.getStringType(), type);
}

/** The `children` that a component declares. */
export function childrenProp(
  { openingElement }: ts.JsxElement,
  checker: ts.TypeChecker,
): { isRequired: boolean; type: ts.Type } | undefined {
  const symbol = checker.getContextualType(openingElement.attributes)?.getProperty("children");
  return symbol && { isRequired: !(symbol.flags & ts.SymbolFlags.Optional), type: checker.getTypeOfSymbol(symbol) };
}

export function takesElements(type: ts.Type): boolean {
  return membersOf(type).some(({ flags }) => flags & (TypeFlags.Object | TypeFlags.Any | TypeFlags.Unknown));
}

/** Whether code means the same inside a callback, where `await` and most narrowing do not reach. */
export function fitsInCallback(root: ts.Node, checker: ts.TypeChecker): boolean {
  if (descendants(root, (node) => ts.isAwaitExpression(node) || ts.isYieldExpression(node)).length > 0) return false;
  return descendants(root, (node) => ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)).every((node) => {
    const symbol = checker.getSymbolAtLocation(node);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || (ts.isIdentifier(node) && !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Let)))
      return true;
    return membersOf(checker.getTypeAtLocation(node)).length >= membersOf(checker.getTypeOfSymbol(symbol)).length;
  });
}

function membersOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}
