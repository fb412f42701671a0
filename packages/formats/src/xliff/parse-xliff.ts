import { normalizeLanguage, type Exchange, type ParseOptions, type Unit } from "@lngkit/core";
import { FormatError } from "../format-error.ts";
import { decodeXml } from "./decode-xml.ts";
import { MAX_BYTES } from "./limits.ts";
import { readUnit1, readUnit2 } from "./read-unit.ts";
import { attributeOf, childOf, forEachUnit, type XmlElement } from "./unit-elements.ts";
import { unspell } from "./xml-text.ts";

/** A unit with the language that the file gives it, before the user's choice. */
interface FoundUnit {
  unit: Omit<Unit, "translations">;
  language: string | undefined;
  target: string;
  fuzzy: boolean;
}

/** Reads XLIFF 1.2 and 2.0, each unit as a unit of plain texts. */
export function parseXliff(bytes: Uint8Array, { file, language }: ParseOptions): Exchange {
  const limit = `the limit of ${MAX_BYTES / 1e6} MB. Split the file.`;
  if (bytes.length > MAX_BYTES) throw new FormatError(`The file is larger than ${limit}`);
  const found: FoundUnit[] = [];
  let sourceLanguage: string | undefined;
  let characters = 0;
  forEachUnit(decodeXml(bytes, file), (element, [root, fileElement]) => {
    const { source, target, fuzzy, context } = (element.name === "unit" ? readUnit2 : readUnit1)(element);
    characters += source.length + target.length;
    if (characters > MAX_BYTES) throw new FormatError(`With their codes, the texts pass ${limit}`, element.line);
    const key = attributeOf(element, "resname") || attributeOf(element, "name") || attributeOf(element, "id");
    const message = { text: source, ...(context && { context: unspell(context) }) };
    const unit = { ...(key && { key: unspell(key) }), source: message, line: element.line };
    sourceLanguage ??= attributeOf(fileElement, "source-language") ?? attributeOf(root, "srcLang");
    found.push({ unit, target, fuzzy, language: targetLanguageOf(element, fileElement, root) });
  });
  return { ...(sourceLanguage && { sourceLanguage: tidy(sourceLanguage) }), ...inLanguages(found, language) };
}

function targetLanguageOf(unit: XmlElement, file?: XmlElement, root?: XmlElement): string | undefined {
  return (
    attributeOf(file, "target-language") ||
    attributeOf(root, "trgLang") ||
    attributeOf(childOf(childOf(unit, "segment") ?? unit, "target"), "xml:lang")
  );
}

function inLanguages(found: FoundUnit[], named: string | undefined): Exchange {
  const tags = new Map([...new Set(found.map((each) => each.language))].map((tag) => [tag, tag && tidy(tag)]));
  const stated = [...new Set(tags.values())].filter((tag): tag is string => !!tag);
  const chosen = named && tidy(named);
  if (chosen && stated.length > 1 && !stated.includes(chosen)) {
    throw new FormatError(`The file holds ${stated.slice(0, 20).join(", ")}, but not ${chosen}.`);
  }
  const units = found.flatMap(({ unit, target, fuzzy, language: tag }): Unit[] => {
    const own = tags.get(tag);
    if (chosen && own && own !== chosen && stated.length > 1) return [];
    if (!target) return [{ ...unit, translations: [] }];
    const language = chosen || own;
    if (!language) throw new FormatError("The file names no target language. Give it with --language.", unit.line);
    return [{ ...unit, translations: [{ language, forms: { text: target }, ...(fuzzy && { fuzzy }) }] }];
  });
  return { languages: chosen ? [chosen] : stated, units };
}

function tidy(tag: string): string {
  return normalizeLanguage(tag.trim()) ?? tag;
}
