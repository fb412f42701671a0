import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { formKey, pluralCategories, type Exchange, type Form, type Unit } from "@lngkit/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as xliff1 from "../src/xliff/xliff-1.ts";
import * as xliff2 from "../src/xliff/xliff-2.ts";

const SCHEMAS = fileURLToPath(new URL("../../../../shared/formats/schemas/", import.meta.url));
const canValidate = fs.existsSync(SCHEMAS) && !spawnSync("xmllint", ["--version"]).error;

const AWKWARD = [
  ...[
    "{{name}}",
    "{{ count, number }}",
    "{{a,\r\n\u0003}}",
    '{{a,\t"<&\r}}',
    "{{",
    "<b>",
    "</b>",
    "<i>",
    "</i>",
    "<br/>",
  ],
  ...[
    "\r",
    "\n",
    "\r\n",
    "\t",
    " ",
    "]]>",
    "&amp;",
    '"',
    "\0",
    "\u0003",
    "\u0085",
    "\u2028",
    "\ufeff",
    "\ufffe",
    "\uffff",
  ],
  ...["\ud800", "\udc00", "😀", "_x0003_", "_x005F_", "_x0041", "ż", "ع"],
];
const text = fc.string({ unit: fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary", maxLength: 2 })) });

function unitsIn(language: string): fc.Arbitrary<Unit> {
  const pluralForms = Object.fromEntries(pluralCategories(language).map((form) => [form, text]));
  const common = { context: text, note: text, rich: fc.boolean() };
  const unit = (source: object, forms: object) =>
    fc.record({
      key: text.map((name) => `shop:${name}`),
      source: fc.record({ ...common, ...source }),
      files: fc.array(text, { maxLength: 2 }),
      translations: fc.tuple(
        fc.record({
          language: fc.constant(language),
          forms: fc.record(forms),
          fuzzy: fc.boolean(),
          suggestions: fc.array(fc.record({ source: fc.record(source), forms: fc.record(forms) }), { maxLength: 2 }),
        }),
      ),
    });
  return fc.oneof(unit({ text }, { text }), unit({ one: text, other: text }, pluralForms));
}

const exchanges = fc
  .constantFrom("ar", "pl", "fr", "ja")
  .chain((language) =>
    fc
      .array(unitsIn(language), { maxLength: 4 })
      .map((units) => ({ sourceLanguage: "en", languages: [language], units })),
  );

const CART: Exchange = {
  sourceLanguage: "en",
  languages: ["pl"],
  units: [
    {
      key: "shop:Items",
      source: { other: "<b>{{count}}</b> for {{name}}", rich: true, context: "cart", note: "Keep it short" },
      files: ["src/cart.ts"],
      translations: [
        {
          language: "pl",
          forms: { few: "{{name}}: <b>{{count}}</b> {{name}}", many: "" },
          examples: { few: "2", many: "5" },
          suggestions: [{ source: { other: "Items" }, forms: { many: "Rzeczy" } }],
        },
      ],
    },
  ],
};

describe.each([
  { version: "1.2", format: xliff1, schemas: ["1.2-strict", "1.2-transitional"] },
  { version: "2.0", format: xliff2, schemas: ["2.0"] },
])("XLIFF $version", ({ format, schemas }) => {
  test("any text comes back unchanged", () => {
    const property = fc.property(exchanges, (exchange) => {
      const expected = exchange.units.flatMap(({ key, source, translations: [{ language, forms, fuzzy }] }) =>
        (Object.entries(forms) as [Form, string][]).map(([form, text]) => ({
          key: formKey(key!, form),
          source: { text: source![form] ?? source!.other, context: source!.context || undefined },
          translations: text ? [{ language, forms: { text }, fuzzy: fuzzy || undefined }] : [],
          line: expect.any(Number),
        })),
      );
      expect(format.parse(Buffer.from(format.serialize(exchange)), { file: "a.xlf" }).units).toEqual(expected);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  test.skipIf(!canValidate).each(schemas)("any export is valid by the %s schema", (schema) => {
    const units = fc.sample(unitsIn("pl"), { seed: 6, numRuns: 150 });
    for (const some of [[], [...CART.units, ...CART.units, ...units]]) {
      const input = format.serialize({ ...CART, units: some });
      const args = ["--nonet", "--noout", "--schema", `${SCHEMAS}xliff-core-${schema}.xsd`, "-"];
      const { status, stderr } = spawnSync("xmllint", args, { input, encoding: "utf8" });
      expect(status, stderr).toBe(0);
    }
  });

  test("a translator sees the context, note, place, example and suggestion", () => {
    const xml = format.serialize(CART);
    for (const part of [">cart<", ">Keep it short<", ">src/cart.ts<", '"few", for example 2<', "Rzeczy<"]) {
      expect(xml).toContain(part);
    }
  });

  test("several languages are refused", () => {
    expect(() => format.serialize({ ...CART, languages: ["pl", "de"] })).toThrow("one target language");
  });
});

test("a target's codes have the ids of the source's, and a repeated one has its own", () => {
  expect(xliff1.serialize(CART)).toContain(
    '<ph id="3">{{name}}</ph>: <bpt id="1">&lt;b&gt;</bpt><ph id="2">{{count}}</ph><ept id="1">&lt;/b&gt;</ept> <ph id="4">',
  );
  expect(xliff2.serialize(CART).replace(/ (dataRef|disp)="[^"]*"/g, "")).toContain(
    '<target><ph id="3"/>: <sc id="1"/><ph id="2"/><ec startRef="1"/> <ph id="4"/></target>',
  );
});
