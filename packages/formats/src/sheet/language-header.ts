import { normalizeLanguage } from "@lngkit/core";

const LANGUAGES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
const SCRIPTS = new Intl.DisplayNames("en", { type: "script", fallback: "none" });
const USUAL_TAG = /^([a-z]{2,3})(?:-([A-Z][a-z]{3}))?(?:-(?:[A-Z]{2}|\d{3}))?$/;

/** The tag that a header spells, if it is that of a known language: `url`, `new` and `de_old` only have a tag's shape. */
export function knownLanguage(header: string): string | undefined {
  const tag = normalizeLanguage(header);
  const [, language, script] = USUAL_TAG.exec(tag ?? "") ?? [];
  if (!language || tag === "to-DO" || (script && !SCRIPTS.of(script))) return undefined;
  if (language.length === 2) return LANGUAGES.of(language) ? tag : undefined;
  // Most words of three letters are the code of some language, or an alias of one: `src` is Sardinian.
  return Intl.PluralRules.supportedLocalesOf(language)[0] === language ? tag : undefined;
}
