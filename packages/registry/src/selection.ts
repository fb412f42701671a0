import { DiagnosticError, FILE_START, normalizeLanguage } from "@lngkit/core";
import { closestName } from "@lngkit/project";
import type { Registry } from "./registry.ts";

/** The languages with translations: the one that a user has named, or else all. */
export function selectLanguages({ languages, sourceLanguage }: Registry, written: string | undefined): string[] {
  const translated = languages.filter((language) => language !== sourceLanguage);
  if (written === undefined) return translated;
  const language = normalizeLanguage(written) ?? written;
  if (translated.includes(language)) return [language];
  const cause =
    language === sourceLanguage
      ? `${language} is the source language, whose texts are in the code.`
      : `There is no language "${written}".${didYouMean(closestLanguage(language, translated))}`;
  throw invalidArgument(`${cause} Languages with translations: ${translated.join(", ") || "none"}.`);
}

/** Any two short tags are a slip apart, so a tag of the same language comes first and one letter must agree. */
function closestLanguage(language: string, known: string[]): string | undefined {
  const sibling = known.find((other) => other.split("-")[0] === language.split("-")[0]);
  const alike = known.filter((other) => other[0] === language[0]);
  return sibling ?? closestName(language, alike);
}

/** The full name, as in `shop:Cart.Empty`, of a key that a user has written with or without its namespace. */
export function selectKey({ namespaces }: Registry, written: string): string {
  const key = written.slice(written.indexOf(":") + 1);
  const holders = namespaces.filter(({ keys }) => keys.messages.has(key)).map(({ name }) => `${name}:${key}`);
  const [match, rival] = holders.filter((name) => key === written || name === written);
  if (rival) throw invalidArgument(`"${key}" is in several namespaces. Write one of: ${holders.join(", ")}.`);
  if (match) return match;
  const known = namespaces.flatMap(({ name, keys }) =>
    [...keys.messages.keys()].map((other) => (key === written ? other : `${name}:${other}`)),
  );
  const hint = didYouMean(
    holders[0] ?? known.find((other) => other.endsWith(`.${key}`)) ?? closestName(written, known),
  );
  throw invalidArgument(`There is no key "${written}".${hint || " If it is new, run lng extract first."}`);
}

export function invalidArgument(message: string): DiagnosticError {
  return new DiagnosticError({ level: "error", code: "invalid-arguments", file: ".", ...FILE_START, message });
}

export function didYouMean(name: string | undefined): string {
  return name === undefined ? "" : ` Did you mean "${name}"?`;
}
