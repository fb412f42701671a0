const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33 };

/** Control characters, line separators and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Colours text on a terminal that wants colour, and nowhere else. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  return stream.isTTY && stream.hasColors()
    ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`
    : (_, text) => text;
}

/** Spells out the characters with which a user's text could steer the terminal or forge a line. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, escapeCharacter);
}

/** JSON that is safe on a terminal too: `JSON.stringify` leaves some of those characters as they are. */
export function harmlessJson(value: unknown, indent: number): string {
  return JSON.stringify(value, null, indent).replace(UNSAFE, (found) =>
    found === "\n" ? found : escapeCharacter(found),
  );
}

/** How many columns a terminal gives to the text. */
export function widthOf(text: string): number {
  const wide = /[\p{Emoji_Presentation}\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
