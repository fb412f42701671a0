import { ts } from "ts-morph";
import { afterComments, indentOf, type CodeStyle } from "./code-style.ts";
import type { Component, HookSite } from "./components.ts";
import { insertion, type Edit } from "./edits.ts";
import { freeName } from "./naming.ts";
import { calledName, descendants, directivesOf, isDeclared, variablesIn } from "./syntax.ts";

/** Gives each component one call of `useLng`, and names its result in dependency lists. */
export class Hooks {
  readonly edits: Edit[] = [];
  private readonly names = new Map<Component, string>();
  private readonly lists = new Set<ts.Node>();
  private readonly style: CodeStyle;
  private readonly hookName: () => string;

  constructor(style: CodeStyle, hookName: () => string) {
    this.style = style;
    this.hookName = hookName;
  }

  /** The variable that holds the catalog at a site. Sites come in source order. */
  variableAt({ component, dependencies }: HookSite, position: number, catalog: string): string {
    const name =
      existingVariable(component, position, catalog) ?? this.names.get(component) ?? this.declare(component, catalog);
    for (const list of dependencies) {
      if (this.lists.has(list) || list.elements.some((element) => element.getText() === name)) continue;
      this.lists.add(list);
      const last = list.elements.at(-1);
      this.edits.push(last ? insertion(last.end, `, ${name}`) : insertion(list.getStart() + 1, name));
    }
    return name;
  }

  private declare(component: Component, catalog: string): string {
    const used = new Set(variablesIn(component).map(({ text }) => text));
    const name = ["t", "lng"].find((short) => !used.has(short)) ?? freeName("texts", (long) => used.has(long));
    this.names.set(component, name);
    this.edits.push(this.atTop(component, `const ${name} = ${this.hookName()}(${catalog})`));
    return name;
  }

  private atTop(component: Component, statement: string): Edit {
    const { newline, indent, semicolon } = this.style;
    const { body } = component;
    const { text } = component.getSourceFile();
    const outer = newline + indentOf(component);
    if (ts.isBlock(body)) {
      const directives = directivesOf(body);
      const next = body.statements[directives.length]!;
      const at = afterComments(text, directives.at(-1)?.end ?? body.getStart() + 1);
      if (!/[\r\n]/.test(text.charAt(at))) return insertion(at, ` ${statement};`);
      const end = /[([`]/.test(text.charAt(next.getStart())) ? ";" : semicolon;
      return insertion(at, newline + indentOf(next) + statement + end);
    }
    const inner = outer + indent;
    // Indenting would change a template or an attribute that spans lines.
    const canIndent = descendants(body, spansLines).length === 0;
    const comments = text.slice(body.pos, body.getStart()).trim();
    const startsOnOwnLine = /[\r\n]/.test(text.slice(body.pos, body.getStart()));
    return {
      start: body.pos,
      end: body.end,
      text: (slice) => {
        const code = slice(body.getStart(), body.end);
        const value = canIndent && !startsOnOwnLine ? code.replace(/\n(?![\r\n])/g, `\n${indent}`) : code;
        const lines = [statement + semicolon, comments, `return ${value}${semicolon}`].filter((line) => line !== "");
        return ` {${inner}${lines.join(inner)}${outer}}`;
      },
    };
  }
}

function existingVariable({ body }: Component, position: number, catalog: string): string | undefined {
  if (!ts.isBlock(body)) return undefined;
  const name = body.statements
    .filter((statement) => statement.end <= position)
    .flatMap((statement) => (ts.isVariableStatement(statement) ? statement.declarationList.declarations : []))
    .find(
      ({ name, initializer: call }) =>
        call &&
        ts.isIdentifier(name) &&
        calledName(call) === "useLng" &&
        (call as ts.CallExpression).arguments[0]?.getText() === catalog,
    )
    ?.name.getText();
  return name && variablesIn(body).filter((node) => node.text === name && isDeclared(node)).length === 1
    ? name
    : undefined;
}

function spansLines(node: ts.Node): node is ts.Node {
  return (ts.isStringLiteral(node) || ts.isTemplateLiteral(node)) && /[\r\n]/.test(node.getText());
}
