import { FormatError } from "../format-error.ts";
import { MAX_TEXT_LENGTH } from "./limits.ts";
import { attributeOf, charactersOf, childOf, childrenOf, type XmlElement } from "./unit-elements.ts";

type Role = "alone" | "start" | "end";

/** What a file says of an inline code. */
interface Code {
  /** The characters that it stands for. */
  native: string | undefined;
  /** What a tool shows in its place. */
  shown: string | undefined;
}

const ROLES = new Map<string, Role>([
  ["ph", "alone"],
  ["x", "alone"],
  ["it", "alone"],
  ["bpt", "start"],
  ["bx", "start"],
  ["sc", "start"],
  ["ept", "end"],
  ["ex", "end"],
  ["ec", "end"],
]);

/** Extensions and annotations, which add nothing to the text that they enclose. */
const TRANSPARENT = new Set(["", "mrk", "sm", "em"]);

/** Turns the sources and targets of one unit into plain texts. Sources go first, since a target's codes refer to them. */
export class InlineReader {
  readonly #data = new Map<string | undefined, string>();
  readonly #sourceCodes = new Map<string, Code>();

  constructor(unit: XmlElement) {
    for (const data of childrenOf(childOf(unit, "originalData"), "data")) {
      this.#data.set(attributeOf(data, "id") ?? "", charactersOf(data));
    }
  }

  read(element: XmlElement | undefined): string {
    if (!element) return "";
    const text = this.#content(element, element.name === "source");
    return element.preserve ? text : withoutLayout(text);
  }

  #content(element: XmlElement, inSource: boolean): string {
    let text = "";
    for (const child of element.children) {
      text += typeof child === "string" ? child : this.#inline(child, inSource);
      if (text.length > MAX_TEXT_LENGTH) {
        throw new FormatError(`A text is longer than the limit of ${MAX_TEXT_LENGTH} characters.`, element.line);
      }
    }
    return text;
  }

  #inline(element: XmlElement, inSource: boolean): string {
    const { name } = element;
    const role = ROLES.get(name);
    if (role) return this.#code(element, role, inSource);
    if (name === "cp") return charactersOf(element);
    // Trados keeps the words that a tracked change removed.
    if (attributeOf(element, "mtype") === "x-sdl-deleted") return "";
    const content = this.#content(element, inSource);
    if (name === "g" || name === "pc") {
      return this.#code(element, "start", inSource) + content + this.#code(element, "end", inSource);
    }
    return TRANSPARENT.has(name) ? content : asTyped(element, content);
  }

  #code(element: XmlElement, role: Role, inSource: boolean): string {
    const id = attributeOf(element, "copyOf") ?? attributeOf(element, "startRef") ?? attributeOf(element, "id") ?? "";
    const own = this.#describe(element, role);
    const key = `${role} ${id}`;
    const known = this.#sourceCodes.get(key);
    if (inSource && !known) this.#sourceCodes.set(key, own);
    return own.native || known?.native || own.shown || known?.shown || standIn(role, attributeOf(element, "rid") ?? id);
  }

  #describe(element: XmlElement, role: Role): Code {
    if (element.name === "g") return { native: undefined, shown: undefined };
    const side = element.name !== "pc" ? "" : role === "start" ? "Start" : "End";
    const get = (name: string): string | undefined => attributeOf(element, name + side);
    const hex = /^x-char-([\dA-F]{4})$/.exec(get("ctype") ?? "")?.[1];
    const held = hex ? String.fromCharCode(parseInt(hex, 16)) : side ? "" : charactersOf(element);
    return { native: this.#data.get(get("dataRef")) || held, shown: get("equiv-text") || get("disp") || get("equiv") };
  }
}

/** A code that the file does not explain becomes a placeholder or a tag, so it cannot vanish from a translation unseen. */
function standIn(role: Role, id: string): string {
  const name = id.replace(/\W/g, "_").replace(/^(?=\d|$)/, role === "alone" ? "x" : "g");
  return role === "alone" ? `{{${name}}}` : role === "start" ? `<${name}>` : `</${name}>`;
}

/** A tag that someone typed into the file without escaping it. */
function asTyped({ name, attributes }: XmlElement, content: string): string {
  const start = [name, ...Object.values(attributes).map((each) => `${each.name}="${each.value}"`)].join(" ");
  return content ? `<${start}>${content}</${name}>` : `<${start}/>`;
}

/**
 * Undoes pretty-printing, which sets a text on lines of its own. Any other white space stays: many programs write
 * spaces that matter without `xml:space`.
 */
function withoutLayout(text: string): string {
  if (!/^[ \t]*\n/.test(text) || !/\n[ \t]*$/.test(text) || !text.trim()) return text;
  return text
    .split("\n")
    .map((line) => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ""))
    .filter(Boolean)
    .join(" ");
}
