/** A character that XML 1.0 cannot hold, even as a reference. It captures, so `split` keeps it. */
export const NOT_XML = /([^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}])/u;

const NEEDS_SPELLING = new RegExp(`${NOT_XML.source}|_(?=x[\\dA-F]{4})`, "gu");

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function reference(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

/** A parser would turn a raw CR into LF. */
export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** Writes an element around content that is XML already. An attribute without a value is left out. */
export function element(name: string, attributes: Record<string, string | undefined>, content = ""): string {
  let start = name;
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== undefined) start += ` ${attribute}="${value.replace(/[&<>"\t\n\r]/g, reference)}"`;
  }
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

/** The content of an element at `depth`, with a child on each line. */
export function indented(depth: number, children: string[]): string {
  const lineStart = `\n${"  ".repeat(depth)}`;
  return children.map((child) => `${lineStart}  ${child}`).join("") + lineStart;
}

export function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
}

/** Keys and notes cannot hold inline codes, so there U+0003 is spelt `_x0003_`, as in Office files. */
export function spell(text: string): string {
  return text.replace(NEEDS_SPELLING, (character) => `_x${hexOf(character)}_`);
}

/** Undoes `spell`, and leaves alone what that would not have written. */
export function unspell(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (spelling, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return character === "_" || NOT_XML.test(character) ? character : spelling;
  });
}
