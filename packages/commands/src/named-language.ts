import { FILE_START, normalizeLanguage } from "@lngkit/core";
import type { Diagnostic, Exchange, Format, ParseOptions } from "@lngkit/core";
import { invalidArguments } from "./choose-format.ts";
import { parseWith } from "./guarded-format.ts";

/** Reads one language of a file. The file has its own say first, so that Polish is never imported as German. */
export async function parseInLanguage(
  format: Format,
  bytes: Uint8Array,
  { file, language: written }: Required<ParseOptions>,
  sourceLanguage: string,
): Promise<{ exchange: Exchange; warnings: Diagnostic[] }> {
  const language = normalizeLanguage(written);
  if (!language) throw invalidArguments(`"${written}" is no language tag. Write one such as de or pt-BR.`);
  // A file that names no language may be refused without one. Any other fault shows again below.
  const unaided = await parseWith(format, bytes, { file }).catch(() => undefined);
  const tags = unaided?.languages.filter((tag) => normalizeLanguage(tag)) ?? [];
  const exact = tags.find((tag) => normalizeLanguage(tag) === language);
  if (unaided && exact) return { exchange: only(unaided, exact, language), warnings: [] };

  const warning = (tag: string): Diagnostic => {
    const message = `The file's "${tag}" is read as ${language}, as --language says.`;
    return { level: "warning", code: "other-language", file, ...FILE_START, message };
  };
  const targets = tags.filter((tag) => normalizeLanguage(tag) !== sourceLanguage);
  const [kin, rival] = targets.filter((tag) => baseOf(tag) === baseOf(language));
  if (unaided && kin && !rival) return { exchange: only(unaided, kin, language), warnings: [warning(kin)] };
  // A tool may leave the source language in the header of a file that it has translated.
  if (targets.some((tag) => baseOf(tag) !== baseOf(sourceLanguage)) || rival) {
    throw invalidArguments(
      `${file} is for ${targets.join(", ")}, and --language says ${language}. Leave the option out, or correct the file.`,
    );
  }
  const exchange = await parseWith(format, bytes, { file, language });
  return { exchange: only(exchange, language, language), warnings: tags.map(warning) };
}

function only({ units }: Exchange, tag: string, language: string): Exchange {
  const kept = units.map((unit) => ({
    ...unit,
    translations: unit.translations.filter((each) => each.language === tag).map((each) => ({ ...each, language })),
  }));
  return { languages: [language], units: kept };
}

function baseOf(tag: string): string | undefined {
  return tag.toLowerCase().split(/[-_]/)[0];
}
