import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { parse } from "../src/po/index.ts";

const header = (...fields: string[]) => `msgid ""\nmsgstr "${fields.join("\\n")}"\n`;
const inCharset = (name: string) => header("Language: de", `Content-Type: text/plain; charset=${name}`);
const read = (text: string | Uint8Array, language?: string) =>
  parse(Buffer.from(text), { file: "a.po", ...(language && { language }) });
const formsIn = (text: string | Uint8Array) => read(text).units.map((unit) => unit.translations[0]!.forms);
const DE = inCharset("UTF-8");
const SIZE = 'msgid "Size"\nmsgstr "Größe €"\n';
const PLURAL = 'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "0"\nmsgstr[1] "1"\nmsgstr[2] "2"\n';

test.each([
  ["a BOM", `\ufeff${DE}${SIZE}`],
  ["CRLF", (DE + SIZE).replaceAll("\n", "\r\n")],
  ["CR", (DE + SIZE).replaceAll("\n", "\r")],
  ["UTF-16 with a BOM", iconv.encode(DE + SIZE, "utf-16le", { addBOM: true })],
  ["UTF-16 without", iconv.encode(DE + SIZE, "utf-16be")],
  ["the header's charset", iconv.encode(inCharset("ISO-8859-15") + SIZE, "iso-8859-15")],
  ["Windows-1252 as Latin-1", iconv.encode(inCharset("ISO-8859-1") + SIZE, "windows-1252")],
  ["UTF-8 under an old header", inCharset("ISO-8859-1") + SIZE],
  ["a template's charset", inCharset("CHARSET") + SIZE],
  ["escaped bytes", `${DE}msgid "Size" msgstr "Gr\\303" "\\266\\xc3\\x9fe €"`],
])("a file with %s reads as the clean one", (_, file) => {
  expect(formsIn(file)).toEqual([{ text: "Größe €" }]);
});

test("a Shift_JIS character may end in the byte of a backslash", () => {
  expect(formsIn(iconv.encode(`${inCharset("Shift_JIS")}msgid "a"\nmsgstr "表"`, "shift_jis"))).toEqual([
    { text: "表" },
  ]);
});

test.each([
  ["pt_BR", "pt-BR"],
  ["de_DE.UTF-8@euro", "de-DE"],
  ["sr@latin", "sr-Latn"],
  ["sr_RS@Latn", "sr-Latn-RS"],
  ["ca@valencia", "ca-valencia"],
])("the Language %s is %s, unless the user names one", (locale, tag) => {
  expect(read(header(`Language: ${locale}`)).languages).toEqual([tag]);
  expect(read(header(`Language: ${locale}`), "fr").languages).toEqual(["fr"]);
});

test("contexts are kept, be they empty or like a key", () => {
  const { units } = read(`${DE}${SIZE}msgctxt ""\n${SIZE}msgctxt "menu:file"\n${SIZE}`);
  expect(units.map((unit) => unit.source!.context)).toEqual([undefined, "", "menu:file"]);
});

test("a fuzzy flag belongs to its own entry", () => {
  const { units } = read(
    `#, fuzzy\n${DE}#, fuzzy\n#~ msgid "a"\n#~ msgstr "b"\n${SIZE}#,fuzzy\n#| msgid "c"\nmsgctxt "d"\n${SIZE}`,
  );
  expect(units.map((unit) => [unit.line, unit.translations[0]!.fuzzy])).toEqual([
    [7, undefined],
    [12, true],
  ]);
});

test.each([
  ["cs", "3", "", { one: "0", few: "1", many: "2", other: "2" }],
  ["pl", "3", "", { one: "0", few: "1", many: "2", other: "1" }],
  ["pl", "4", 'msgstr[3] ""', { one: "0", few: "1", many: "2", other: "1" }],
  ["pl", "4", 'msgstr[3] "3"', { one: "0", few: "1", many: "2", other: "3" }],
])("fractions in %s with %s forms %s", (language, count, last, forms) => {
  const rule = `Plural-Forms: nplurals=${count}; plural=n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;`;
  expect(formsIn(header(`Language: ${language}`, rule) + PLURAL + last)).toEqual([forms]);
});

test("untranslated plurals need no Plural-Forms", () => {
  expect(formsIn(DE + PLURAL.replace(/"\d"/g, '""'))).toEqual([{}]);
});

test.each([
  ["no entries", "", undefined],
  ["--language", SIZE, 1],
  ["no language tag", header("Language: German"), 1],
  ["Plural-Forms, but it is missing", DE + PLURAL, 1],
  ["has 3 plural forms", header("Language: de", "Plural-Forms: nplurals=2; plural=n!=1") + PLURAL, 3],
  ["not closed", `${DE}msgid "a"\nmsgstr "b\\"\n`, 4],
  ["cut off", `${DE}msgid "a"\n`, 3],
  ["msgid stands where msgstr should", `${DE}msgid "a"\n${SIZE}`, 4],
  ["neither a keyword nor a string", `${DE}msgid "a"\nmsgstr "a "b" c"`, 4],
  ["merge conflict", `${DE}<<<<<<< HEAD\n`, 3],
  ["second header", DE + DE, 3],
  ["not valid UTF-8", iconv.encode(DE + SIZE, "windows-1252"), 4],
  ["unknown charset", inCharset("Klingon"), undefined],
  ["compiled MO", Buffer.from("de12049500000000", "hex"), undefined],
  ["larger than 64 MB", new Uint8Array(2 ** 26 + 1), undefined],
])("refuses with the cause: %s", (cause, file, line) => {
  expect(() => read(file)).toThrow(expect.objectContaining({ message: expect.stringContaining(cause), line }));
});
