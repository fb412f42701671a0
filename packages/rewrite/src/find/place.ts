import { ts } from "ts-morph";
import { isWrapper, lastName } from "./bindings.ts";
import { placeOfCall, placeOfName } from "./names.ts";
import { isStringExpression } from "./shown-text.ts";

/**
 * What its surroundings say about a string: it is `shown` for certain, it is `named` like text, they say nothing, it
 * is `doubtful`, or it is `code`.
 */
export type Place = "shown" | "named" | "unknown" | "doubtful" | "code";

const { SyntaxKind } = ts;
const CODE_ELEMENTS = /^(style|script|code|pre|kbd|samp)$/;
const SHOWN_ATTRIBUTES = /^(title|alt|placeholder|label|aria-(label|description|placeholder|valuetext))$/;

/** Follows a value outwards, to the first thing that gives it a name or a use. */
export function placeOf(node: ts.Node): Place {
  const { parent } = node;
  if (ts.isJsxElement(parent) || ts.isJsxFragment(parent)) return isUntranslated(parent) ? "code" : "shown";
  if (ts.isJsxAttribute(parent)) return placeOfAttribute(parent);
  if (isWrapper(parent) || ts.isJsxExpression(parent) || ts.isSpreadElement(parent)) return placeOf(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition === node ? "code" : placeOf(parent);
  if (ts.isBinaryExpression(parent)) return placeOfOperand(node, parent);
  if (ts.isTemplateSpan(parent)) return weakened(placeOf(parent.parent));
  if (ts.isArrayLiteralExpression(parent)) return weakened(placeOf(parent));
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return placeOfArgument(node, parent);
  if (ts.isPropertyAssignment(parent)) return parent.name === node ? "code" : placeOfProperty(parent);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return placeOfResult(parent);
  if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isPropertyDeclaration(parent)) {
    return parent.initializer === node ? placeOfName(lastName(parent.name)) : "code";
  }
  if (ts.isBindingElement(parent) && parent.initializer === node) {
    return placeOfName(lastName(parent.propertyName ?? parent.name));
  }
  if (ts.isPropertyAccessExpression(parent)) return placeOfReceiver(node, parent);
  return ts.isExportAssignment(parent) ? "unknown" : "code";
}

function weakened(place: Place): Place {
  return place === "shown" ? "named" : place;
}

function isUntranslated(node: ts.Node): boolean {
  return ts.findAncestor(node, (each) => ts.isJsxElement(each) && optsOut(each.openingElement)) !== undefined;
}

function optsOut({ tagName, attributes }: ts.JsxOpeningLikeElement): boolean {
  return CODE_ELEMENTS.test(lastName(tagName)) || attributeOf(attributes, "translate") === "no";
}

function attributeOf({ properties }: ts.JsxAttributes, name: string): string {
  const attribute = properties.find((each) => lastName(each.name) === name);
  return attribute && ts.isJsxAttribute(attribute) ? lastName(attribute.initializer) : "";
}

function placeOfAttribute({ name: nameNode, parent: attributes }: ts.JsxAttribute): Place {
  const name = lastName(nameNode);
  if (attributeOf(attributes, "translate") === "no") return "code";
  if (SHOWN_ATTRIBUTES.test(name)) return "shown";
  const { tagName } = attributes.parent;
  if (!ts.isIdentifier(tagName) || !/^[a-z][a-z\dA-Z]*$/.test(tagName.text)) return placeOfName(name);
  if (name === "value" && /^(submit|button|reset)$/.test(attributeOf(attributes, "type"))) return "shown";
  if (name === "content" && /(title|description)$/.test(attributeOf(attributes, "name"))) return "shown";
  return placeOfName(name) === "named" ? "named" : "code";
}

function placeOfOperand(node: ts.Node, binary: ts.BinaryExpression): Place {
  switch (binary.operatorToken.kind) {
    case SyntaxKind.PlusToken:
      return weakened(placeOf(binary));
    case SyntaxKind.BarBarToken:
    case SyntaxKind.QuestionQuestionToken:
      return placeOf(binary);
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.CommaToken:
      return binary.right === node ? placeOf(binary) : "code";
    case SyntaxKind.EqualsToken:
    case SyntaxKind.PlusEqualsToken:
    case SyntaxKind.BarBarEqualsToken:
    case SyntaxKind.QuestionQuestionEqualsToken:
      return isErrorName(binary.left) ? "code" : placeOfName(lastName(binary.left));
    default:
      return "code";
  }
}

/** `this.name = "ParseError"` */
function isErrorName(target: ts.Node): boolean {
  return ts.isPropertyAccessExpression(target) && target.getText() === "this.name";
}

function placeOfArgument(node: ts.Node, call: ts.CallExpression | ts.NewExpression): Place {
  const callee = call.expression;
  if (callee === node) return placeOf(call) === "code" ? "code" : "unknown";
  if (callee.kind === SyntaxKind.ImportKeyword || callee.kind === SyntaxKind.SuperKeyword) return "code";
  const name = lastName(callee);
  const [first] = call.arguments ?? [];
  if (name === "setAttribute") return first !== node && SHOWN_ATTRIBUTES.test(lastName(first)) ? "shown" : "code";
  if (/^replace(All)?$/.test(name) && first === node) return "code";
  const place = placeOfCall(ts.isPropertyAccessExpression(callee) ? lastName(callee.expression) : "", name);
  if (place === "named" && first !== node) return "unknown";
  if (place !== "unknown") return place;
  if (isForProgrammers(call)) return "code";
  // After an object or a function, a lone word tends to be its name or a mode: `register(Button, "Button")`.
  return first && first !== node && !isStringExpression(first) ? "doubtful" : place;
}

/** Whether a value ends up, at any depth, in a log line, an error or a style. */
function isForProgrammers(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isThrowStatement(parent)) return true;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return parent.expression !== node && placeOfArgument(node, parent) === "code";
  }
  if (ts.isPropertyAssignment(parent) || ts.isJsxAttribute(parent)) {
    if (/^(style|sx|css|className|headers)$/.test(lastName(parent.name))) return true;
  }
  const handsOn = ts.isExpression(parent) || ts.isPropertyAssignment(parent) || ts.isJsxExpression(parent);
  return handsOn && !ts.isFunctionLike(parent) && !ts.isJsxElement(parent) && isForProgrammers(parent);
}

function placeOfProperty(property: ts.PropertyAssignment): Place {
  if (isForProgrammers(property.parent)) return "code";
  const place = placeOfName(lastName(property.name));
  if (place === "named") return place;
  // The keys of a table of labels are not names for its values.
  const holder = ts.findAncestor(property.parent.parent, (each) => !isWrapper(each));
  const isTable = holder && (ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder));
  return isTable && /(labels|titles|messages|texts)$/i.test(lastName(holder.name)) ? "named" : place;
}

function placeOfResult(node: ts.Node): Place {
  const owner = ts.findAncestor(node, ts.isFunctionLike);
  if (!owner) return "unknown";
  const holder = ts.isJsxExpression(owner.parent) ? owner.parent.parent : owner.parent;
  const isHeld = ts.isVariableDeclaration(holder) || ts.isPropertyAssignment(holder) || ts.isJsxAttribute(holder);
  return placeOfName(lastName(owner.name ?? (isHeld ? holder.name : undefined)));
}

/** `"Hello %s".replace(…)` is still text, and `["a", "b"].includes(…)` is not. */
function placeOfReceiver(node: ts.Node, access: ts.PropertyAccessExpression): Place {
  if (!/^(replace|replaceAll|trim|concat|join|map|filter|toUpperCase|toLowerCase)$/.test(access.name.text))
    return "code";
  if (!ts.isCallExpression(access.parent) || access.parent.expression !== access) return "code";
  const place = placeOf(access.parent);
  return place !== "code" && ts.isArrayLiteralExpression(node) ? "unknown" : weakened(place);
}
