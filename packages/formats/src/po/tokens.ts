import { FormatError } from "../format-error.ts";

export interface Token {
  kind: "comment" | "keyword" | "string";
  /** A string's is what stands between its quotes, with its escapes. */
  text: string;
  line: number;
}

/** The tokens of a PO file, with any kind of line ending. */
export function* tokensOf(text: string): Generator<Token> {
  const next = /(\r\n?|\n)|(#[^\r\n]*)|(")|(msg(?:ctxt|id_plural|id|str(?: ?\[ ?\d{1,2} ?\])?))(?![\w[])|[^\s"]{1,30}/g;
  let line = 1;
  for (let match; (match = next.exec(text));) {
    const [found, newline, comment, quote, keyword] = match;
    if (newline) line++;
    else if (comment) yield { kind: "comment", text: comment, line };
    else if (keyword) yield { kind: "keyword", text: keyword.replaceAll(" ", ""), line };
    else if (quote) {
      const end = closingQuote(text, next.lastIndex, line);
      yield { kind: "string", text: text.slice(next.lastIndex, end), line };
      next.lastIndex = end + 1;
    } else throw strayText(found, line);
  }
}

function closingQuote(text: string, start: number, line: number): number {
  for (let at = start, escaped = false; at < text.length && text[at] !== "\n" && text[at] !== "\r"; at++) {
    if (text[at] === '"' && !escaped) return at;
    escaped = !escaped && text[at] === "\\";
  }
  throw new FormatError('A string is not closed on its line. End it with ", or check that the file is whole.', line);
}

function strayText(found: string, line: number): FormatError {
  if (found.startsWith("<<<<<<<")) return new FormatError("The file has a merge conflict. Resolve it.", line);
  const advice =
    'Check that this is a PO file, that each text is in straight quotes, and that a quote inside one is \\".';
  return new FormatError(`${JSON.stringify(found)} is neither a keyword nor a string. ${advice}`, line);
}
