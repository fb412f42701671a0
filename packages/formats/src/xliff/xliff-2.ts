import type { Exchange } from "@lngkit/core";
import { exportFileOf, XML_DECLARATION, type ExportUnit } from "./export-units.ts";
import { piecesOf, type Piece } from "./inline-codes.ts";
import { element, escapeText, hexOf, indented, spell } from "./xml-text.ts";

export { parseXliff as parse } from "./parse-xliff.ts";

/** Writes XLIFF 2.0, with the core's elements alone. */
export function serialize(exchange: Exchange): string {
  const { sourceLanguage, language, units } = exportFileOf(exchange);
  // The schema wants a unit or a group in every file.
  const content = units.length > 0 ? units.map(unitElement) : [element("group", { id: "empty" })];
  const file = element("file", { id: "lngkit" }, indented(1, content));
  const root = {
    xmlns: "urn:oasis:names:tc:xliff:document:2.0",
    version: "2.0",
    srcLang: sourceLanguage,
    trgLang: language,
  };
  return `${XML_DECLARATION}\n${element("xliff", root, indented(0, [file]))}\n`;
}

function unitElement(unit: ExportUnit): string {
  const dataIds = new Map<string, string>();
  const dataIdOf = (raw: string): string => {
    const id = dataIds.get(raw) ?? `d${dataIds.size + 1}`;
    dataIds.set(raw, id);
    return id;
  };
  const [source, target] = piecesOf(unit.source, unit.text, unit.message.rich).map((pieces) =>
    pieces.map((piece) => inline(piece, dataIdOf)).join(""),
  );
  const segment = element(
    "segment",
    { state: target ? "translated" : "initial", subState: target && unit.fuzzy ? "lngkit:fuzzy" : undefined },
    indented(3, [element("source", {}, source), ...(target ? [element("target", {}, target)] : [])]),
  );
  const data = [...dataIds].map(([raw, id]) => element("data", { id }, escapeText(raw)));
  const children = [...listOf("notes", noteElements(unit)), ...listOf("originalData", data), segment];
  return element("unit", { id: unit.id, name: unit.key, "xml:space": "preserve" }, indented(2, children));
}

function noteElements({ notes, files, suggestions }: ExportUnit): string[] {
  return [
    ...notes,
    ...files.map((text) => ({ category: "location", text })),
    ...suggestions.map(({ source, text }) => ({
      category: "suggestion",
      text: `Earlier translation of "${source}": ${text}`,
    })),
  ].map(({ category, text }) => element("note", { category }, escapeText(spell(text))));
}

/** The schema forbids an empty list. */
function listOf(name: string, items: string[]): string[] {
  return items.length > 0 ? [element(name, {}, indented(3, items))] : [];
}

function inline(piece: Piece, dataIdOf: (raw: string) => string): string {
  if (piece.kind === "text") return escapeText(piece.raw);
  if (piece.kind === "character") return element("cp", { hex: hexOf(piece.raw) });
  const { id, raw } = piece;
  const shared = { dataRef: dataIdOf(raw), disp: raw };
  // Unlike <pc>, these do not nest, so no depth of tags can pass a reader's limit.
  if (piece.kind === "end") return element("ec", { startRef: id, ...shared });
  return element(piece.kind === "start" ? "sc" : "ph", { id, ...shared });
}
