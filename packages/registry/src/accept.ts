import { compareDiagnostics, type Diagnostic, type Message } from "@lngkit/core";
import type { Translated } from "./archive.ts";
import { misfitOf } from "./misfit.ts";
import { planOf, settleKeyFiles } from "./reconcile.ts";
import type { Plan, Registry } from "./registry.ts";
import { selectKey, selectLanguages } from "./selection.ts";
import { serve } from "./serve.ts";
import { placesIn, type Sheet } from "./sheet.ts";
import { pairingOf, suggestionsFor, type Pairing } from "./suggestions.ts";

export interface Selection {
  /** As `Cart.Empty` or `shop:Cart.Empty`. By default, all. */
  keys?: string[];
  /** By default, all. */
  language?: string;
}

export interface Accepted extends Pairing {
  /** `applied` came from the archive, and `confirmed` was in the language file. */
  action: "applied" | "confirmed";
}

export interface Acceptance extends Plan {
  accepted: Accepted[];
}

/**
 * Decides what accepting does, for the texts in the key files. It touches no file and changes no argument.
 * The files are first read as `reconcile` reads them, so that a late delivery known to be stale is never confirmed.
 */
export function planAcceptance(stored: Registry, selection: Selection): Acceptance {
  const registry = extractedPart(stored);
  const languages = selectLanguages(registry, selection.language);
  const named = new Set(selection.keys?.map((key) => selectKey(registry, key)));
  const settlement = settleKeyFiles(registry);
  const sheets = settlement.sheets.filter(({ language }) => languages.includes(language));
  const outcomes = sheets.map((sheet) => acceptIn(sheet, named));
  const { changes, diagnostics } = planOf(settlement, registry.sourceLanguage);
  return {
    changes,
    diagnostics: diagnostics.concat(outcomes.flatMap(({ refusals }) => refusals)).sort(compareDiagnostics),
    accepted: outcomes.flatMap(({ accepted }) => accepted),
  };
}

/** Without the code, nothing can be said about a namespace whose key file is absent or was made for another config. */
export function extractedPart(registry: Registry): Registry {
  const namespaces = registry.namespaces.filter(({ keys }) => keys.header);
  if (namespaces.length === 0) throw new Error("There is no key file yet. Run lng extract first.");
  if (namespaces.some(({ inUse, keys }) => !inUse || keys.header?.sourceLanguage !== registry.sourceLanguage)) {
    throw new Error("The config has changed since the key files were written. Run lng extract first.");
  }
  return { ...registry, namespaces };
}

function acceptIn(sheet: Sheet, named: ReadonlySet<string>): { accepted: Accepted[]; refusals: Diagnostic[] } {
  const { draft, language } = sheet;
  const namespace = draft.stored.name;
  const accepted: Accepted[] = [];
  const reasons = new Map<string, string>();
  for (const [key, { message }] of draft.messages) {
    const isNamed = named.has(`${namespace}:${key}`);
    if ((named.size > 0 && !isNamed) || !draft.archive.mentions(key)) continue;
    const { action, offers } = offersFor(sheet, key, message, isNamed);
    const chosen = offers.find((offer) => !misfitOf(offer, message));
    if (chosen) {
      const served = { key, language, source: message, translation: chosen.translation };
      serve(sheet, served);
      accepted.push({ ...pairingOf(sheet, served), action });
    } else if (offers[0]) reasons.set(key, whyNot(action, offers[0], message));
  }
  const placeOf = placesIn(sheet, reasons);
  const refusals = [...reasons].map(([key, message]): Diagnostic => ({
    level: "warning",
    code: "unfit-translation",
    ...placeOf(key),
    message,
  }));
  return { accepted, refusals };
}

function offersFor(
  sheet: Sheet,
  key: string,
  source: Message,
  isNamed: boolean,
): { action: Accepted["action"]; offers: Translated[] } {
  const translation = sheet.translations.get(key);
  const suggestions = suggestionsFor(sheet, key, source);
  if (!translation) return { action: "applied", offers: suggestions };
  const present = { key, language: sheet.language, source, translation };
  if (sheet.draft.archive.isUnconfirmed(present)) return { action: "confirmed", offers: [present] };
  // A translation beyond doubt gives way only on request, and never to one that it has succeeded.
  return { action: "applied", offers: isNamed ? suggestions.filter(({ reason }) => reason === "suggested") : [] };
}

function whyNot(action: Accepted["action"], offer: Translated, message: Message): string {
  const misfit = misfitOf(offer, message);
  if (action === "confirmed") return `The translation of "${offer.key}" was not confirmed: ${misfit}. Correct it.`;
  const { text, other } = offer.translation;
  const wording = JSON.stringify(text ?? other ?? Object.values(offer.translation)[0]);
  return `The suggestion ${wording} for "${offer.key}" was not applied: ${misfit}. Translate the present text here.`;
}
