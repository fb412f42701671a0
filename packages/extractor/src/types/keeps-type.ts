import { ts } from "ts-morph";
import { RESULT, SPREAD, type Content } from "../link/contents.ts";
import { ANY_MEMBER, type Fact } from "../link/facts.ts";
import type { Handover } from "../link/findings.ts";
import type { Brands } from "./brands.ts";
import { inheritedTypes } from "./inherited-types.ts";
import { isThirdParty } from "./typed-program.ts";

/** What a handover holds that the receiving type no longer shows, so that its calls could not be found. */
export function lostContent(brands: Brands, file: ts.SourceFile, handover: Handover): Content | undefined {
  const node = nodeAt(file, handover);
  if (!node) return handover.contents[0];
  const receiving = handover.receiver ? receiverTypes(brands, node) : receivingTypes(brands, node);
  const target = assignedTarget(brands, node);
  return handover.contents.find(({ path, fact, byType }) => {
    // A library that is handed a whole object, such as `this` or `props`, does not look for catalogs in it.
    if (byType && isPassedToLibrary(brands, node)) return false;
    // `Object.assign` adds members that the type of its target does not gain.
    if (target)
      return !stepInto(brands.checker, target, path[0] ?? "text").length || !keeps(brands, target, path, fact);
    return !receiving?.concat(inheritedTypes(brands.checker, node)).every((type) => keeps(brands, type, path, fact));
  });
}

function nodeAt(file: ts.SourceFile, { start, end }: Handover): ts.Node | undefined {
  const search = (node: ts.Node): ts.Node | undefined => {
    if (node.pos > start || node.end < end) return undefined;
    const fits = ts.isExpression(node) && node.end === end && node.getStart(file) === start;
    return fits ? node : ts.forEachChild(node, search);
  };
  return search(file);
}

function assignedTarget(brands: Brands, { parent }: ts.Node): ts.Type | undefined {
  const target = ts.isCallExpression(parent) && parent.expression.getText() === "Object.assign" && parent.arguments[0];
  return target ? brands.checker.getApparentType(brands.checker.getTypeAtLocation(target)) : undefined;
}

function receivingTypes({ checker }: Brands, node: ts.Node): ts.Type[] | undefined {
  const expected = checker.getContextualType(node as ts.Expression);
  const bound = declaredBound(checker, node);
  if (expected && !ts.isSpreadElement(node)) return bound ? [expected, bound] : [expected];
  return isInferredFrom(checker, node) ? [checker.getTypeAtLocation(node)] : undefined;
}

/** Inside a generic function, an argument has the type of its parameter's constraint. */
function declaredBound(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const call = node.parent;
  if (!ts.isCallOrNewExpression(call)) return undefined;
  const parameter =
    checker.getResolvedSignature(call)?.declaration?.parameters[
      call.arguments?.findIndex((each) => each === node) ?? -1
    ];
  const declared = parameter && !isThirdParty(parameter) ? checker.getTypeAtLocation(parameter) : undefined;
  return declared?.isTypeParameter() ? declared.getConstraint() : undefined;
}

/** A field or a result with no annotation takes the type of its value. */
function isInferredFrom(checker: ts.TypeChecker, { parent }: ts.Node): boolean {
  if (ts.isParenthesizedExpression(parent)) return isInferredFrom(checker, parent);
  if (ts.isBinaryExpression(parent) && ts.isPropertyAccessExpression(parent.left)) {
    // `this.name = …` in JavaScript, and `fn.name = …`, declare the member.
    const declarations = checker.getSymbolAtLocation(parent.left)?.declarations ?? [];
    return declarations.some((declaration: ts.Node) => declaration === parent || declaration === parent.left);
  }
  return (
    ts.isPropertyDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isYieldExpression(parent)
  );
}

/** A method hands its receiver's contents to callbacks, which must leave their parameters to be inferred. */
function receiverTypes({ checker }: Brands, call: ts.Node): ts.Type[] | undefined {
  if (
    !ts.isCallExpression(call) ||
    !(ts.isPropertyAccessExpression(call.expression) || ts.isElementAccessExpression(call.expression))
  )
    return undefined;
  const infers = (argument: ts.Expression): boolean => {
    if (ts.isIdentifier(argument) && argument.text === "Boolean") return true;
    if (ts.isArrowFunction(argument) || ts.isFunctionExpression(argument))
      return argument.parameters.every(({ type }) => !type);
    const type = checker.getTypeAtLocation(argument);
    return !(type.flags & ts.TypeFlags.Any) && type.getCallSignatures().length === 0;
  };
  return call.arguments.every(infers) ? [checker.getTypeAtLocation(call.expression.expression)] : undefined;
}

function isPassedToLibrary({ checker }: Brands, { parent }: ts.Node): boolean {
  return ts.isCallOrNewExpression(parent) && isThirdParty(checker.getResolvedSignature(parent)?.declaration);
}

/** A type keeps a catalog if it names its namespace, or else offers no way to write a message with it. */
function keeps(brands: Brands, type: ts.Type, [step, ...rest]: string[], fact: Fact): boolean {
  if (step === SPREAD) return keeps(brands, type, rest, fact);
  const alternatives = brands.alternatives(type);
  if (alternatives.some(({ flags }) => flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return false;
  const verdicts = alternatives.flatMap((each) => {
    if (step !== undefined)
      return stepInto(brands.checker, each, step).map((inner) => keeps(brands, inner, rest, fact));
    if (fact.is === "text") {
      const callable = each.getCallSignatures().length > 0 || each.getSymbol()?.name === "Function";
      return callable ? [brands.namespacesOf(each, fact.rich ? "rich" : "text").includes(fact.namespace)] : [];
    }
    if (fact.is !== "catalog") return [];
    const text = (rich: boolean): boolean =>
      keeps(brands, each, [rich ? "rich" : "text"], { is: "text", namespace: fact.namespace, rich });
    return ["text", "rich"].some((name) => stepInto(brands.checker, each, name).length > 0)
      ? [text(false) && text(true)]
      : [];
  });
  return verdicts.length === 0 || verdicts.includes(true);
}

function stepInto(checker: ts.TypeChecker, type: ts.Type, step: string): ts.Type[] {
  if (step === RESULT) return type.getCallSignatures().map((signature) => signature.getReturnType());
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  const members =
    step === ANY_MEMBER && !checker.isArrayLikeType(type)
      ? type.getProperties()
      : [type.getProperty(step) ?? []].flat();
  if (members.length > 0) return members.map((member) => checker.getTypeOfSymbol(member));
  const isIndex = step === ANY_MEMBER || /^\d+$/.test(step);
  const element = (isIndex && type.getNumberIndexType()) || type.getStringIndexType();
  if (element) return [element];
  // An array can be handed to an `Iterable<Item>`.
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isIndex && isReference ? checker.getTypeArguments(type as ts.TypeReference).slice(0, 1) : [];
}
