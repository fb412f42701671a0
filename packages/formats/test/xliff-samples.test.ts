import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { parseXliff } from "../src/xliff/parse-xliff.ts";

const SAMPLES = new URL("../../../../shared/formats/", import.meta.url);

function parse(file: string, language?: string) {
  return parseXliff(fs.readFileSync(new URL(`xliff-${file}`, SAMPLES)), { file, language });
}

/** Each unit as its key, its source and, where it has them, its translation and "fuzzy". */
function rowsOf(file: string, language?: string) {
  return parse(file, language).units.map(({ key, source, translations }) => [
    key,
    source?.text,
    ...translations.flatMap(({ forms, fuzzy }) => (fuzzy ? [forms.text, "fuzzy"] : [forms.text])),
  ]);
}

const twice = (key: string, text: string) => [key, text, text];

describe.skipIf(!fs.existsSync(SAMPLES))("files from other programs", () => {
  test.each<[string, string, string[][]]>([
    [
      "1.2/locize-cdata.xliff",
      "es-ES",
      [
        ["key1", "Hello", "Hola"],
        ["key2", "validateAndSubmitCdata", "Validate & Submit"],
        ["key3", "validateAndSubmitNoCdata", "Validate & Submit"],
      ],
    ],
    [
      "1.2/locize-groups.xliff",
      "de-CH",
      [
        ["standalone", "Hello", "Hallo"],
        [
          "in-group",
          expect.stringMatching(/^An application .* documents$/),
          expect.stringMatching(/^Eine .* verarbeiten$/),
        ],
        ["in-nested-group", "XLIFF Data Manager", "XLIFF Daten Manager"],
      ],
    ],
    [
      "1.2/okapi-inline-g-x.xlf",
      "fr",
      [
        twice("1", "Text attribute"),
        twice("2", "Paragraph."),
        twice("ID1", "Paragraph 2"),
        twice("4", "Text with <g1>code</g1> and <g2>bold</g2>."),
        twice("5", "Text of the footnote"),
        twice("OtherID", "Text with a footnote{{x1}} and more text"),
        twice("7", "Text with <g2>{{x1}}</g2> and more text."),
        ["11", "Sentence 1. Sentence 2."],
        ["11withWarning", "Sentence 1. Sentence 2."],
      ],
    ],
    [
      "1.2/okapi-ph-alt-trans.xlf",
      "fr",
      [
        ["6", "Text startCode[nestedph-in-substill in sub]endCode text."],
        ["0", "Do not translate this."],
        ["1", "Text number 1"],
        ["2", "Text number 2", "Texte numéro 2."],
        ["3", "Text number 3", "Texte numéro 3"],
        ["4", "Text number four"],
        ["5", "Text startCodenestedendCode text."],
      ],
    ],
    [
      "1.2/okapi-segmented.xlf",
      "de",
      [
        [
          "1",
          expect.stringContaining("brown <b>fox</b> jumped"),
          "Der schnelle braune <b>fuchs</b> sprang über den faulen hund.",
        ],
        ["3", "Segment one. Segment two.", "Segment ein. Segment zwei."],
      ],
    ],
    [
      "2.0/allExtensions.xlf",
      "fr",
      [
        ["1", "[code/] <g2>text</g2> <g3> text \u0001 </g3> text"],
        ["2", "text</g1>", "texte</g1>{{trgOnly}}"],
        ["3", "Choose a store option in the online store."],
      ],
    ],
    [
      "2.0/everything-core.xlf",
      "fr",
      [
        ["unit1", "Sample segment. Segment's content.", "Contenu du segment. Exemple de segment."],
        ["tu3", "Bolded text"],
        ["tu3end", "Extra stuff"],
        ["tu2", "[b [#$tu3]   ]special text[/b [#t3end]   ] and more\n[rtl-data   ]."],
      ],
    ],
    [
      "2.0/symfony-notes-meta.xlf",
      "en-US",
      [
        ["foo", "foo", "bar"],
        ["baz", "baz", "biz"],
      ],
    ],
    [
      "2.0/testTranslateWithTarget.xlf",
      "fr",
      [
        ["1", "Sentence 1. Sentence 2. Sentence 3.", "Sentence 1. Sentence 3. Phrase 2-3."],
        ["2", "t1 t2 t3 t4 t5"],
      ],
    ],
    [
      "2.0/toJoin.xlf",
      "fr",
      [
        [
          "1",
          "<g1>Sentence 1. Sentence [  ] 2.</g1>  Sentence 3. Sentence 4. Sentence 5.",
          "<g1>Phrase 1. Phrase [  ] 2.</g1>  sentence 3. Phrase 4. Phrase 5.",
        ],
      ],
    ],
    [
      "2.0/withCDataSections.xlf",
      "fr",
      [["1", "source & and < etc.  & and < etc.", "target & and < etc.  & and < etc."]],
    ],
    ["2.0/withNotes.xlf", "fr", [["1", "<g1>Sentence 1.", "<g1>Phrase 1."]]],
  ])("%s", (file, language, rows) => {
    expect(parse(file).languages).toEqual([language]);
    expect(rowsOf(file)).toEqual(rows);
  });

  test("Symfony's 1.2 files, which name no target language", () => {
    expect(() => parse("1.2/symfony-latin1.xlf")).toThrow("--language");
    expect(rowsOf("1.2/symfony-latin1.xlf", "de")).toEqual([
      ["foo", "foo", "bär"],
      ["bar", "bar", "föö"],
    ]);
    expect(rowsOf("1.2/symfony-multi-files.xlf", "de")).toEqual([
      ["1", "foo", "bar"],
      ["2", "extra"],
      ["3", "key"],
      ["4", "test", "with"],
    ]);
  });

  test("Angular's 1.2 file", () => {
    const { sourceLanguage, languages, units } = parse("1.2/angular-translated.xlf");
    expect([sourceLanguage, languages, units.length]).toEqual(["de", ["en"], 24]);
    expect(units[10]).toMatchObject({ source: { text: "Montag", context: "dateservice.monday" } });
    const targets = rowsOf("1.2/angular-translated.xlf").map((row) => row[2]);
    expect(targets.flatMap((target, index) => (target ? [] : index))).toEqual([3, 7, 8, 23]);
    expect(targets.slice(4, 7)).toEqual([
      "Item {{INTERPOLATION}} of {{INTERPOLATION_1}} added.",
      "This text\n  contains a linebreak.",
      "This text contains {{START_BOLD_TEXT}}embedded html{{CLOSE_BOLD_TEXT}}",
    ]);
  });

  test("Angular's 2.0 file", () => {
    const targets = rowsOf("2.0/angular-translated.xlf").map((row) => row[2]);
    expect(targets.filter(Boolean)).toHaveLength(25);
    expect(targets[4]).toBe("Entry {{number()}} of total {{total()}} added.");
    expect(targets[8]).toBe("Sample App Title");
    expect(targets.slice(-3)).toEqual([
      "This message is <b><strong>VERY IMPORTANT</strong></b>",
      "This message is <strange>{{strangeness}}</strange>",
      "Explicitly set ID",
    ]);
  });
});
