import {
  canonicalMessage,
  DiagnosticError,
  formExamples,
  FORMS,
  formsNeeded,
  hasErrors,
  isPlural,
  type Exchange,
  type Message,
  type Unit,
  type UnitTranslation,
} from "@lngkit/core";
import { closestName, type Config } from "@lngkit/project";
import { extractedPart } from "./accept.ts";
import { groupBy } from "./multimap.ts";
import { settleKeyFiles } from "./reconcile.ts";
import type { Registry } from "./registry.ts";
import { didYouMean, invalidArgument, selectLanguages } from "./selection.ts";
import type { Sheet } from "./sheet.ts";
import { suggestionsFor } from "./suggestions.ts";
import { transact } from "./transaction.ts";

export interface ExportSelection {
  languages: string[];
  /** By default, all. */
  namespace?: string;
  /** Only the messages that lack a form in one of the languages. */
  untranslated?: boolean;
}

/**
 * The messages of the key files with their translations, for a translator. It writes nothing.
 * @throws DiagnosticError for an unknown language or namespace, and for a file that cannot be read.
 */
export async function exportUnits(config: Config, selection: ExportSelection): Promise<Exchange> {
  const { exchange } = await transact(config, new Set(), { check: true }, (registry) => ({
    changes: [],
    diagnostics: [],
    exchange: exchangeOf(registry, selection),
  }));
  return exchange;
}

function exchangeOf(registry: Registry, selection: ExportSelection): Exchange {
  const languages = [...new Set(selection.languages.flatMap((written) => selectLanguages(registry, written)))];
  const { drafts, sheets, report } = settleKeyFiles(extractedPart(registry));
  if (hasErrors(report.diagnostics)) throw new DiagnosticError(...report.diagnostics);
  const names = drafts.map(({ stored }) => stored.name);
  const { namespace, untranslated } = selection;
  if (namespace !== undefined && !names.includes(namespace)) {
    throw invalidArgument(`There is no namespace "${namespace}".${didYouMean(closestName(namespace, names))}`);
  }
  const units = [...groupBy(sheets, ({ draft }) => draft)].flatMap(([{ stored, messages }, ofDraft]): Unit[] => {
    const chosen = languages.flatMap((language) => ofDraft.filter((sheet) => sheet.language === language));
    if (chosen.length === 0 || (namespace ?? stored.name) !== stored.name) return [];
    return [...messages].map(([key, { message, files }]) => ({
      key: `${stored.name}:${key}`,
      source: canonicalMessage(message),
      files,
      translations: chosen.map((sheet) => translationIn(sheet, key, message)),
    }));
  });
  return { sourceLanguage: registry.sourceLanguage, languages, units: untranslated ? units.filter(hasGap) : units };
}

function translationIn(sheet: Sheet, key: string, source: Message): UnitTranslation {
  const { draft, language } = sheet;
  let translation = sheet.translations.get(key);
  const offers = suggestionsFor(sheet, key, source).map((entry) => ({
    source: canonicalMessage(entry.source),
    forms: entry.translation,
  }));
  // Not every format can mark a doubt, and an import would confirm a filled cell that nobody has looked at.
  if (translation && draft.archive.isUnconfirmed({ key, language, source, translation })) {
    offers.unshift({ source: canonicalMessage(source), forms: translation });
    translation = undefined;
  }
  const needed = formsNeeded(source, language);
  const forms: UnitTranslation["forms"] = {};
  for (const form of FORMS) if (needed.includes(form) || translation?.[form]) forms[form] = translation?.[form] ?? "";
  return {
    language,
    forms,
    ...(isPlural(source) && { examples: formExamples(source, language) }),
    ...(offers.length > 0 && { suggestions: offers }),
  };
}

function hasGap({ translations }: Unit): boolean {
  return translations.some(({ forms }) => Object.values(forms).includes(""));
}
