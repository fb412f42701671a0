import { FormatError } from "../format-error.ts";
import { decodeBytes } from "./charset.ts";

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r", a: "\x07", b: "\b", f: "\f", v: "\v" };
const ESCAPE = /(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2}){1,4096}|\\([^])/g;

/** A keyword with its string, which is broken after each newline as gettext's own tools do. */
export function field(keyword: string, text: string): string {
  // JSON's escapes are those of C, for all the characters that `mark` leaves in a text.
  const lines = text.split(/(?<=\n)/).map((line) => JSON.stringify(line));
  return `${keyword} ${lines.length > 1 ? '""\n' : ""}${lines.join("\n")}`;
}

/** The text that the inside of a quoted string stands for. */
export function unescape(raw: string, charset: string, line: number): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (escape, letter: string | undefined) => {
    // gettext refuses an unknown escape. Laxer tools write them, and mean the backslash.
    if (letter) return ESCAPES[letter] ?? ("\\\"'?".includes(letter) ? letter : escape);
    const codes = escape.split("\\").slice(1);
    const bytes = codes.map((code) => (code.startsWith("x") ? parseInt(code.slice(1), 16) : parseInt(code, 8)));
    const text = decodeBytes(bytes, charset);
    if (text !== undefined) return text;
    throw new FormatError(`The escape ${escape.slice(0, 40)} is not valid UTF-8. Write the character itself.`, line);
  });
}
