import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formKey, formsNeeded, type Exchange, type Form, type Message, type Unit } from "@lngkit/core";
import { expect, onTestFinished, test } from "vitest";
import { parse, serialize } from "../src/po/index.ts";

const hasGettext = spawnSync("msgfmt", ["--version"]).status === 0;
const LANGUAGES = ["ar", "pl", "fr", "ja", "cs", "pt-PT"];
const PIECES = [
  ...'\n\n\r\t\0\x04\x07\x1b\x7f\x85\u2028\ufeff\uffff "\\#%:[éж語😀',
  "\ud800",
  "\\n",
  "[U+000A]",
  "{{count}}",
  "word ",
];
const read = (text: string | Uint8Array) => parse(Buffer.from(text), { file: "test.po" });

function randomExchange(language: string, count: number): Exchange {
  let seed = 2024;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  const text = () => Array.from({ length: below(6) }, () => PIECES[below(PIECES.length)]).join("");
  const shapes = [
    () => ({ text: text() }),
    () => ({ other: text() }),
    () => ({ one: text(), other: text() }),
    () => ({ zero: text(), one: text(), other: text() }),
    () => ({ one: text(), two: text(), other: text(), ordinal: true }),
  ];
  const units = Array.from({ length: count }, (_, index): Unit => {
    const source: Message = { ...shapes[below(shapes.length)]!(), context: text(), note: text() };
    const forms = () => Object.fromEntries(formsNeeded(source, language).map((form) => [form, text()]));
    const translations = [{ language, forms: forms(), suggestions: [{ source: { text: text() }, forms: forms() }] }];
    return { key: `shop:K${text().replaceAll(":", "")}${index}`, source, files: [`src/${text()}`], translations };
  });
  return { sourceLanguage: "en", languages: [language], units };
}

/** Each translation by the key of its form, with the context and the source that it came with. */
function flatten({ units }: Exchange) {
  return new Map(
    units.flatMap(({ key, source = {}, translations }) =>
      Object.entries(translations[0]!.forms)
        .filter(([, text]) => text)
        .map(([form, text]) => [formKey(key!, form as Form, source.ordinal), [text, source.context || ""]]),
    ),
  );
}

test.each(LANGUAGES)("any text in %s comes back unchanged, with its source", (language) => {
  const exchange = randomExchange(language, 400);
  const back = read(serialize(exchange));
  expect(back).toMatchObject({ sourceLanguage: "en", languages: [language] });
  expect(flatten(back)).toEqual(flatten(exchange));
  const sources = new Map(exchange.units.map(({ key, source }) => [key, source]));
  for (const { key, source } of back.units) {
    const [, base, form] = /^(.*?)(?:(?:_ordinal)?_([a-z]+))?$/s.exec(key!)!;
    const original = sources.get(base)!;
    if (form) expect(source!.text).toBe(original[form as Form] ?? original.other);
    else expect(original).toMatchObject(source!);
  }
});

test.skipIf(!hasGettext).each(LANGUAGES)(
  "%s passes msgfmt, and survives msgcat and msgmerge",
  (language) => {
    const folder = mkdtempSync(join(tmpdir(), "lngkit-po-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const exchange = randomExchange(language, 300);
    const file = join(folder, "test.po");
    writeFileSync(file, serialize(exchange));
    const checked = spawnSync("msgfmt", ["--check", "-o", join(folder, "test.mo"), file], { encoding: "utf8" });
    expect([checked.stderr, checked.status]).toEqual(["", 0]);
    for (const [program, ...options] of [
      ["msgcat", "--width=30", "--sort-output"],
      ["msgmerge", "--quiet", file],
    ]) {
      expect(flatten(read(execFileSync(program!, [...options, file], { stdio: "pipe" })))).toEqual(flatten(exchange));
    }
  },
  60_000,
);

test("a translator sees the note, the places, the counts and the suggestions", () => {
  const unit: Unit = {
    key: "shop:Files",
    source: { one: "A file", other: "{{count}} files", context: "upload", note: "Keep it short" },
    files: ["src/a.ts"],
    translations: [
      {
        language: "pl",
        forms: { one: "Plik", few: "", many: "", other: "" },
        examples: { one: "1", few: "2", many: "5", other: "1.5" },
        suggestions: [{ source: { other: "Files" }, forms: { few: "Pliki" } }],
      },
    ],
  };
  const [header, ...entries] = serialize({ languages: ["pl"], units: [unit] }).split("\n\n");
  expect(header).toContain("Plural-Forms: nplurals=3; plural=(n==1 ? 0 :");
  expect(entries.join("\n\n")).toBe(`#. Keep it short
#. [0] is the form "one", for example 1
#. [1] is the form "few", for example 2
#. [1] Suggestion: "Pliki", made for "Files"
#. [2] is the form "many", for example 5
#: src/a.ts
msgctxt "shop:Files: upload"
msgid "A file"
msgid_plural "{{count}} files"
msgstr[0] "Plik"
msgstr[1] ""
msgstr[2] ""

#. Keep it short
#. Plural form "other", for example 1.5
#: src/a.ts
msgctxt "shop:Files_other: upload"
msgid "{{count}} files"
msgstr ""
`);
});

test("a file holds one language", () => {
  expect(() => serialize({ languages: ["de", "fr"], units: [] })).toThrow("one language");
});
