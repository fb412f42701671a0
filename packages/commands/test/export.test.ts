import fs from "node:fs";
import { loadConfig } from "@lngkit/project";
import { exportUnits } from "@lngkit/registry";
import { expect, test } from "vitest";
import { exportFile } from "../src/export.ts";
import { importFile } from "../src/import.ts";
import { exchangeProject } from "./exchange-project.ts";

test("a unit has each form with a count, and the archive's suggestions", async () => {
  const Items = { zero: "None", other: "{{count}} items", note: "In the cart" };
  const project = await exchangeProject({ Items, Save: "Save", Done: "Done", "admin:A": "Yes" });
  project.write("locales/de/shop.json", { Items_few: "ein paar", Save: "Speichern", Done: "Fertig" });
  await project.extract({ Items, Save: "Save!", Done: "Done", "admin:A": "Yes" });
  const { units } = await exportUnits(loadConfig(project.root), {
    languages: ["DE"],
    namespace: "shop",
    untranslated: true,
  });
  expect(units).toMatchObject([
    {
      key: "shop:Items",
      source: Items,
      files: ["src/lng.ts"],
      translations: [
        { forms: { zero: "", one: "", few: "ein paar", other: "" }, examples: { zero: "0", one: "1", other: "2" } },
      ],
    },
    { key: "shop:Save", translations: [{ suggestions: [{ source: { text: "Save" }, forms: { text: "Speichern" } }] }] },
  ]);
});

test.each(["csv", "xlsx", "xliff", "xliff2", "po"])("a round trip in %s confirms nothing unseen", async (format) => {
  const project = await exchangeProject({ Save: "Save" });
  await project.extract({ Save: "Save!" });
  project.write("locales/de/shop.json", { Save: "Speichern" });
  await exportFile({ cwd: project.root, languages: ["de"], out: "out", format });
  expect(await importFile({ cwd: project.root, file: "out", format })).toMatchObject({
    changedFiles: [],
    diagnostics: [{ code: "unconfirmed-translation" }],
  });
});

test.each([
  [{ out: "locales/de/shop.json" }, "sources or registry"],
  [{ out: "linked/shop.keys.json" }, "sources or registry"],
  [{ out: "src/lng.ts" }, "sources or registry"],
  [{ out: "lngkit.config.json" }, "sources or registry"],
  [{ out: "src" }, "cannot be written"],
  [{ format: undefined, out: "a.doc" }, "No format has the extension"],
  [{ format: "po", languages: ["de", "pl"] }, "holds one language"],
  [{ languages: ["fr"] }, 'no language "fr"'],
  [{ namespace: "shp" }, 'Did you mean "shop"'],
])("%j is refused", async (options, cause) => {
  const project = await exchangeProject({ A: "Yes" });
  project.write("src/lng.ts", "export {};");
  fs.symlinkSync(project.path("locales"), project.path("linked"), "junction");
  const before = project.snapshot(".");
  const defaults = { cwd: project.root, languages: ["de"], out: "a.csv", format: "csv" };
  await expect(exportFile({ ...defaults, ...options })).rejects.toThrow(cause);
  expect(project.snapshot(".")).toEqual(before);
});
