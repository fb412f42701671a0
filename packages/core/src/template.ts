/** `{{name}}` or `{{name, format(options)}}`. */
export interface Placeholder {
  kind: "placeholder";
  /** The characters as written. */
  raw: string;
  name: string;
  format: string | undefined;
}

/** `<name>`, `</name>` or `<name/>`. */
export interface Tag {
  kind: "open" | "close" | "empty";
  raw: string;
  name: string;
}

export type Token = string | Placeholder | Tag;

const SYNTAX =
  /\{\{\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*(?:,([^{}]*))?\}\}|<(\/?)([\p{ID_Start}$_][\p{ID_Continue}$]*) ?(\/?)>/gu;

/** Splits a text into exact text, placeholders and, if it is rich, tags. It never fails: the rest stays text. */
export function tokenize(text: string, rich?: boolean): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const match of text.matchAll(SYNTAX)) {
    const [raw, name, format, closes, tag = "", empty] = match;
    if (!name && !rich) continue;
    if (match.index > end) tokens.push(text.slice(end, match.index));
    tokens.push(
      name
        ? { kind: "placeholder", raw, name, format: format?.trim() }
        : { kind: closes ? "close" : empty ? "empty" : "open", raw, name: tag },
    );
    end = match.index + raw.length;
  }
  if (end < text.length) tokens.push(text.slice(end));
  return tokens;
}
