const MERGE_MARKER = /^(<{7}|={7}|>{7}|\|{7})/m;

/** By the names of jsonc-parser's error codes. */
const CAUSES: Record<string, string> = {
  InvalidSymbol: "This is not JSON. Put names and texts in straight double quotes.",
  InvalidNumberFormat: "This is not a number. Put a text in double quotes.",
  UnexpectedEndOfNumber: "This number is incomplete. Put a text in double quotes.",
  PropertyNameExpected: "A name in double quotes belongs here.",
  ValueExpected: "A value is missing here. Add one, or remove the extra comma.",
  ColonExpected: "A colon is missing before this.",
  CommaExpected: 'A comma is missing before this. A quote inside a text is written \\".',
  CloseBraceExpected: "A closing } is missing here.",
  CloseBracketExpected: "A closing ] is missing here.",
  EndOfFileExpected: "The JSON has ended before this. Remove the rest, or the bracket that closes too early.",
  UnexpectedEndOfComment: "This comment never ends. Close it with */.",
  UnexpectedEndOfString: "This text does not end on its line. Close the quote; a line break is written \\n.",
  InvalidUnicode: "\\u needs four hexadecimal digits. A backslash itself is written \\\\.",
  InvalidEscapeCharacter: "This text has an unknown escape. A backslash itself is written \\\\.",
  InvalidCharacter: "This text has a control character. A tab is written \\t.",
};

/** Turns the parser's first complaint into what happened to the file, and where. */
export function explainSyntaxError(
  text: string,
  { name, offset, length }: { name: string; offset: number; length: number },
): { message: string; offset: number } {
  const marker = MERGE_MARKER.exec(text);
  if (marker) return { message: "The file has an unresolved merge conflict. Resolve it.", offset: marker.index };

  const end = text.trimEnd().length;
  const reachesEnd = offset >= end || (offset + length >= end && /^(UnexpectedEnd|Invalid(Unicode|Escape))/.test(name));
  if (reachesEnd) {
    const message = "The file ends before its JSON does: it is cut off, or a closing bracket is missing. Complete it.";
    return { message, offset: Math.min(offset, end) };
  }
  if (/\s/.test(text.charAt(offset))) {
    return { message: "JSON does not allow this kind of space, such as a no-break space. Use a plain one.", offset };
  }
  return { message: CAUSES[name] ?? "This is not valid JSON. Mend it.", offset };
}
