import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { CARDINAL_LANGUAGES, ORDINAL_LANGUAGES } from "../src/cldr-categories.ts";
import { formsNeeded, normalizeLanguage, PLURAL_CATEGORIES, pluralCategories } from "../src/index.ts";

const require = createRequire(import.meta.url);

test.each([
  ["cardinal", CARDINAL_LANGUAGES, require("cldr-core/supplemental/plurals.json")],
  ["ordinal", ORDINAL_LANGUAGES, require("cldr-core/supplemental/ordinals.json")],
])("the %s categories are those of cldr-core", (type, table, { supplemental }) => {
  const rules: Record<string, object> = supplemental[`plurals-type-${type}`];
  const languages = Object.keys(rules).filter((language) => language !== "und");
  const pinned = Object.values(table).flatMap((row) => row.split(/\s+/));
  expect(pinned.sort()).toEqual(languages.filter((language) => !language.includes("-")).sort());
  for (const language of languages) {
    const categories = PLURAL_CATEGORIES.filter((category) => `pluralRule-count-${category}` in rules[language]!);
    expect(pluralCategories(language, type === "ordinal"), language).toEqual(categories);
  }
});

test.each([
  [{ text: "a" }, "pl", "text"],
  [{ other: "a" }, "fr-CA", "one many other"],
  [{ zero: "0", other: "a" }, "ja", "zero other"],
  [{ zero: "0", other: "a" }, "lv", "zero one other"],
  [{ zero: "0", other: "a", ordinal: true }, "de", "other"],
  [{ other: "a" }, "tlh", "one other"],
  [{ other: "a", ordinal: true }, "tlh", "other"],
])("%j in %s needs %s", (message, language, forms) => {
  expect(formsNeeded(message, language).join(" ")).toBe(forms);
});

test.each([
  ["DE", "de"],
  ["pt_br", "pt-BR"],
  ["ZH-hant-tw", "zh-Hant-TW"],
  ["es-419", "es-419"],
  ["de-ch-1996", "de-CH-1996"],
  ["en-us-u-ca-buddhist", "en-US-u-ca-buddhist"],
  ["iw", "iw"],
])("%s is spelt %s", (tag, normal) => {
  expect(normalizeLanguage(tag)).toBe(normal);
});

test.each(["", "not a tag", "../de", "de/", "de-", "de\n", "english", "__proto__"])("%j is no language tag", (tag) => {
  expect(normalizeLanguage(tag)).toBeUndefined();
});
