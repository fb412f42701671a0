import { formsOf, isPlural, type Message } from "./message.ts";
import { tokenize, type Token } from "./template.ts";

const EXACT_PLACEHOLDER = /^\{\{[^\s,]+(, ?\w+(\([^()\n]*\))?)?\}\}$/;

/** Why a source message is invalid and how to fix it, or `undefined` for a valid one. */
export function messageProblem(message: Message): string | undefined {
  const forms = formsOf(message);
  if (message.text !== undefined && forms.length > 1) return "A message has either `text` or plural forms. Remove one.";
  if (forms.length === 0) return "The message has no text. Give it `text`, or plural forms with `other`.";
  if (message.text === undefined && !isPlural(message)) return "A plural needs the form `other`. Add it.";
  if (message.ordinal && !isPlural(message)) return "An ordinal needs plural forms. Add them, or remove `ordinal`.";
  for (const [, text] of forms) {
    const problem = textProblem(text, message.rich);
    if (problem) return problem;
  }
  return undefined;
}

function textProblem(text: string, rich: boolean | undefined): string | undefined {
  if (!rich && !text.includes("{{")) return undefined;
  const tokens = tokenize(text, rich);
  const braces = invalidBraces(text, tokens);
  if (braces) {
    return `${braces} is not a placeholder. Write {{name}} or {{name, format(options)}}; to show double braces, pass them as a value.`;
  }
  return tagProblem(tokens);
}

function invalidBraces(text: string, tokens: Token[]): string | undefined {
  const valid = new Set(tokens.flatMap((token) => (typeof token === "string" ? [] : token.raw)));
  for (let start = text.indexOf("{{"); start >= 0;) {
    const end = text.indexOf("}}", start + 2);
    if (end < 0) break;
    const braces = text.slice(start, end + 2);
    if (!valid.has(braces) || !EXACT_PLACEHOLDER.test(braces)) return braces;
    start = text.indexOf("{{", end + 2);
  }
  return undefined;
}

/** Why the tags of a rich text do not pair up, or `undefined` when they do. */
export function tagProblem(tokens: Token[]): string | undefined {
  const open: string[] = [];
  for (const token of tokens) {
    if (typeof token === "string") continue;
    if (token.kind === "open") open.push(token.name);
    if (token.kind === "close" && open.pop() !== token.name) {
      return `${token.raw} does not close the last open tag. Pair each <tag> with its </tag>.`;
    }
  }
  const unclosed = open.pop();
  return unclosed && `<${unclosed}> is never closed. Add </${unclosed}>, or write <${unclosed}/>.`;
}
