import { invalidFile, positionAt, type DiagnosticError, type Position } from "@lngkit/core";
import type * as Jsonc from "jsonc-parser";
import { jsonc } from "#jsonc";
import { explainSyntaxError } from "./json-syntax-error.ts";
import { MAX_JSON_DEPTH } from "./plain-json.ts";

const OPTIONS: Jsonc.ParseOptions = { allowTrailingComma: true, allowEmptyContent: true };

type Refusal = (message: string, offset: number) => DiagnosticError;

/** Reads JSON with comments and trailing commas, and refuses whatever could lose a value. */
export function parseLenientJson(text: string, file: string): { value: unknown } {
  const refuse: Refusal = (message, offset) => invalidFile(file, message, positionAt(text, offset));
  checkSyntax(text, refuse);
  const tree = jsonc().parseTree(text, [], OPTIONS);
  return { value: tree ? valueOf(tree, text, refuse) : {} };
}

/** Finds members in valid text, which is parsed and indexed when the first one is asked for. */
export function memberLocator(text: string): (...members: (string | number)[]) => Position {
  let tree: Jsonc.Node | undefined;
  let lineStarts: number[] | undefined;
  const indexes = new Map<Jsonc.Node, Map<unknown, Jsonc.Node | undefined>>();
  function childOf(node: Jsonc.Node, member: string | number): Jsonc.Node | undefined {
    if (node.type !== "object") return jsonc().findNodeAtLocation(node, [member]);
    if (!indexes.has(node)) {
      const properties = (node.children ?? []).toReversed();
      indexes.set(node, new Map(properties.map(({ children }) => [children?.[0]?.value, children?.[1]])));
    }
    return indexes.get(node)?.get(member);
  }
  return (...members) => {
    let node = (tree ??= jsonc().parseTree(text, [], OPTIONS));
    for (const member of members) {
      const child = node && childOf(node, member);
      if (!child) break;
      node = child;
    }
    lineStarts ??= [0, ...[...text.matchAll(/\r\n?|\n/g)].map((found) => found.index + found[0].length)];
    return positionIn(text, lineStarts, (node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0);
  };
}

function positionIn(text: string, lineStarts: number[], offset: number): Position {
  let [low, high] = [0, lineStarts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((lineStarts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  const start = lineStarts[low] ?? 0;
  return { ...positionAt(text.slice(start, lineStarts[low + 1]), offset - start), line: low + 1 };
}

/** Stops at the first fault, before deep nesting can overflow the parser's stack. */
function checkSyntax(text: string, refuse: Refusal): void {
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth <= MAX_JSON_DEPTH) return;
    throw refuse(`The file is nested deeper than the limit of ${MAX_JSON_DEPTH} levels. Flatten it.`, offset);
  };
  const leave = (): void => void depth--;
  const onError = (code: Jsonc.ParseErrorCode, offset: number, length: number): never => {
    const fault = explainSyntaxError(text, { name: jsonc().printParseErrorCode(code), offset, length });
    throw refuse(fault.message, fault.offset);
  };
  const visitor = { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError };
  jsonc().visit(text, visitor, OPTIONS);
}

function valueOf(node: Jsonc.Node, text: string, refuse: Refusal): unknown {
  const children = node.children ?? [];
  if (node.type === "array") return children.map((child) => valueOf(child, text, refuse));
  if (node.type !== "object") return node.value;

  const members = new Map<string, { value: unknown; offset: number }>();
  for (const property of children) {
    const [keyNode, valueNode] = property.children as [Jsonc.Node, Jsonc.Node];
    const key = keyNode.value as string;
    const value = valueOf(valueNode, text, refuse);
    const first = members.get(key);
    if (!first) members.set(key, { value, offset: property.offset });
    else if (!process.getBuiltinModule("node:util").isDeepStrictEqual(first.value, value)) {
      const { line } = positionAt(text, first.offset);
      const message = `${JSON.stringify(key)} is also on line ${line}, with another value. Merge the two, or keep one.`;
      throw refuse(message, property.offset);
    }
  }
  // Unlike an assignment, this makes `__proto__` an own member.
  return Object.fromEntries([...members].map(([key, { value }]) => [key, value]));
}
