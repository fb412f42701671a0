import { normalizeLanguage } from "@lngkit/core";
import { memoize } from "./memoize.ts";
import { state, type Namespace } from "./state.ts";

/** The language with its script, stated or likely: `zh-Hant` for `zh-TW`. Nothing for a tag that `Intl` refuses. */
function writtenForm(tag: string): string | undefined {
  try {
    const { language, script } = new Intl.Locale(tag).maximize();
    return [language, script].join("-");
  } catch {
    return undefined;
  }
}

/** A tag and its more general forms, but none in another script: `zh-TW` reaches `zh-Hant` and not `zh`. */
const chainOf = memoize((tag: string): string[] => {
  const written = writtenForm(tag);
  const [base, second] = tag.split("-");
  const chain = [tag, [base, second].join("-"), written, base] as string[];
  return chain.filter((general) => written && writtenForm(general) === written);
});

export function checkedLanguage(tag: string): string {
  const language = normalizeLanguage(tag);
  if (language && writtenForm(language)) return language;
  throw new Error(`"${tag}" is not a language tag.`);
}

/** The language on offer that suits a tag: a more general one, else a sibling in the same script. */
export function closestLanguage(tag: string | null | undefined): string | undefined {
  const { languages } = state.session;
  const chain = chainOf(normalizeLanguage(tag ?? "") ?? "");
  return (
    chain.find((language) => languages.includes(language)) ??
    languages.find((language) => writtenForm(language) === writtenForm(chain[0] as string))
  );
}

export function offeredLanguage(tag: string): string {
  const language = closestLanguage(tag);
  if (language) return language;
  throw new Error(`"${tag}" is not one of ${state.session.languages.join(", ")}.`);
}

export function sourceLanguageOf(namespace: Namespace): string {
  return namespace.sourceLanguage ?? state.session.sourceLanguage;
}

/** The languages whose translations come before the code. A library falls back through the app's source language. */
export function fallbackChain(namespace: Namespace, language: string): string[] {
  const source = sourceLanguageOf(namespace);
  const chain = [...new Set([...chainOf(language), ...chainOf(state.session.sourceLanguage), source])];
  return chain.slice(0, chain.indexOf(source));
}

/** Whether the code's own text serves a language, as English does `en-GB`. */
export function isServedByCode(namespace: Namespace, language: string): boolean {
  return chainOf(language).includes(sourceLanguageOf(namespace));
}
