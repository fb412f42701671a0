import { pluralCategories, type Form } from "@lngkit/core";
import { SINGLE_CARDINALS, SINGLE_ORDINALS } from "./cldr-single-numbers.ts";
import type { Translation } from "./translation.ts";

const CARDINALS = byLanguage(SINGLE_CARDINALS);
const ORDINALS = byLanguage(SINGLE_ORDINALS);

/**
 * Whether a form of a translation is shown for one whole number at most, and so can spell it out: "Eine Datei".
 * Russian `one` is also shown for 21, and French `one` for 0 unless the translation has a `zero`.
 */
export function isForSingleNumber(form: Form, translation: Translation, language: string, ordinal?: boolean): boolean {
  // Such a form is never shown, save an added `zero`, which is for 0 alone.
  if (!pluralCategories(language, ordinal).some((category) => category === form)) return true;
  const table = ordinal ? ORDINALS : CARDINALS;
  const [base = language, ...subtags] = language.split("-");
  const singles = subtags.map((subtag) => table.get(`${base}-${subtag}`)).find(Boolean) ?? table.get(base) ?? [];
  return singles.includes(form) || (singles.includes(`${form}+0`) && !!translation.zero);
}

function byLanguage(table: Record<string, string>): Map<string, string[]> {
  return new Map(
    Object.entries(table).flatMap(([categories, languages]) =>
      languages.split(/\s+/).map((language) => [language, categories.split(" ")] as const),
    ),
  );
}
