/** Stands where a language lacks the row's plural form. */
export const NOT_USED = "[not used]";

// Spreadsheets drop or change these, and UTF-8 has no lone surrogates. A tab is lost only in a cell of several lines.
const FRAGILE = /(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]|\[(?=U\+[\dA-F]{4}\]|not used\]\s*$)/gu;
// LibreOffice saves `_x000D_x000A_` with only the first of the two lookalikes of an escape protected.
const SHARED_UNDERSCORE = /(?<=_x[\da-f]{1,4})_(?=x[\da-f]{1,4}_)/gi;

/** Spells each character that would not survive a spreadsheet by its code, as in `[U+000D]`. */
export function toCellText(text: string): string {
  const spelt = text.replace(FRAGILE, spell).replace(SHARED_UNDERSCORE, spell);
  return text.includes("\n") ? spelt.replaceAll("\t", spell) : spelt;
}

/** Undoes `toCellText`. A bare CR was never written by it, so it is the line break of whatever saved the file. */
export function fromCellText(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/\[U\+([\dA-F]{4})\]/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function spell(character: string): string {
  return `[U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}]`;
}
