import { SaxesParser, type SaxesTagNS } from "saxes";
import { FormatError } from "../format-error.ts";
import { MAX_DEPTH, MAX_UNIT_ELEMENTS } from "./limits.ts";

export interface XmlElement {
  /** Without its prefix. It is empty for an extension, which no look-up by name then finds. */
  name: string;
  attributes: SaxesTagNS["attributes"];
  children: (XmlElement | string)[];
  /** `xml:space="preserve"` holds here. */
  preserve: boolean;
  line: number;
}

const CONTAINERS = new Set(["xliff", "file", "body", "group", "bin-unit"]);

/** Calls `visit` with each unit and the elements around it, outermost first. Only one unit is in memory at a time. */
export function forEachUnit(xml: string, visit: (unit: XmlElement, ancestors: readonly XmlElement[]) => void): void {
  // XML allows nothing before its declaration, but a pasted file often has a blank line there.
  const text = xml.trimStart();
  if (!text) throw new FormatError("The file is empty.");
  if (!text.startsWith("<")) throw new FormatError("The file is not XLIFF: it does not start with an XML tag.");
  const skippedLines = xml.slice(0, xml.length - text.length).split("\n").length - 1;
  const parser = new SaxesParser({ xmlns: true });
  const currentLine = (): number => parser.line + skippedLines;
  const open: XmlElement[] = [];
  let namespace = "";
  let unit: XmlElement | undefined;
  let unitElements = 0;

  parser.on("error", (error) => {
    const cause = error.message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 200);
    throw new FormatError(`The file is not well-formed XML: ${cause}. Correct it, or save it again.`, currentLine());
  });
  parser.on("doctype", (doctype) => {
    if (!doctype.includes("<!ENTITY")) return;
    throw new FormatError("The DOCTYPE declares entities, which are never expanded. Remove it.", currentLine());
  });
  parser.on("opentag", ({ local, uri, attributes }) => {
    const line = currentLine();
    const parent = open.at(-1);
    if (!parent) {
      if (local !== "xliff") throw new FormatError(`The file is not XLIFF: its root element is <${local}>.`, line);
      namespace = uri;
    }
    if (open.length >= MAX_DEPTH) throw new FormatError(`Elements nest deeper than the limit of ${MAX_DEPTH}.`, line);
    const space = attributes["xml:space"]?.value;
    const preserve = space ? space === "preserve" : !!parent?.preserve;
    const opened: XmlElement = {
      name: !uri || uri === namespace ? local : "",
      attributes,
      children: [],
      preserve,
      line,
    };
    if (unit) {
      if (++unitElements > MAX_UNIT_ELEMENTS) {
        throw new FormatError(`A unit has more than the limit of ${MAX_UNIT_ELEMENTS} elements.`, unit.line);
      }
      parent?.children.push(opened);
    } else if (/^(trans-)?unit$/.test(opened.name) && open.every(({ name }) => CONTAINERS.has(name))) {
      unit = opened;
      unitElements = 0;
    }
    open.push(opened);
  });
  parser.on("closetag", () => {
    if (open.pop() !== unit || !unit) return;
    visit(unit, open);
    unit = undefined;
  });
  const addText = (characters: string): void => {
    if (unit) open.at(-1)?.children.push(characters);
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(text).close();
}

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  return element?.attributes[name]?.value;
}

export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== "string" && names.includes(child.name),
  );
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(element, name)[0];
}

/** All the characters inside an element, with those that XLIFF 2.0 writes as `<cp>`. */
export function charactersOf(node: XmlElement | string): string {
  if (typeof node === "string") return node;
  if (node.name !== "cp") return node.children.map(charactersOf).join("");
  const hex = attributeOf(node, "hex") ?? "";
  if (/^0*(10|[\da-f])?[\da-f]{1,4}$/i.test(hex)) return String.fromCodePoint(parseInt(hex, 16));
  throw new FormatError(`<cp hex="${hex.slice(0, 20)}"> is not a Unicode character.`, node.line);
}
