import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createProject, inline, keyOf, translatedProject } from "./project.ts";

const ITEMS = { one: "{{count}} item", other: "{{count}} items" };

test("a first run writes the key file, the source file and each language's own forms", async () => {
  const project = createProject({ languages: ["en", "pl", "ja"] });
  const result = await project.extract({ Save: { text: "Save", note: "A button" }, "Cart.Items": ITEMS });
  expect(result).toMatchObject({ diagnostics: [], counts: { added: 2 }, languages: ["en", "pl", "ja"] });
  expect(fs.readdirSync(project.at("."))).toEqual(["en", "ja", "pl", "shop.keys.json"]);
  expect(project.read("shop.keys.json")).toEqual({
    version: 1,
    namespace: "shop",
    sourceLanguage: "en",
    messages: {
      "Cart.Items": { ...ITEMS, files: ["src/lng.ts"] },
      Save: { text: "Save", note: "A button", files: ["src/lng.ts"] },
    },
  });
  expect(project.read("en/shop.json")).toEqual({
    Cart: { Items_one: ITEMS.one, Items_other: ITEMS.other },
    Save: "Save",
  });
  expect(Object.keys(project.read("pl/shop.json").Cart)).toEqual([
    "Items_one",
    "Items_few",
    "Items_many",
    "Items_other",
  ]);
  expect(project.read("ja/shop.json")).toEqual({ Cart: { Items_other: "" }, Save: "" });
});

test("zero gets a slot in every language, and ordinals their own suffix", async () => {
  const project = createProject();
  await project.extract({ Items: { zero: "None", ...ITEMS }, Place: { ordinal: true, one: "1st", other: "nth" } });
  expect(project.read("de/shop.json")).toEqual({
    Items_zero: "",
    Items_one: "",
    Items_other: "",
    Place_ordinal_other: "",
  });
  expect(project.read("en/shop.json")).toMatchObject({ Place_ordinal_one: "1st", Place_ordinal_two: "nth" });
});

test("the bytes do not depend on the order in which messages came", async () => {
  const [first, second] = [createProject(), createProject()];
  await first.extract({ B: "b", "C.X": "x", A: ITEMS });
  await second.extract({ "C.X": "x" });
  await second.extract({ A: ITEMS, "C.X": "x", B: "b" });
  expect(second.snapshot()).toEqual(first.snapshot());
});

test("another order or indentation, a left-out or null slot and a further form are no change", async () => {
  const code = { A: "a", B: "b", C: "c", Items: ITEMS };
  const project = await translatedProject(code, { Items_zero: "Nichts", C: null, A: "ä" });
  project.write(
    "en/shop.json",
    JSON.stringify(Object.fromEntries(Object.entries(project.read("en/shop.json")).reverse())),
  );
  project.write("shop.keys.json", JSON.stringify(project.read("shop.keys.json")));
  const before = project.snapshot();
  expect(await project.extract(code)).toMatchObject({ changedFiles: [], diagnostics: [] });
  expect(project.snapshot()).toEqual(before);
  await project.extract({ ...code, D: "d" });
  expect(project.read("de/shop.json")).toMatchObject({ Items_zero: "Nichts", A: "ä", B: "", D: "" });
});

test("check names the files that are due and creates nothing", async () => {
  const project = createProject();
  const { changedFiles } = await project.extract({ Save: "Save" }, { check: true });
  expect(changedFiles).toEqual(["locales/de/shop.json", "locales/en/shop.json", "locales/shop.keys.json"]);
  expect(project.snapshot()).toEqual({});
});

test("flat keys and arrays are read as translations", async () => {
  const code = { "Cart.Title": "Cart", "Days.0": "Mon", "Days.1": "Tue" };
  const project = await translatedProject(code, { "Cart.Title": "Korb", Days: ["Mo", "Di"] });
  expect((await project.extract(code)).changedFiles).toEqual([]);
  await project.extract({ ...code, "Days.2": "Wed" });
  expect(project.read("de/shop.json")).toEqual({ Cart: { Title: "Korb" }, Days: ["Mo", "Di", ""] });
});

test("of a flat and a nested value, the nested one is served and the other archived", async () => {
  const project = await translatedProject(
    { "A.X": "x", "A.Y": "y" },
    { "A.X": "flach", "A.Y": "nur", A: { X: "tief", Y: "" } },
  );
  await project.extract({ "A.X": "x", "A.Y": "y" });
  expect(project.read("de/shop.json")).toEqual({ A: { X: "tief", Y: "nur" } });
  expect(project.archived()).toMatchObject([{ translation: "flach", reason: "replaced" }]);
});

test("names of prototype members are ordinary names", async () => {
  const code = { constructor: "c", "toString.length": "l", 404: "n" };
  const project = createProject();
  await project.extract(code);
  expect(project.read("en/shop.json")).toEqual({ constructor: "c", toString: { length: "l" }, 404: "n" });
  expect((await project.extract(code)).changedFiles).toEqual([]);
});

describe("foreign entries", () => {
  test("stay as they are, in their order, also when the namespace goes", async () => {
    const foreign = '{"z":"Z","a.b":"flat","list":[1,{"x":null}],"none":{},"__proto__":{"x":"y"},"Cart":{"old":""}}';
    const project = createProject();
    project.write("de/shop.json", foreign);
    await project.extract({ "Cart.Title": "Cart", a: "A" });
    expect(project.read("de/shop.json").Cart).toEqual({ old: "", Title: "" });
    await project.extract({});
    expect(JSON.stringify(project.read("de/shop.json"))).toBe(foreign);
  });

  test.each([
    ["de", { Cart: "Korb" }, { "Cart.Title": "Cart" }],
    ["de", { Cart: { Title: "Korb" } }, { Cart: "Cart" }],
    ["de", { Year: 2024 }, { Year: "2024" }],
    ["de", { text: "Text" }, inline("Save")],
    ["en", { Save: "Store" }, { Save: "Save" }],
  ])("in the way are a conflict: %s %j", async (language, content, code) => {
    const project = createProject();
    project.write(`${language}/shop.json`, content);
    const before = project.snapshot();
    const { diagnostics, changedFiles } = await project.extract(code);
    expect(diagnostics).toMatchObject([
      { level: "error", code: "key-conflict", file: `locales/${language}/shop.json` },
    ]);
    expect(diagnostics[0]!.line).toBeGreaterThan(1);
    expect([changedFiles, project.snapshot()]).toEqual([[], before]);
  });

  test("are taken over by a message with their key and text", async () => {
    const project = createProject();
    project.write("en/shop.json", { Save: "Save" });
    project.write("de/shop.json", { Save: "Speichern" });
    expect(await project.extract({ Save: "Save" })).toMatchObject({
      diagnostics: [],
      changedFiles: ["locales/shop.keys.json"],
    });
  });

  const samples = new URL("../../../../shared/formats/i18next/", import.meta.url);
  test.skipIf(!fs.existsSync(samples)).each(["actual/ru.json", "actual/ar.json", "excalidraw/de-DE.json"])(
    "of a real app survive: %s",
    async (sample) => {
      const project = createProject();
      const text = fs.readFileSync(new URL(sample, samples), "utf8");
      project.write("de/shop.json", text);
      expect((await project.extract({ "Lngkit.Save": "Store it" })).diagnostics).toEqual([]);
      const { Lngkit, ...rest } = project.read("de/shop.json");
      expect([Lngkit, JSON.stringify(rest)]).toEqual([{ Save: "" }, JSON.stringify(JSON.parse(text))]);
    },
  );
});

describe("the source file", () => {
  test("has a hand edit archived, with a warning that stops a strict run", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    project.write("en/shop.json", { Save: "Keep" });
    expect((await project.extract({ Save: "Save" }, { strict: true })).changedFiles).toEqual([]);
    expect(project.read("en/shop.json")).toEqual({ Save: "Keep" });
    const { diagnostics } = await project.extract({ Save: "Save" });
    expect(diagnostics).toMatchObject([{ level: "warning", code: "edited-source-file", line: 2 }]);
    expect(project.archived()).toMatchObject([{ language: "en", translation: "Keep", reason: "replaced" }]);
    expect([project.read("en/shop.json"), project.read("de/shop.json")]).toEqual([
      { Save: "Save" },
      { Save: "Speichern" },
    ]);
  });

  test("is generated again in silence when an old version comes back", async () => {
    const project = await translatedProject({ Save: "Save", Gone: "Gone" }, {});
    await project.extract({ Save: "Save draft" });
    project.write("en/shop.json", { Save: "Save", Gone: "Gone" });
    expect((await project.extract({ Save: "Save draft" })).diagnostics).toEqual([]);
    expect([project.read("en/shop.json"), project.archived()]).toEqual([{ Save: "Save draft" }, []]);
  });
});

describe("folders", () => {
  test("give the languages, and keep their spelling", async () => {
    const project = createProject({ languages: undefined });
    project.write("pt_BR/shop.json", {});
    project.write("screenshots/shop.json", {});
    expect((await project.extract({ Save: "Save" })).languages).toEqual(["en", "pt-BR"]);
    expect(project.read("pt_BR/shop.json")).toEqual({ Save: "" });
    project.write("pt-BR/shop.json", {});
    await expect(project.extract({ Save: "Save" })).rejects.toThrow("both for pt-BR");
  });

  test("a namespace that is given its own takes its translations there", async () => {
    const code = { Save: "Save", ...inline("Open") };
    const german = { Save: "Speichern", text: { [keyOf("Open").slice(5)]: "Öffnen" } };
    const project = await translatedProject(code, german);
    project.config.namespaces.set("shop", { locales: "packages/shop/locales" });
    await project.extract(code);
    expect(project.read("../packages/shop/locales/de/shop.json")).toEqual(german);
    expect(fs.existsSync(project.at("de/shop.json"))).toBe(false);
    expect((await project.extract(code)).changedFiles).toEqual([]);
  });

  test("a namespace cannot lead outside, or differ from a stored one in case alone", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    await expect(project.extract({ "../x:Save": "Save" })).rejects.toThrow("cannot be the name");
    await expect(project.extract({ "Shop:Save": "Save" })).rejects.toThrow("would share files");
  });
});

test.each([
  ["shop.keys.json", { version: 2 }, "Update lngkit"],
  ["shop.archive.json", { version: 2 }, "Update lngkit"],
  ["shop.keys.json", { version: 1, sourceLanguage: "en", messages: { Save: 1 } }, "messages.Save"],
  ["shop.archive.json", { version: 1, entries: [{ key: "Save" }] }, "entries.0"],
  ["de/shop.json", '{\n<<<<<<< HEAD\n"Save": "a"\n=======\n"Save": "b"\n>>>>>>> b\n}', "de/shop.json:2"],
  ["de/shop.json", '{\n"Save": "Spei', "de/shop.json:2"],
  ["shop.archive.json", '{\n"version": 1,\n"entries": [\n', "shop.archive.json:"],
  ["de/shop.json", "\n", "The file is empty"],
  ["de/shop.json", ["Speichern"], "one object"],
])("%s is refused, and nothing written: %j", async (file, content, cause) => {
  const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
  project.write(file, content);
  const before = project.snapshot();
  await expect(project.extract({ Save: "Save draft" })).rejects.toThrow(cause);
  expect(project.snapshot()).toEqual(before);
});

test("French gets the form many, which English lacks, and keeps it through an edit and an accept", async () => {
  const project = createProject({ languages: ["en", "fr"] });
  const french = { Items_one: "{{count}} objet", Items_many: "{{count}} d’objets", Items_other: "{{count}} objets" };
  await project.extract({ Items: ITEMS });
  expect(Object.keys(project.read("fr/shop.json"))).toEqual(Object.keys(french));
  project.write("fr/shop.json", french);
  expect((await project.extract({ Items: ITEMS })).changedFiles).toEqual([]);
  await project.extract({ Items: { ...ITEMS, other: "{{count}} things" } });
  await project.accept();
  expect(project.read("fr/shop.json")).toEqual(french);
});
