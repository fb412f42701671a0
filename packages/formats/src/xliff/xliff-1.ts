import type { Exchange } from "@lngkit/core";
import { exportFileOf, XML_DECLARATION, type ExportUnit } from "./export-units.ts";
import { piecesOf, type Piece } from "./inline-codes.ts";
import { element, escapeText, hexOf, indented, spell } from "./xml-text.ts";

export { parseXliff as parse } from "./parse-xliff.ts";

/** Writes XLIFF 1.2, valid by both the strict and the transitional schema. */
export function serialize(exchange: Exchange): string {
  const { sourceLanguage, language, units } = exportFileOf(exchange);
  const file = element(
    "file",
    { original: "lngkit", datatype: "plaintext", "source-language": sourceLanguage, "target-language": language },
    indented(1, [element("body", {}, indented(2, units.map(transUnit)))]),
  );
  const root = { xmlns: "urn:oasis:names:tc:xliff:document:1.2", version: "1.2" };
  return `${XML_DECLARATION}\n${element("xliff", root, indented(0, [file]))}\n`;
}

function transUnit({ id, key, source, text, fuzzy, message, notes, files, suggestions }: ExportUnit): string {
  const state = !text ? "needs-translation" : fuzzy ? "needs-review-translation" : "translated";
  const children = [
    ...sourceAndTarget(source, text, message.rich, state),
    ...notes.map((note) => element("note", { from: note.category }, escapeText(spell(note.text)))),
    ...files.map((file) => {
      const context = element("context", { "context-type": "sourcefile" }, escapeText(spell(file)));
      return element("context-group", { purpose: "location" }, context);
    }),
    ...suggestions.map((suggestion) => {
      const pair = sourceAndTarget(suggestion.source, suggestion.text, message.rich);
      return element("alt-trans", { origin: "archive", "xml:space": "preserve" }, indented(4, pair));
    }),
  ];
  return element("trans-unit", { id, resname: key, "xml:space": "preserve" }, indented(3, children));
}

function sourceAndTarget(source: string, target: string, rich: boolean | undefined, state?: string): string[] {
  const [sourcePieces, targetPieces] = piecesOf(source, target, rich);
  return [
    element("source", {}, sourcePieces.map(inline).join("")),
    element("target", { state }, targetPieces.map(inline).join("")),
  ];
}

function inline(piece: Piece): string {
  if (piece.kind === "text") return escapeText(piece.raw);
  // 1.2 has no <cp>, but it lets a tool name its own types of code.
  if (piece.kind === "character") return element("x", { id: piece.id, ctype: `x-char-${hexOf(piece.raw)}` });
  return element({ alone: "ph", start: "bpt", end: "ept" }[piece.kind], { id: piece.id }, escapeText(piece.raw));
}
