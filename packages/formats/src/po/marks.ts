// What gettext cannot hold is written as a mark such as [U+0000]. So is the bracket of a text that looks like a mark.
const UNWRITABLE = /(?![\t\n\r])\p{Cc}|[\p{Cs}\ufffe\uffff]|\[(?=U\+[\dA-F]{4}\])/gu;
const MARK = /\[U\+([\dA-F]{4})\]/g;
const EDGES = [/^\n/, /\n$/];

export function mark(text: string): string {
  return text.replace(UNWRITABLE, markOf);
}

export function unmark(text: string): string {
  return text.replace(MARK, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

/** Marks the strings of one entry. `msgfmt` wants a newline at the start or the end of all of them, or of none. */
export function markEntry(sources: string[], translations: string[]): [sources: string[], translations: string[]] {
  const compared = translations.some(Boolean) ? [...sources, ...translations] : sources;
  // A lone newline is at both edges, so marking it for one would upset the other.
  const uneven = EDGES.filter((edge) => !compared.every((text) => text !== "\n" && edge.test(text)));
  const even = (text: string): string => uneven.reduce((result, edge) => result.replace(edge, markOf), mark(text));
  return [sources.map(even), translations.map(even)];
}

/** The lines of a comment. A backslash at the end of one would join the next line to it. */
export function commentLines(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => mark(line).trimEnd().replace(/\\$/, markOf));
}

function markOf(character: string): string {
  return `[U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}]`;
}
