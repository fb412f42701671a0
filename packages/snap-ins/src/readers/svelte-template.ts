import type { AST } from "svelte/compiler";
import { faultAt } from "./compiler.ts";
import { UNKNOWN, type Piece, type Range, type ScriptWriter } from "./script-writer.ts";

type Node = AST.Fragment["nodes"][number];
type Element = Extract<Node, { attributes: unknown }>;

/** Every node has its place, though ESTree's types do not say so. A type annotation may lie outside of it. */
function rangeOf(node: object): Range {
  const { start, end, typeAnnotation } = node as Range & { typeAnnotation?: Range };
  return { start, end: Math.max(end, typeAnnotation?.end ?? 0) };
}

/** Writes each expression of the markup as a statement, in the scope that Svelte gives it. */
export function writeFragment(writer: ScriptWriter, fragment: AST.Fragment | null | undefined, head: Piece = ""): void {
  writer.write("{", head);
  for (const node of fragment?.nodes ?? []) writeNode(writer, node);
  writer.write("}");
}

function writeNode(writer: ScriptWriter, node: Node): void {
  if ("attributes" in node) return writeElement(writer, node);
  if ("declaration" in node) return writeDeclaration(writer, node.declaration);
  switch (node.type) {
    case "Text":
    case "Comment":
    case "DebugTag":
      return;
    case "ExpressionTag":
    case "HtmlTag":
    case "RenderTag":
      return writer.evaluate(rangeOf(node.expression));
    case "IfBlock":
      writer.evaluate(rangeOf(node.test));
      writeFragment(writer, node.consequent);
      return writeFragment(writer, node.alternate);
    case "KeyBlock":
      writer.evaluate(rangeOf(node.expression));
      return writeFragment(writer, node.fragment);
    case "EachBlock":
      return writeEach(writer, node);
    case "AwaitBlock":
      return writeAwait(writer, node);
    case "SnippetBlock": {
      const parameters = node.parameters.map((parameter, index) => [index > 0 ? "," : "", rangeOf(parameter)]);
      writer.write("async function ", rangeOf(node.expression), "(", parameters, ")");
      return writeFragment(writer, node.body);
    }
    default:
      throw faultAt(node.start, `it does not know Svelte's ${node.type}`, "Update lngkit");
  }
}

function writeDeclaration(writer: ScriptWriter, { kind, declarations }: AST.DeclarationTag["declaration"]): void {
  for (const { id, init } of declarations)
    writer.write(`${kind} `, rangeOf(id), init ? [" = (", rangeOf(init), ");"] : ";");
}

function writeEach(writer: ScriptWriter, { context, expression, index, key, body, fallback }: AST.EachBlock): void {
  writer.write("for (const ", context ? rangeOf(context) : "__lngItem", " of (", rangeOf(expression), ")) {");
  if (index) writer.write(`const ${index} = ${UNKNOWN};`);
  if (key) writer.evaluate(rangeOf(key));
  writeFragment(writer, body);
  writer.write("}");
  writeFragment(writer, fallback);
}

function writeAwait(writer: ScriptWriter, block: AST.AwaitBlock): void {
  const { expression, value, error } = block;
  writer.write("{const __lngResult = await (", rangeOf(expression), ");");
  writeFragment(writer, block.pending);
  writeFragment(writer, block.then, value ? ["const ", rangeOf(value), " = __lngResult;"] : "");
  writeFragment(writer, block.catch, error ? ["const ", rangeOf(error), ` = ${UNKNOWN};`] : "");
  writer.write("}");
}

/** A component's `let:` is for its default slot alone. That of an element in a slot covers its attributes too. */
function writeElement(writer: ScriptWriter, element: Element): void {
  const { attributes, fragment } = element;
  const isComponent = /Component$|^SvelteSelf$/.test(element.type);
  const bindings = attributes
    .filter((each) => each.type === "LetDirective")
    .map(({ expression, name }) => ["const ", expression ? rangeOf(expression) : name, ` = ${UNKNOWN};`]);
  const isOutside = isComponent && !fillsSlot(element);
  writer.write("{", isOutside ? "" : bindings);
  if ("expression" in element) writer.evaluate(rangeOf(element.expression));
  if ("tag" in element && typeof element.tag === "object" && "start" in element.tag)
    writer.evaluate(rangeOf(element.tag));
  for (const attribute of attributes) writeAttribute(writer, attribute);
  for (const node of fragment.nodes) if (isOutside && fillsSlot(node)) writeNode(writer, node);
  writer.write("{", isOutside ? bindings : "");
  for (const node of fragment.nodes) {
    if (!isOutside || !fillsSlot(node)) writeNode(writer, node);
    if (isComponent && node.type === "SnippetBlock") writer.handOver(rangeOf(node.expression));
  }
  writer.write("}}");
}

function fillsSlot(node: Node): boolean {
  return "attributes" in node && node.attributes.some((each) => each.type === "Attribute" && each.name === "slot");
}

function writeAttribute(writer: ScriptWriter, attribute: Element["attributes"][number]): void {
  if (attribute.type === "LetDirective") return;
  if ("value" in attribute) {
    for (const part of [attribute.value].flat())
      if (part !== true && part.type === "ExpressionTag") writer.handOver(rangeOf(part.expression));
    return;
  }
  const { expression } = attribute;
  if (!expression) return;
  // `bind:value={get, set}` has two functions.
  for (const each of expression.type === "SequenceExpression" ? expression.expressions : [expression])
    writer.handOver(rangeOf(each));
  if (attribute.type === "BindDirective" && /^(Identifier|MemberExpression)$/.test(expression.type))
    writer.overwrite(rangeOf(expression));
}
