import type { Exchange } from "@lngkit/core";
import { formRowsOf, type FormCell, type FormRow } from "../form-rows.ts";
import { FormatError } from "../format-error.ts";
import { spell } from "./xml-text.ts";

/** One form of a message, as both versions write it. */
export interface ExportUnit extends FormRow, FormCell {
  /** Unique, and valid in both versions. It is the key where that can be, since tools track units by id. */
  id: string;
  fuzzy: boolean;
  notes: { category: string; text: string }[];
}

export interface ExportFile {
  sourceLanguage: string;
  language: string;
  units: ExportUnit[];
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function exportFileOf({ sourceLanguage = "und", languages, units }: Exchange): ExportFile {
  const [language] = languages;
  if (language === undefined || languages.length > 1) {
    throw new FormatError("An XLIFF file holds one target language. Export each to a file of its own.");
  }
  const ids = new Set<string>();
  const exported = units.flatMap((unit) =>
    formRowsOf(unit).flatMap((row): ExportUnit[] => {
      const cell = row.cells.get(language);
      if (!cell) return [];
      // A numbered id has no colon, so it never meets a key.
      const id = /^[\w.-]+:[\w.:-]+$/.test(row.key) && !ids.has(row.key) ? row.key : `u${ids.size + 1}`;
      ids.add(id);
      const fuzzy = unit.translations.some((each) => each.language === language && each.fuzzy);
      return [{ ...row, ...cell, key: spell(row.key), id, fuzzy, notes: notesOf(row, cell) }];
    }),
  );
  return { sourceLanguage, language, units: exported };
}

/** `meaning` and `description` are Angular's names for a context and a note, which translation tools know. */
function notesOf({ message, form }: FormRow, { example }: FormCell): ExportUnit["notes"] {
  const plural = `${message.ordinal ? "Ordinal" : "Plural"} form "${form}"${example ? `, for example ${example}` : ""}`;
  return Object.entries({
    meaning: message.context,
    description: message.note,
    plural: form !== "text" && plural,
  }).flatMap(([category, text]) => (text ? { category, text } : []));
}
