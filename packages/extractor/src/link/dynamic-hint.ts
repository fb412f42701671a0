import { DiagnosticError } from "@lngkit/core";
import type { Expression } from "oxc-parser";
import { Code } from "../sources/code.ts";
import { parse } from "../summary/parse.ts";

/** How to fix a message that is not constant: for a template or a sum, the same call with placeholders. */
export function dynamicHint(callee: string, argument: string): string {
  const source = `(${argument})`;
  const parts = partsOf(expressionOf(source));
  if (!parts.some((part) => typeof part === "string") || parts.length < 2) {
    return "The text must be a constant. Write each text in a call of its own, or keep them in a catalog and pick a member.";
  }
  const values = new Map<string, string>();
  const text = parts.map((part) => {
    if (typeof part === "string") return part;
    const code = source.slice(part.start, part.end);
    const base = nameFor(part);
    let name = base;
    for (let index = 2; (values.get(name) ?? code) !== code; index++) name = base + index;
    values.set(name, code);
    return `{{${name}}}`;
  });
  const fields = [...values].map(([name, code]) => (name === code ? name : `${name}: ${code}`));
  return `The text must be a constant. Write ${callee}(${JSON.stringify(text.join(""))}, { ${fields.join(", ")} }).`;
}

function expressionOf(source: string): Expression | undefined {
  try {
    const [statement] = parse(new Code("argument.tsx", source)).body;
    return statement?.type === "ExpressionStatement" ? statement.expression : undefined;
  } catch (error) {
    if (error instanceof DiagnosticError) return undefined;
    throw error;
  }
}

function partsOf(node: Expression | undefined): (string | Expression)[] {
  if (node?.type === "Literal" && typeof node.value === "string") return [node.value];
  if (node?.type === "BinaryExpression" && node.operator === "+") {
    const parts = [...partsOf(node.left), ...partsOf(node.right)];
    return parts.some((part) => typeof part === "string") ? parts : [node];
  }
  if (node?.type !== "TemplateLiteral") return node ? [node] : [];
  return node.quasis.flatMap(({ value }, index) => [value.cooked ?? "", ...node.expressions.slice(index, index + 1)]);
}

function nameFor(node: Expression): string {
  if (node.type === "ChainExpression") return nameFor(node.expression);
  const name = node.type === "MemberExpression" && !node.computed ? node.property : node;
  return name.type === "Identifier" ? name.name : "value";
}
