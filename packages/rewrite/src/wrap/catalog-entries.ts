import { ts } from "ts-morph";
import { catalogCalls, LIBRARY, libraryName } from "./catalogs.ts";
import { afterComments, indentOf, quoted, styleOf, type CodeStyle } from "./code-style.ts";
import type { Draft } from "./draft.ts";
import { applyEdits, insertion, type Edit } from "./edits.ts";
import { Imports } from "./imports.ts";
import { freeName, memberName } from "./naming.ts";
import { unwrapped } from "./syntax.ts";

type Entry = Pick<Draft, "text" | "rich">;

/** The members of one catalog's object literal, and those that a run adds. New ones are grouped by their file. */
export class CatalogEntries {
  /** Whether all names are known, so that a new one is sure to be free. */
  readonly isOpen: boolean;
  private readonly name: string;
  private readonly tree: ts.ObjectLiteralExpression | undefined;
  private readonly paths = new Map<string, string>();
  private readonly added = new Map<string, Map<string, Entry>>();

  constructor(file: ts.SourceFile, name: string) {
    const argument = catalogCalls(file).get(name)?.arguments[1];
    this.name = name;
    this.tree = plainGroup(argument);
    this.isOpen = !argument || this.tree !== undefined;
    if (this.tree) this.index(this.tree, "", libraryName(file, "rich"));
  }

  /** The path of an equal entry, or of a new one: `.Cart.YourCart`. */
  pathOf({ text, rich, words }: Draft, groupName: string): string {
    const known = this.paths.get(identity({ text, rich }));
    if (known) return known;
    const group = freeName(groupName, (name) => hasMember(this.tree, name) && !groupIn(this.tree, name));
    const entries = this.added.get(group) ?? new Map<string, Entry>();
    const isTaken = (name: string): boolean => entries.has(name) || hasMember(groupIn(this.tree, group), name);
    const member = freeName(memberName(words, "Text"), isTaken);
    this.added.set(group, entries.set(member, { text, rich }));
    this.paths.set(identity({ text, rich }), `.${group}.${member}`);
    return `.${group}.${member}`;
  }

  /** The catalog's file, as it is after any other edits, with the new entries. */
  writeInto(file: ts.SourceFile): string {
    if (this.added.size === 0) return file.text;
    const call = catalogCalls(file).get(this.name)!;
    const tree = plainGroup(call.arguments[1]);
    const style = styleOf(file);
    const imports = new Imports(file, style);
    const edits: Edit[] = [];
    const newGroups: string[] = [];
    for (const [name, entries] of this.added) {
      const lines = [...entries].map(([member, { text, rich }]) => {
        const literal = quoted(text, style);
        return `${member}: ${rich ? `${imports.nameOf("rich", LIBRARY)}(${literal})` : literal},`;
      });
      const group = groupIn(tree, name);
      if (group) edits.push(...append(group, lines, style));
      else newGroups.push(`${name}: {`, ...lines.map((line) => style.indent + line), "},");
    }
    if (!tree) edits.push(insertion(call.arguments[0]!.end, `, {${block(call, newGroups, style)}${style.newline}}`));
    else if (newGroups.length > 0) edits.push(...append(tree, newGroups, style));
    return applyEdits(file.text, [...edits, ...imports.finish()]);
  }

  private index(group: ts.ObjectLiteralExpression, prefix: string, richName: string | undefined): void {
    for (const { name, initializer } of group.properties.filter(ts.isPropertyAssignment)) {
      if (!ts.isIdentifier(name)) continue;
      const value = unwrapped(initializer);
      const rich = ts.isCallExpression(value) && value.expression.getText() === richName;
      const literal = rich ? value.arguments[0] : value;
      const inner = plainGroup(value);
      if (inner) this.index(inner, `${prefix}.${name.text}`, richName);
      if (!literal || !ts.isStringLiteralLike(literal)) continue;
      const key = identity({ text: literal.text, rich });
      if (!this.paths.has(key)) this.paths.set(key, `${prefix}.${name.text}`);
    }
  }
}

function identity({ text, rich }: Entry): string {
  return `${rich} ${text}`;
}

function plainGroup(node: ts.Node | undefined): ts.ObjectLiteralExpression | undefined {
  const group = node && unwrapped(node);
  if (!group || !ts.isObjectLiteralExpression(group)) return undefined;
  return group.properties.every(({ name }) => name && !ts.isComputedPropertyName(name)) ? group : undefined;
}

function memberOf(group: ts.ObjectLiteralExpression | undefined, name: string): ts.Node | undefined {
  return group?.properties.find((property) => (property.name as ts.Identifier).text === name);
}

function hasMember(group: ts.ObjectLiteralExpression | undefined, name: string): boolean {
  return memberOf(group, name) !== undefined;
}

function groupIn(tree: ts.ObjectLiteralExpression | undefined, name: string): ts.ObjectLiteralExpression | undefined {
  const member = memberOf(tree, name);
  return member && ts.isPropertyAssignment(member) ? plainGroup(member.initializer) : undefined;
}

function block(owner: ts.Node, lines: string[], { newline, indent }: CodeStyle): string {
  return lines.map((line) => newline + indentOf(owner) + indent + line).join("");
}

function append(group: ts.ObjectLiteralExpression, lines: string[], style: CodeStyle): Edit[] {
  const { text } = group.getSourceFile();
  const { properties } = group;
  const last = properties.at(-1);
  const start = afterComments(text, properties.end);
  const rest = text.slice(start, group.end - 1);
  const closing = /[\r\n]/.test(rest) ? "" : style.newline + indentOf(group);
  return [
    ...(last && !properties.hasTrailingComma ? [insertion(last.end, ",")] : []),
    { start, end: start + (/^[ \t]*$/.test(rest) ? rest.length : 0), text: block(group, lines, style) + closing },
  ];
}
