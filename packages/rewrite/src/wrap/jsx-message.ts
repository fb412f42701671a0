import { ts } from "ts-morph";
import { codeOf, Draft, HAS_COMMENT, hasComments, operandOf } from "./draft.ts";
import type { Slice } from "./edits.ts";
import { shownText } from "./jsx-text.ts";
import { valueName } from "./naming.ts";
import { tagOf } from "./sentences.ts";
import { childrenProp, fitsInCallback, kindOf, takesElements, takesLiteralsOnly } from "./types.ts";

export interface JsxContext {
  checker: ts.TypeChecker;
  /** The texts that people see. */
  found: ReadonlySet<ts.Node>;
  /** Collects the texts that the message takes in. */
  taken: Set<ts.Node>;
  /** A catalog from `useLng` takes elements. A plain one takes functions, and gives an array that needs keys. */
  hooked: boolean;
  fragment: () => string;
}

/** The message for a sentence, and the range that it replaces. The space around that stays in the JSX. */
export function draftSentence(
  sentence: ts.JsxChild[],
  context: JsxContext,
): { draft: Draft; start: number; end: number } {
  const [first, last] = [sentence[0]!, sentence.at(-1)!];
  const { text } = first.getSourceFile();
  let start = first.pos;
  let { end } = last;
  while (/[ \t\r\n]/.test(text.charAt(start))) start++;
  while (/[ \t\r\n]/.test(text.charAt(end - 1))) end--;
  const { checker, found, taken, hooked } = context;
  const draft = new Draft();

  function add(child: ts.JsxChild): void {
    if (ts.isJsxText(child)) {
      taken.add(child);
      draft.addText(shownText(text.slice(Math.max(start, child.pos), Math.min(end, child.end))));
    } else if (ts.isJsxExpression(child)) {
      if (child.expression) addExpression(child.expression);
      else draft.comments.push(child.getText());
    } else if (ts.isJsxFragment(child)) child.children.forEach(add);
    else if (ts.isJsxElement(child) && takesContent(child)) addPair(child);
    else addWhole(child);
  }

  function addExpression(node: ts.Expression): void {
    if (hasComments(node)) draft.refuse(HAS_COMMENT);
    if (ts.isStringLiteralLike(node)) {
      taken.add(node);
      return draft.addText(node.text);
    }
    const kind = kindOf(node, checker);
    const name = valueName(node);
    if (kind === "text") return draft.addPlaceholder(name, node, codeOf(node));
    if (kind === "optional") return draft.addPlaceholder(name, node, (slice) => `${operandOf(node)(slice)} ?? ""`);
    // Only React knows how to show the rest: booleans as nothing, arrays without commas.
    if (hooked) return draft.addTag(name, (slice) => `<>{${codeOf(node)(slice)}}</>`);
    moveIntoCallback(node);
    draft.addTag(name, (slice, key) => `() => ${keyed(`{${codeOf(node)(slice)}}`, key)}`);
  }

  function addWhole(element: ts.JsxElement | ts.JsxSelfClosingElement): void {
    const code = codeOf(element);
    if (hooked) return draft.addTag(tagName(element), code);
    moveIntoCallback(element);
    draft.addTag(tagName(element), (slice, key) => `() => ${withKey(element, code(slice), key)}`);
  }

  function addPair(element: ts.JsxElement): void {
    const { openingElement, closingElement } = element;
    const isCopied = hooked && !childrenProp(element, checker)?.isRequired;
    if (!isCopied) moveIntoCallback(openingElement);
    const code = (slice: Slice, key: string): string => {
      const opening = codeOf(openingElement)(slice);
      if (isCopied) return opening.replace(/(\s?)>$/, (_, space: string) => `${space || " "}/>`);
      const content = /\bchildren\b/.test(opening) ? "tagContent" : "children";
      const whole = `${opening}{${content}}${closingElement.getText()}`;
      return `(${content}) => ${hooked ? whole : withKey(element, whole, key)}`;
    };
    draft.addTag(tagName(element), code, () => element.children.forEach(add));
  }

  /** Otherwise the element stays whole, and any text in it is a message of its own. */
  function takesContent(element: ts.JsxElement): boolean {
    const prop = childrenProp(element, checker);
    if (prop && !takesElements(prop.type)) return false;
    if (prop?.isRequired && !fitsInCallback(element.openingElement, checker)) return false;
    const { children } = element;
    const texts = children.filter((child) => ts.isJsxText(child) && /\p{L}/u.test(child.text));
    if (texts.length > 0) return texts.some((child) => found.has(child));
    if (!/^[a-z]\w*$/.test(tagOf(element))) return false;
    return children.some((child) => (ts.isJsxElement(child) ? takesContent(child) : ts.isJsxExpression(child)));
  }

  function moveIntoCallback(node: ts.Node): void {
    if (fitsInCallback(node, checker)) return;
    draft.refuse("A part of it awaits or relies on narrowing, which a tag's function cannot. Put that in a constant.");
  }

  function withKey(element: ts.JsxElement | ts.JsxSelfClosingElement, code: string, key: string): string {
    const { attributes } = ts.isJsxElement(element) ? element.openingElement : element;
    if (attributes.properties.some(({ name }) => name?.getText() === "key")) return code;
    const at = attributes.pos - element.getStart();
    return `${code.slice(0, at)} key="${key}"${code.slice(at)}`;
  }

  function keyed(code: string, key: string): string {
    return `<${context.fragment()} key="${key}">${code}</${context.fragment()}>`;
  }

  sentence.forEach(add);
  const problem = parentProblem(first.parent, draft, checker);
  if (problem) draft.refuse(problem);
  return { draft, start, end };
}

function parentProblem(parent: ts.Node, { rich }: Draft, checker: ts.TypeChecker): string | undefined {
  const prop = ts.isJsxElement(parent) ? childrenProp(parent, checker) : undefined;
  if (prop && takesLiteralsOnly(prop.type, checker)) return "Its element takes only certain texts: a literal type.";
  const takesTextOnly = /^(title|option|textarea)$/.test(tagOf(parent)) || (prop && !takesElements(prop.type));
  return rich && takesTextOnly ? "Its element takes only text, and a value in it may be something else." : undefined;
}

function tagName(element: ts.Node): string {
  const name = tagOf(element).replace(/^.*\./, "").replace(/\W/g, "") || "tag";
  return name === "a" ? "link" : name.charAt(0).toLowerCase() + name.slice(1);
}
