import { ts } from "ts-morph";
import { unwrapped } from "./syntax.ts";

const MAX_WORDS = 5;
const VAGUE = /^(length|size|value|current|name|title|label|id)$/;

/** The name itself if it is free, else with the first free number. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let number = 2; isTaken(free); number++) free = name + number;
  return free;
}

/** `AddToCart` for "Add to cart!". */
export function memberName(text: string, fallback: string): string {
  const words = text.replace(/['’]/g, "").match(/\p{ID_Start}\p{ID_Continue}*|\d+/gu) ?? [];
  const name = words.slice(0, MAX_WORDS).map(capitalized).join("");
  return /^\p{ID_Start}/u.test(name) ? [...name].slice(0, 40).join("") : fallback + name;
}

/** What a translator sees in place of an expression: `userName` for `user.name`. */
export function valueName(expression: ts.Node): string {
  const name = nameOf(unwrapped(expression)).replace(/^[#_$]+/, "");
  return /^\p{ID_Start}[\p{ID_Continue}$]*$/u.test(name) ? name : "value";
}

function nameOf(node: ts.Node): string {
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) {
    const owner = nameOf(unwrapped(node.expression));
    const name = node.name.text === "length" ? "count" : node.name.text;
    return VAGUE.test(node.name.text) && !/^(props|state|)$/.test(owner) ? owner + capitalized(name) : name;
  }
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    const converts = ts.isPropertyAccessExpression(callee) && /^(to[A-Z]|trim|join|slice)/.test(callee.name.text);
    return (converts ? nameOf(callee.expression) : node.arguments[0] && nameOf(node.arguments[0])) || nameOf(callee);
  }
  if (ts.isBinaryExpression(node)) return nameOf(unwrapped(node.left));
  return ts.isElementAccessExpression(node) || ts.isAwaitExpression(node) ? nameOf(node.expression) : "";
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
