import { formsOf } from "@lngkit/core";
import { returns, type Translated } from "./archive.ts";
import { translationOf, type Offer } from "./offers.ts";
import { serve } from "./serve.ts";
import type { Sheet } from "./sheet.ts";
import { suggestionsFor } from "./suggestions.ts";
import { isPartOf, sameForms, sameMessage } from "./translation.ts";

export type Fate = "applied" | "unchanged" | "suggested";

/** Whether an offer is meant to be served as it is, now or when its message comes back. */
export function isFirm({ draft, key, message, fuzzy }: Offer): boolean {
  const held = draft.messages.get(key)?.message;
  return !fuzzy && (!held || sameMessage(held, message));
}

/** Puts a delivered translation where it belongs: in the language file, or in the archive. */
export function takeOffer(offer: Offer, sheet: Sheet | undefined): Fate {
  const { draft, key, language, message: source } = offer;
  const delivered = { key, language, source, translation: translationOf(offer) };
  if (!sheet || !draft.messages.has(key)) return keep(offer, delivered);
  if (!isFirm(offer)) return suggest(sheet, delivered);
  // With no source stated, the translation of an earlier text is known by its words alone.
  if (!offer.sourced && draft.archive.isStale(delivered)) return "suggested";
  return apply(sheet, delivered, offer.sourced);
}

function apply(sheet: Sheet, delivered: Translated, sourced: boolean): Fate {
  const { archive } = sheet.draft;
  const present = sheet.translations.get(delivered.key);
  const merged = { ...delivered, translation: { ...present, ...delivered.translation } };
  const wasInDoubt = !!present && archive.isUnconfirmed({ ...delivered, translation: present });
  // Forms that the file leaves empty have not been looked at, and keep their doubt.
  const keepsDoubt = wasInDoubt && formsOf(present).some(([form]) => !delivered.translation[form]);
  const unconfirmed = sourced ? keepsDoubt : archive.isUnconfirmed(merged);
  if (present && sameForms(present, merged.translation) && unconfirmed === wasInDoubt) return "unchanged";
  // Filling the gaps of a plural replaces nothing.
  if (present && isPartOf(present, merged.translation)) {
    sheet.translations.delete(delivered.key);
    archive.served.remove(delivered.key, ({ language }) => language === sheet.language);
  }
  serve(sheet, { ...merged, unconfirmed });
  return "applied";
}

function suggest(sheet: Sheet, delivered: Translated): Fate {
  const { archive, messages } = sheet.draft;
  const { key, language } = delivered;
  const source = messages.get(key)?.message ?? delivered.source;
  const present = sheet.translations.get(key);
  const isCurrent = sameMessage(source, delivered.source);
  if (present && isPartOf(delivered.translation, present)) return "unchanged";
  const translation = isCurrent ? { ...present, ...delivered.translation } : delivered.translation;
  if (suggestionsFor(sheet, key, source).some((entry) => sameForms(entry.translation, translation))) return "suggested";
  archive.store({ ...delivered, translation, reason: "suggested" });
  // The entry must not make the served translation pass for that of another text.
  const served = present && { key, language, source, translation: present };
  if (served && archive.isStale(served)) archive.serve({ ...served, unconfirmed: archive.isUnconfirmed(served) });
  return "suggested";
}

/** The message has left the code. Its translation waits in the archive, and returns with it. */
function keep({ draft: { archive }, fuzzy }: Offer, delivered: Translated): Fate {
  const { key, language, source } = delivered;
  const waiting = archive.entries
    .of(key)
    .find((entry) => returns(entry) && entry.language === language && sameMessage(entry.source, source));
  if (waiting && isPartOf(delivered.translation, waiting.translation)) return "unchanged";
  const translation = { ...waiting?.translation, ...delivered.translation };
  archive.store({ ...delivered, translation, reason: fuzzy ? "suggested" : "removed" });
  return "suggested";
}
