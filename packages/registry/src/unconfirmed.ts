import type { Diagnostic } from "@lngkit/core";
import { placesIn, type Sheet } from "./sheet.ts";

/** A warning for each translation that is served although it may have been made for an earlier text. */
export function unconfirmedIn(sheet: Sheet): Diagnostic[] {
  const { draft, language, translations } = sheet;
  const doubts = new Map<string, string>();
  for (const [key, translation] of translations) {
    const source = draft.archive.mentions(key) && draft.messages.get(key)?.message;
    if (!source || !draft.archive.isUnconfirmed({ key, language, source, translation })) continue;
    const command = `lng accept ${shellWord(`${draft.stored.name}:${key}`)} --language ${language}`;
    const message =
      `The text of "${key}" was edited, and this translation may be for an earlier one. ` +
      `If it fits ${JSON.stringify(source.text ?? source.other)}, run: ${command}`;
    doubts.set(key, message);
  }
  const placeOf = placesIn(sheet, doubts);
  return [...doubts].map(([key, message]) => ({
    level: "warning",
    code: "unconfirmed-translation",
    ...placeOf(key),
    message,
  }));
}

/** A member's name may be any text, and the command is there to be pasted. */
function shellWord(word: string): string {
  return /^[\p{L}\p{M}\p{N}_.:-]+$/u.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
