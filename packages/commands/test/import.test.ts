import fs from "node:fs";
import { inlineKey } from "@lngkit/core";
import { expect, test } from "vitest";
import { accept } from "../src/accept.ts";
import { importFile } from "../src/import.ts";
import { exchangeProject } from "./exchange-project.ts";

const DE = "locales/de/shop.json";
const HEAD = "key,source,de";
const Items = { one: "{{count}} item", other: "{{count}} items" };

test("each row meets its fate, and a dry run foretells it", async () => {
  const project = await exchangeProject({ A: "Yes", B: "No", C: "Hi {{name}}", D: "Stay", E: "New", F: "Same" });
  project.write(DE, { A: "Jawohl", D: "Bleiben", F: "Gleich" });
  const rows = [HEAD, "shop:A,Yes,Ja", "B,No,Nein", "shop:C,Hi {{name}},Hallo {{Name}}", "shop:D,Stay,"];
  rows.push("shop:E,Old,Alt", "shop:F,Same,Gleich", "shop:G,Gone,Weg");
  const before = project.snapshot("locales");
  const foretold = await project.importCsv(rows, { dryRun: true });
  expect(project.snapshot("locales")).toEqual(before);
  expect(await project.importCsv(rows)).toEqual(foretold);
  expect(foretold).toMatchObject({
    ok: false,
    counts: { applied: 2, unchanged: 1, suggested: 1, refused: 1, unknown: 1 },
    diagnostics: [
      { code: "refused-translation", file: "in.csv", line: 4, message: expect.stringContaining("{{Name}}") },
      { code: "unknown-unit", line: 8 },
    ],
  });
  expect(project.read(DE)).toEqual({ A: "Ja", B: "Nein", C: "", D: "Bleiben", E: "", F: "Gleich" });
  expect(project.archived()).toMatchObject([
    { key: "A", translation: "Jawohl", reason: "replaced" },
    { key: "E", translation: "Alt", source: { text: "Old" }, reason: "suggested" },
  ]);
  expect((await project.importCsv(rows)).changedFiles).toEqual([]);
});

test("a plural is merged and refused form by form, but is stale as a whole", async () => {
  const project = await exchangeProject({ Items });
  project.write("locales/pl/shop.json", { Items_one: "jedna" });
  const rows = ["key,source,pl", "shop:Items_one,{{count}} item,", "shop:Items_few,{{count}} items,{{count}} rzeczy"];
  const result = await project.importCsv([...rows, "shop:Items_many,{{count}} items,wiele"]);
  expect(result.diagnostics).toMatchObject([{ code: "refused-translation", line: 4 }]);
  const merged = { Items_one: "jedna", Items_few: "{{count}} rzeczy", Items_many: "", Items_other: "" };
  expect(project.read("locales/pl/shop.json")).toEqual(merged);
  const stale = ["key,source,pl", "Items_one,{{count}} thing,", "Items_many,{{count}} items,{{count}} sztuk"];
  expect((await project.importCsv(stale)).counts).toMatchObject({ applied: 0, suggested: 1 });
  expect(project.read("locales/pl/shop.json")).toEqual(merged);
});

test("a foreign unit goes to every message with its source and context, whatever its id looks like", async () => {
  const door = { text: "Open", context: "door" };
  const project = await exchangeProject({
    Save: "Save",
    A: "Open",
    "admin:B": "Open",
    Own: "Open",
    door,
    Items,
    Z: "Go",
  });
  const rows = ["Save,Open,Öffnen,", "7,Open,Offen,door", "shop:Own,Open,Auf,", "Items_one,Go,Los,"];
  expect(await project.importCsv([`${HEAD},context`, ...rows])).toMatchObject({ diagnostics: [] });
  expect(project.read(DE)).toMatchObject({ Save: "", A: "Öffnen", Own: "Auf", door: "Offen", Items_one: "", Z: "Los" });
  expect(project.read("locales/de/admin.json")).toEqual({ B: "Öffnen" });
});

test("an editor's line ends and normalisation make nothing stale", async () => {
  const project = await exchangeProject({ A: "Café\nbar" });
  await project.importCsv([HEAD, 'shop:A,"Cafe\u0301\r\nbar","Kaffee\r\nBar"']);
  expect(project.read(DE)).toEqual({ A: "Kaffee\nBar" });
});

test("texts that were swapped meanwhile get suggestions alone", async () => {
  const project = await exchangeProject({ A: "Yes", B: "No" });
  await project.extract({ A: "No", B: "Yes" });
  const { counts } = await project.importCsv([HEAD, "shop:A,Yes,Ja", "shop:B,No,Nein"]);
  expect(counts).toMatchObject({ applied: 0, suggested: 2 });
});

test("a renamed key finds its successor, and a removed one waits for its return", async () => {
  const project = await exchangeProject({ Old: "Save", Items, Gone: "Bye", "admin:Last": "End" });
  await project.extract({ New: "Save", Things: Items });
  await project.importCsv([
    "key,de",
    "shop:Old,Speichern",
    "shop:Items_one,eins",
    "shop:Gone,Tschüs",
    "admin:Last,Ende",
  ]);
  await project.extract({ New: "Save", Things: Items, Back: "Bye", Last: "End" });
  expect(project.read(DE)).toEqual({
    New: "Speichern",
    Things_one: "eins",
    Things_other: "",
    Back: "Tschüs",
    Last: "Ende",
  });
});

test.each([true, false])("an edited inline text gets a suggestion (translated before: %s)", async (wasTranslated) => {
  const [before, after] = ["Discard your changes?", "Discard all your changes?"];
  const project = await exchangeProject({ "#": before });
  const key = `shop:${inlineKey({ text: before })}`;
  if (wasTranslated) await project.importCsv(["key,pl", `${key},Odrzucić?`]);
  await project.extract({ "#": after });
  expect((await project.importCsv([HEAD, `${key},${before},Verwerfen?`])).counts).toMatchObject({ suggested: 1 });
  const { accepted } = await accept({ cwd: project.root, language: "de" });
  expect(accepted).toMatchObject([{ source: { text: after }, translation: { text: "Verwerfen?" } }]);
});

test("only the present source confirms a translation", async () => {
  const project = await exchangeProject({ Save: "Save" });
  await project.extract({ Save: "Save!" });
  const doubted = [{ code: "unconfirmed-translation" }];
  expect((await project.importCsv(["key,de", "Save,Sichern"])).diagnostics).toMatchObject(doubted);
  expect((await project.importCsv([HEAD, "Save,Save,Sichern"])).diagnostics).toMatchObject(doubted);
  await project.importCsv([HEAD, "Save,Save!,Sichern"]);
  expect((await project.extract({ Save: "Save!" })).diagnostics).toEqual([]);
  expect(project.read(DE)).toEqual({ Save: "Sichern" });
});

test("of two rows that disagree, the later is reported", async () => {
  const project = await exchangeProject({ A: "Yes" });
  const { diagnostics } = await project.importCsv([HEAD, "shop:A,Yes,Ja", "A,Yes,Ja", "A,Yes,Doch"]);
  expect(diagnostics).toMatchObject([
    { code: "conflicting-rows", line: 4, message: expect.stringContaining("Line 2") },
  ]);
  expect(project.read(DE)).toEqual({ A: "Ja" });
});

test("a file's languages are mapped to the project's, or named as a fault", async () => {
  const project = await exchangeProject({ A: "Yes" }, ["de", "pl", "pt-BR", "zh-Hans"]);
  const result = await project.importCsv(["key,source,en,de-DE,pt-PT,zh-TW", "A,Yes,Yeah,Ja,Sim,是"]);
  expect(result).toMatchObject({ ok: true, languages: ["de"], changedFiles: [DE] });
  expect(result.diagnostics.map(({ code }) => code)).toEqual(Array(3).fill("other-language"));
  await expect(project.importCsv(["key,fr", "A,Oui"])).rejects.toThrow("The file is for fr");
  await expect(project.importCsv(["key,pl", "A,Tak"], { language: "de" })).rejects.toThrow("--language says de");
  const picked = await project.importCsv(["key,de,pl", "A,Doch,Tak"], { language: "PL" });
  expect(picked.changedFiles).toEqual(["locales/pl/shop.json"]);
});

test("odd and ambiguous keys go nowhere", async () => {
  const project = await exchangeProject({ A: "Yes", "admin:A": "No" });
  const keys = ["__proto__", "shop:__proto__.x", "../x:A", "constructor_one", "A"];
  const result = await project.importCsv(["key,de", ...keys.map((key) => `${key},x`)]);
  expect(result).toMatchObject({ changedFiles: [], counts: { unknown: 5 } });
});

test("a file that is absent, too large or broken is named", async () => {
  const project = await exchangeProject({ A: "Yes" });
  await expect(importFile({ cwd: project.root, file: "no.csv" })).rejects.toThrow("There is no file no.csv");
  expect((await project.importCsv([HEAD, 'A,Yes,"Ja'])).diagnostics).toMatchObject([
    { code: "invalid-file", file: "in.csv", line: 2 },
  ]);
  fs.truncateSync(project.path("in.csv"), 65 * 2 ** 20);
  expect((await importFile({ cwd: project.root, file: "in.csv" })).diagnostics[0]?.message).toContain("64 MiB");
});
