import { CARDINAL_LANGUAGES, ORDINAL_LANGUAGES } from "./cldr-categories.ts";
import { isPlural, type Form, type Message, type PluralCategory } from "./message.ts";

const known = new Map<string, readonly PluralCategory[]>();

/** A language's plural categories. One that CLDR lacks has `one` and `other`, and `other` alone for ordinals. */
export function pluralCategories(language: string, ordinal = false): readonly PluralCategory[] {
  const base = language.split("-")[0] ?? language;
  const name = `${base} ${ordinal}`;
  let categories = known.get(name);
  if (!categories) {
    const table = Object.entries(ordinal ? ORDINAL_LANGUAGES : CARDINAL_LANGUAGES);
    const row = table.find(([, languages]) => languages.split(/\s+/).includes(base));
    categories = (row?.[0] ?? (ordinal ? "other" : "one other")).split(" ") as PluralCategory[];
    known.set(name, categories);
  }
  return categories;
}

/** The forms that a translation of the message needs in a language. Every command asks here. */
export function formsNeeded(message: Message, language: string): readonly Form[] {
  if (!isPlural(message)) return ["text"];
  const categories = pluralCategories(language, message.ordinal);
  const addsZero = message.zero !== undefined && !message.ordinal && !categories.includes("zero");
  return addsZero ? ["zero", ...categories] : categories;
}
