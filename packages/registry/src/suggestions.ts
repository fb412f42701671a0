import { canonicalMessage, compareText, identityOf, type Message } from "@lngkit/core";
import type { Entry, Translated } from "./archive.ts";
import { misfitOf } from "./misfit.ts";
import type { Sheet } from "./sheet.ts";
import { sameMessage, type Translation } from "./translation.ts";

/** A translation beside the present text of its key. */
export interface Pairing {
  namespace: string;
  key: string;
  language: string;
  source: Message;
  translation: Translation;
}

/** What the archive offers for the present text of a key, starting with the one for the most recent text. */
export function suggestionsFor({ draft, language }: Sheet, key: string, message: Message): Entry[] {
  const isCurrent = ({ source }: Entry): number => Number(sameMessage(source, message));
  return draft.archive.entries
    .of(key)
    .filter((entry) => entry.language === language && (entry.reason === "edited" || entry.reason === "suggested"))
    .sort(
      (a, b) =>
        isCurrent(b) - isCurrent(a) ||
        (b.revision ?? 0) - (a.revision ?? 0) ||
        compareText(identityOf(a.translation), identityOf(b.translation)),
    );
}

/** The suggestions that would fill the gaps of a sheet. */
export function waitingIn(sheet: Sheet): Pairing[] {
  const { draft, language, translations } = sheet;
  return draft.archive.entries.keys().flatMap((key) => {
    const source = translations.has(key) ? undefined : draft.messages.get(key)?.message;
    const best = source && suggestionsFor(sheet, key, source).find((entry) => !misfitOf(entry, source));
    return best ? pairingOf(sheet, { key, language, source, translation: best.translation }) : [];
  });
}

export function pairingOf({ draft }: Sheet, { key, language, source, translation }: Translated): Pairing {
  return { namespace: draft.stored.name, key, language, source: canonicalMessage(source), translation };
}
