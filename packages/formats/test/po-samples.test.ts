import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "../src/po/index.ts";

const folder = new URL("../../../../shared/formats/po/", import.meta.url);

function read(name: string, language?: string) {
  const file = `${name}.po`;
  const { languages, units } = parse(readFileSync(new URL(file, folder)), { file, ...(language && { language }) });
  const entries = units.map(({ source = {}, translations }) => ({ source, ...translations[0]! }));
  const formsOf = (msgid: string) => entries.find(({ source }) => (source.text ?? source.one) === msgid)?.forms;
  return { languages, entries, formsOf, fuzzy: entries.filter((entry) => entry.fuzzy).length };
}

describe.skipIf(!existsSync(folder))("PO files of other programs", () => {
  // The totals are those of `msgfmt --statistics`.
  test.each([
    ["django-ru-3forms", "ru", 139, 0, "запрос запроса запросов", "запроса"],
    ["django-ru-4forms", "ru", 146, 0, "запрос запроса запросов", "запросов"],
    ["django-pl-3forms", "pl", 139, 4, "zapytanie zapytania zapytań", "zapytania"],
    ["django-cs-4forms", "cs", 146, 0, "dotaz dotazy dotazů", "dotazů"],
  ])("%s", (name, language, total, fuzzy, words, fraction) => {
    const sample = read(name);
    expect([sample.languages, sample.entries.length, sample.fuzzy]).toEqual([[language], total, fuzzy]);
    const [one, few, many] = words.split(" ");
    const forms = sample.formsOf("%(num)s query")!;
    const shown = [1, 2, 5, 21, 1.5].map((count) => forms[new Intl.PluralRules(language).select(count)]);
    expect(shown).toEqual([one, few, many, language === "ru" ? one : many, fraction].map((word) => `%(num)s ${word}`));
  });

  test("okapi-all-cases", () => {
    const { entries, formsOf, fuzzy } = read("okapi-all-cases", "fr");
    expect([entries.length, fuzzy]).toEqual([11, 3]);
    expect(formsOf("%d file")).toEqual({ one: "%d fichier", many: "%d fichiers", other: "%d fichiers" });
    expect(formsOf("Text without translation")).toEqual({ text: "" });
    expect(entries[6]!.forms.text).toContain('spéciaux : "=quot');
  });

  test.each([
    ["parser-utf8", 10],
    ["parser-latin13", 6],
  ])("%s", (name, total) => {
    expect(() => read(name)).toThrow("--language");
    const { entries, formsOf } = read(name, "et");
    expect(entries).toHaveLength(total);
    expect(formsOf("o3-õäöü")).toEqual({ text: "t3-žš" });
    expect(formsOf("test")).toEqual({ text: "test" });
    const source = { one: "co2-1", other: "co2-2", context: "c2" };
    expect(entries).toContainEqual({ source, language: "et", forms: { one: "ct2-1", other: "ct2-2" } });
  });

  test("parser-obsolete", () => {
    const { entries } = read("parser-obsolete", "de");
    expect(entries).toEqual([{ source: { text: "Test msgid" }, language: "de", forms: { text: "Test msgstr" } }]);
  });
});
