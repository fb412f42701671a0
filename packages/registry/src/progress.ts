import { hasErrors, type Diagnostic, type Form, type Message } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { extractedPart } from "./accept.ts";
import { missingForms } from "./missing-forms.ts";
import { groupBy } from "./multimap.ts";
import { planOf, settleKeyFiles } from "./reconcile.ts";
import type { Plan, Registry } from "./registry.ts";
import type { Sheet } from "./sheet.ts";
import { waitingIn } from "./suggestions.ts";
import { transact } from "./transaction.ts";
import type { Translation } from "./translation.ts";

/** Counts of messages. `suggested` ones are among the `missing`, and `unconfirmed` ones are served. */
export interface Tally {
  total: number;
  translated: number;
  missing: number;
  suggested: number;
  unconfirmed: number;
  /** Rounded down, so it is 100 only when nothing is missing. */
  percent: number;
}

export interface LanguageProgress extends Tally {
  language: string;
  namespaces: (Tally & { namespace: string })[];
}

/** A message that waits for a translator. */
export interface OpenMessage {
  namespace: string;
  key: string;
  language: string;
  message: Message;
  state: "missing" | "suggested" | "unconfirmed";
  /** The suggestion, or else what the language file has. */
  translation: Translation | undefined;
  missingForms: Form[];
}

export interface Progress {
  diagnostics: Diagnostic[];
  sourceLanguage: string;
  languages: LanguageProgress[];
  open: OpenMessage[];
}

/** How far the messages in the key files are translated. It writes nothing. */
export function readProgress(config: Config): Promise<Progress> {
  return transact(config, new Set(), { check: true }, (registry) => progressOf(extractedPart(registry)));
}

function progressOf(registry: Registry): Progress & Plan {
  const { sourceLanguage } = registry;
  const settlement = settleKeyFiles(registry);
  const { diagnostics } = planOf(settlement, sourceLanguage);
  const parts = settlement.sheets
    .filter(({ language }) => language !== sourceLanguage)
    .map((sheet) => ({ sheet, total: sheet.draft.messages.size, open: openIn(sheet) }));
  const languages = [...groupBy(parts, ({ sheet }) => sheet.language)].map(([language, own]) => ({
    language,
    ...tallyOf(own),
    namespaces: own.map((part) => ({ namespace: part.sheet.draft.stored.name, ...tallyOf([part]) })),
  }));
  const open = parts.flatMap((part) => part.open);
  // Warnings are for `lng check` to list; here they are counted.
  return { changes: [], diagnostics: hasErrors(diagnostics) ? diagnostics : [], sourceLanguage, languages, open };
}

function openIn(sheet: Sheet): OpenMessage[] {
  const { draft, language, translations } = sheet;
  const suggestions = new Map(waitingIn(sheet).map(({ key, translation }) => [key, translation]));
  const open: OpenMessage[] = [];
  draft.messages.forEach(({ message }, key) => {
    const served = translations.get(key);
    const missing = missingForms(message, served, language);
    const isUnconfirmed =
      !!served &&
      draft.archive.mentions(key) &&
      draft.archive.isUnconfirmed({ key, language, source: message, translation: served });
    if (missing.length === 0 && !isUnconfirmed) return;
    const state = isUnconfirmed ? "unconfirmed" : suggestions.has(key) ? "suggested" : "missing";
    const translation = served ?? suggestions.get(key);
    open.push({ namespace: draft.stored.name, key, language, message, state, translation, missingForms: missing });
  });
  return open;
}

function tallyOf(parts: { total: number; open: OpenMessage[] }[]): Tally {
  const count = (test: (item: OpenMessage) => boolean): number =>
    parts.reduce((sum, { open }) => sum + open.filter(test).length, 0);
  const total = parts.reduce((sum, part) => sum + part.total, 0);
  const missing = count((item) => item.missingForms.length > 0);
  return {
    total,
    translated: total - missing,
    missing,
    suggested: count(({ state }) => state === "suggested"),
    unconfirmed: count(({ state }) => state === "unconfirmed"),
    percent: missing === 0 ? 100 : Math.floor(((total - missing) * 100) / total),
  };
}
