import { FormatError } from "../format-error.ts";
import type { Decoded } from "./charset.ts";
import { unescape } from "./strings.ts";
import { tokensOf } from "./tokens.ts";

const MAX_ENTRIES = 500_000;

export interface Entry {
  msgctxt: string | undefined;
  msgid: string;
  msgidPlural: string | undefined;
  /** One text, or a plural's by index. */
  msgstr: string[];
  fuzzy: boolean;
  /** That of its `msgid`. */
  line: number;
}

interface Field {
  keyword: string;
  /** It is absent until a string follows the keyword. */
  raw?: string;
  line: number;
  fuzzy: boolean;
}

/** The entries of a file, with its header. Obsolete entries (`#~`) and previous texts (`#|`) are passed over. */
export function entriesOf({ text, charset }: Decoded): Entry[] {
  const entries: Entry[] = [];
  const fields = fieldsOf(text);
  let next = fields.next().value;

  function take(keyword: string): string | undefined {
    if (next?.keyword !== keyword) return undefined;
    const { raw, line } = next;
    if (raw === undefined) throw new FormatError(`${keyword} has no text. Add one in quotes.`, line);
    next = fields.next().value;
    return unescape(raw, charset, line);
  }

  function expect(keyword: string, line: number): string {
    const value = take(keyword);
    if (value !== undefined) return value;
    if (next) throw new FormatError(`${next.keyword} stands where ${keyword} should. Correct the entry.`, next.line);
    throw new FormatError(`The last entry has no ${keyword}. The file may be cut off.`, line);
  }

  while (next) {
    if (entries.length > MAX_ENTRIES) throw new FormatError("The file has more than 500,000 entries. Split it.");
    const { fuzzy, line: start } = next;
    const msgctxt = take("msgctxt");
    const line = (next as Field | undefined)?.line ?? start;
    const msgid = expect("msgid", line);
    const msgidPlural = take("msgid_plural");
    const msgstr = [expect(msgidPlural === undefined ? "msgstr" : "msgstr[0]", line)];
    while (msgidPlural !== undefined && next?.keyword.startsWith("msgstr")) {
      msgstr.push(expect(`msgstr[${msgstr.length}]`, line));
    }
    entries.push({ msgctxt, msgid, msgidPlural, msgstr, fuzzy, line });
  }
  return entries;
}

function* fieldsOf(source: string): Generator<Field, undefined> {
  let field: Field | undefined;
  let fuzzy = false;
  for (const { kind, text, line } of tokensOf(source)) {
    if (kind === "string") {
      if (!field) throw new FormatError("A string has no keyword. Put msgid or msgstr before it.", line);
      field.raw = (field.raw ?? "") + text;
      continue;
    }
    if (field) yield field;
    field = kind === "keyword" ? { keyword: text, line, fuzzy } : undefined;
    // The flags above an obsolete entry are its own.
    if (field || /^#~\s*msg/.test(text)) fuzzy = false;
    else if (text.startsWith("#,") && /[,\s]fuzzy(?![^,\s])/.test(text)) fuzzy = true;
  }
  if (field) yield field;
}
