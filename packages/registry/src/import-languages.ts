import { normalizeLanguage, type Exchange, type Unit } from "@lngkit/core";
import type { Registry } from "./registry.ts";
import { invalidArgument, selectLanguages } from "./selection.ts";

export interface Relabelled {
  /** With the project's own tags, and without the translations that it has no place for. */
  units: Unit[];
  languages: string[];
  warnings: string[];
}

/** Maps the languages of a file to the project's. The source language's texts are in the code, so they are left out. */
export function relabel(registry: Registry, { units, languages }: Exchange): Relabelled {
  const tags = [...new Set([...languages, ...units.flatMap(({ translations }) => translations.map(languageOf))])];
  const normal = tags.map((tag) => normalizeLanguage(tag.trim()) ?? tag);
  const translated = selectLanguages(registry, undefined);
  const known = `Languages with translations: ${translated.join(", ") || "none"}.`;
  const targets = new Map<string, string>();
  const warnings: string[] = [];
  tags.forEach((tag, index) => {
    const own = normal[index] ?? tag;
    const target = nearestLanguage(own, registry.languages);
    if (target === registry.sourceLanguage) return;
    const hasRival = normal.some((other) => other !== own && nearestLanguage(other, registry.languages) === target);
    if (target === undefined || !translated.includes(target) || (target !== own && hasRival)) {
      warnings.push(`The project has no language "${tag}", so its translations are left out. ${known}`);
      return;
    }
    if (target !== own) warnings.push(`The file's "${tag}" is read as ${target}.`);
    targets.set(tag, target);
  });
  if (targets.size === 0) {
    const cause = tags.length > 0 ? `is for ${tags.join(", ")}` : "names no language";
    throw invalidArgument(`The file ${cause}. ${known} Add its language to the config, or name one with --language.`);
  }
  const relabelled = units.map((unit) => ({
    ...unit,
    translations: unit.translations.flatMap((translation) => {
      const language = targets.get(translation.language);
      return language === undefined ? [] : { ...translation, language };
    }),
  }));
  return { units: relabelled, languages: [...new Set(targets.values())], warnings };
}

function languageOf({ language }: { language: string }): string {
  return language;
}

/** `de-DE` reaches `de`, `zh-TW` reaches `zh-Hant`, and `de` the only German. `pt-PT` never reaches `pt-BR`. */
function nearestLanguage(tag: string, languages: string[]): string | undefined {
  if (languages.includes(tag)) return tag;
  const own = localeOf(tag);
  if (!own) return undefined;
  const kin = languages.flatMap((language) => {
    const other = localeOf(language);
    const isKin = other?.language === own.language && other.maximize().script === own.maximize().script;
    return isKin ? { language, region: other.region } : [];
  });
  const sameRegion = kin.filter(({ region }) => region === own.region);
  const nearest = sameRegion.length > 0 ? sameRegion : kin.filter(({ region }) => !region || !own.region);
  return nearest.length === 1 ? nearest[0]?.language : undefined;
}

function localeOf(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag);
  } catch {
    return undefined;
  }
}
