import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { formKey, pluralCategories, type Exchange, type Format } from "@lngkit/core";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { AWKWARD, csv, exchangeOf, textsOf, xlsx } from "./sheet-samples.ts";

const LANGUAGES = ["ar", "pl", "fr", "ja", "id", "no", "ca-valencia"];
const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
const anyText = fc.string({ unit: fc.oneof(fc.constantFrom(...AWKWARD), codeUnit), minLength: 1, maxLength: 4 });

async function roundTrip(format: Format, exchange: Exchange) {
  return format.parse(Buffer.from(await format.serialize(exchange)), { file: "sheet" });
}

describe.each([csv, xlsx])("$name", (format) => {
  test("awkward texts come back unchanged", async () => {
    expect(textsOf(await roundTrip(format, exchangeOf(AWKWARD)))).toEqual(textsOf(exchangeOf(AWKWARD)));
  }, 60_000);

  test("any text comes back unchanged, in each plural form of each language", async () => {
    const property = fc.asyncProperty(fc.infiniteStream(anyText), fc.boolean(), async (stream, ordinal) => {
      const next = () => stream.next().value as string;
      const source = { other: next(), context: next(), ordinal };
      const translations = LANGUAGES.map((language) => ({
        language,
        forms: Object.fromEntries(pluralCategories(language, ordinal).map((form) => [form, next()])),
      }));
      const read = await roundTrip(format, { languages: LANGUAGES, units: [{ key: "a:B", source, translations }] });

      expect(read.languages).toEqual(LANGUAGES);
      for (const unit of read.units) expect(unit.source).toEqual({ text: source.other, context: source.context });
      const found = read.units.flatMap((unit) =>
        unit.translations.map(({ language, forms }) => [language, unit.key, forms.text]),
      );
      const given = translations.flatMap(({ language, forms }) =>
        Object.entries(forms).map(([form, text]) => [language, formKey("a:B", form as "other", ordinal), text]),
      );
      expect(found.sort()).toEqual(given.sort());
    });
    await fc.assert(property, { seed: 6, numRuns: 40 });
  }, 60_000);

  test.skipIf(spawnSync("soffice", ["--version"]).error)(
    "a file that LibreOffice has opened and saved reads the same",
    async () => {
      const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lngkit-sheet-"));
      onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
      const exchange = exchangeOf([...AWKWARD, ...fc.sample(anyText, { seed: 6, numRuns: 300 })]);
      const file = `de.${format.name}`;
      fs.writeFileSync(path.join(folder, file), await format.serialize(exchange));

      // Comma, quote and UTF-8; and on opening, the detection of dates and other special numbers.
      const filters =
        format === csv
          ? ["--infilter=CSV:44,34,76,1,,1033,false,true", "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76"]
          : ["--convert-to", "xlsx"];
      const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
      execFileSync("soffice", [profile, "--headless", ...filters, "--outdir", "saved", file], { cwd: folder });

      const saved = await format.parse(fs.readFileSync(path.join(folder, "saved", file)), { file });
      expect(textsOf(saved)).toEqual(textsOf(exchange));
    },
    180_000,
  );
});
