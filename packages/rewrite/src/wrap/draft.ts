import { ts } from "ts-morph";
import type { Slice } from "./edits.ts";
import { freeName } from "./naming.ts";

export type Code = (slice: Slice) => string;

/** A message in the making: its text, and the code of its values in the order of their evaluation. */
export class Draft {
  text = "";
  /** The text without placeholders and tags. */
  words = "";
  rich = false;
  /** Comments that stood between the parts. */
  readonly comments: string[] = [];
  readonly values = new Map<string, Code>();
  private readonly variables = new Map<string, string>();
  private refusal: string | undefined;

  addText(text: string): void {
    this.text += text;
    this.words += text;
  }

  /** A variable that stands twice gets one placeholder. Anything else may have effects, and is evaluated each time. */
  addPlaceholder(name: string, node: ts.Node, code: Code): void {
    const variable = ts.isIdentifier(node) ? node.text : undefined;
    const chosen = (variable && this.variables.get(variable)) ?? this.addValue(name, code);
    if (variable) this.variables.set(variable, chosen);
    if (this.text.endsWith("{")) this.refuse("A brace stands right before a value, and would read as part of it.");
    this.addSyntax(`{{${chosen}}}`);
  }

  addTag(name: string, code: (slice: Slice, name: string) => string, addContent?: () => void): void {
    const chosen: string = this.addValue(name, (slice) => code(slice, chosen));
    this.rich = true;
    this.addSyntax(addContent ? `<${chosen}>` : `<${chosen}/>`);
    if (!addContent) return;
    addContent();
    this.addSyntax(`</${chosen}>`);
  }

  refuse(reason: string): void {
    this.refusal ??= reason;
  }

  /** Why the message would not show what the code shows. */
  get problem(): string | undefined {
    if (this.words.includes("{{"))
      return "It has {{, which a message reads as a placeholder. Pass the braces as a value.";
    if (this.rich && /<\S/.test(this.words)) return "It has a <, which a rich message may read as a tag.";
    return this.refusal;
  }

  private addSyntax(syntax: string): void {
    this.text += syntax;
    this.words += " ";
  }

  private addValue(name: string, code: Code): string {
    const chosen = freeName(name, (candidate) => this.values.has(candidate));
    this.values.set(chosen, code);
    return chosen;
  }
}

/** The code of an expression, fit to be a property's value or an argument. */
export function codeOf(node: ts.Node): Code {
  const isList = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
  return (slice) => (isList ? `(${slice(node.getStart(), node.end)})` : slice(node.getStart(), node.end));
}

/** The code of an expression, fit to stand beside an operator. */
export function operandOf(node: ts.Node): Code {
  const code = (slice: Slice): string => slice(node.getStart(), node.end);
  return ts.isLeftHandSideExpression(node) ? code : (slice) => `(${code(slice)})`;
}

/** Whether there is a comment right before or after a node, which its code alone would lose. */
export function hasComments(node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  const next = /\s*\/[/*]/y;
  next.lastIndex = node.end;
  return text.slice(node.pos, node.getStart()).trim() !== "" || next.test(text);
}

export const HAS_COMMENT = "A comment stands between its parts. Move the comment before the text.";
