import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { inline, keyOf, translatedProject } from "./project.ts";

const DE = "de/shop.json";
const ITEMS = { one: "{{count}} item", other: "{{count}} items" };
const UNCONFIRMED = [{ level: "warning", code: "unconfirmed-translation", file: "locales/de/shop.json" }];

const inlineFile = (text: string, translation: string) => ({ text: { [keyOf(text).slice(5)]: translation } });

describe("a removed message", () => {
  test("goes to the archive and returns with its text, leaving no trace", async () => {
    const project = await translatedProject({ A: "a", Items: ITEMS }, { A: "ä", Items_one: "1", Items_other: "n" });
    const before = project.snapshot();
    expect((await project.extract({ A: "a" })).counts).toMatchObject({ removed: 1, archived: 1 });
    expect(project.archived()).toEqual([
      { key: "Items", language: "de", source: ITEMS, translation: { one: "1", other: "n" }, reason: "removed" },
    ]);
    expect((await project.extract({ A: "a", Items: ITEMS })).counts).toMatchObject({ added: 1, restored: 1 });
    expect(project.snapshot()).toEqual(before);
  });

  test("counts as edited when its key comes back with another text", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    await project.extract({});
    await project.extract({ Save: "Rescue" });
    expect([project.read(DE), project.archived()]).toMatchObject([{ Save: "" }, [{ reason: "edited" }]]);
  });

  test("has a late translation archived, and the latest one returns", async () => {
    const project = await translatedProject({ A: "a", Save: "Save" }, { Save: "Sichern" });
    await project.extract({ A: "a" });
    project.write(DE, { A: "", Save: "Speichern" });
    await project.extract({ A: "a" });
    expect(project.read(DE)).toEqual({ A: "" });
    await project.extract({ Save: "Save" });
    expect(project.read(DE)).toEqual({ Save: "Speichern" });
    expect(project.archived()).toMatchObject([{ translation: "Sichern", reason: "replaced" }]);
  });

  test("leaves only the archive of a namespace that vanishes, and returns in another", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    await project.extract({});
    expect(Object.keys(project.snapshot()).filter((file) => file.endsWith(".json"))).toEqual([
      "locales/shop.archive.json",
    ]);
    await project.extract({ "admin:Store": "Save" });
    expect(project.read("de/admin.json")).toEqual({ Store: "Speichern" });
  });
});

describe("an edited text", () => {
  test("has its translation withheld, and again when it comes back", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    expect((await project.extract({ Save: "Save draft" })).counts).toMatchObject({ edited: 1, archived: 1 });
    expect(project.read(DE)).toEqual({ Save: "" });
    expect(project.archived()).toMatchObject([
      { source: { text: "Save" }, translation: "Speichern", reason: "edited" },
    ]);
    const before = project.snapshot();
    project.write(DE, { Save: "Speichern" });
    await project.extract({ Save: "Save draft" });
    expect(project.snapshot()).toEqual(before);
  });

  test("is not a changed note", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    const { changedFiles } = await project.extract({ Save: { text: "Save", note: "A button" } });
    expect(changedFiles).toEqual(["locales/shop.keys.json"]);
  });

  test("puts any other translation in doubt, in a language that had none or did not exist", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "" }, { languages: undefined });
    await project.extract({ Save: "Save draft" });
    project.write(DE, { Save: "Speichern" });
    project.write("fr/shop.json", { Save: "Enregistrer" });
    expect(await project.extract({ Save: "Save draft" })).toMatchObject({
      diagnostics: [{ ...UNCONFIRMED[0], line: 2 }, { file: "locales/fr/shop.json" }],
      changedFiles: [],
    });
  });

  test("from A to B to A gets its translation back, and keeps it against B's", async () => {
    const project = await translatedProject({ K: "A" }, { K: "für A" });
    await project.extract({ K: "B" });
    project.write(DE, { K: "für B" });
    expect((await project.extract({ K: "A" })).diagnostics).toEqual([]);
    expect(project.read(DE)).toEqual({ K: "für A" });
    project.write(DE, { K: "für B" });
    expect((await project.extract({ K: "A" })).diagnostics).toEqual([]);
    expect(project.read(DE)).toEqual({ K: "für A" });
    expect((await project.extract({ K: "B" })).diagnostics).toMatchObject(UNCONFIRMED);
  });

  test.each(["für A", "für B"])("from A to B to C withholds %s", async (late) => {
    const project = await translatedProject({ K: "A" }, { K: "für A" });
    await project.extract({ K: "B" });
    project.write(DE, { K: "für B" });
    await project.extract({ K: "C" });
    project.write(DE, { K: late });
    await project.extract({ K: "C" });
    expect([project.read(DE), project.archived().length]).toEqual([{ K: "" }, 2]);
  });

  test("that became a plural has a late translation of the old shape archived", async () => {
    const project = await translatedProject({ Items: "Items" }, {});
    await project.extract({ Items: ITEMS });
    project.write(DE, { Items: "Dinge" });
    await project.extract({ Items: ITEMS });
    expect(project.read(DE)).toEqual({ Items_one: "", Items_other: "" });
    expect(project.archived()).toMatchObject([{ source: { text: "Items" }, translation: "Dinge", reason: "edited" }]);
  });

  test("inline is offered for its successor, through further edits, and returns", async () => {
    const [first, second, third] = ["Discard your changes?", "Discard all your changes?", "Discard all changes?"];
    const project = await translatedProject(inline(first), inlineFile(first, "Verwerfen?"));
    expect((await project.extract(inline(second, "Pay now"))).counts).toMatchObject({
      edited: 1,
      added: 1,
      removed: 0,
    });
    project.write(DE, inlineFile(first, "Verwerfen?"));
    await project.extract(inline(third));
    expect(project.read(DE)).toEqual(inlineFile(third, ""));
    expect(project.archived()).toMatchObject([{ key: keyOf(third), source: { text: first }, reason: "edited" }]);
    await project.extract(inline(first));
    expect([project.read(DE), project.archived()]).toEqual([inlineFile(first, "Verwerfen?"), []]);
  });

  test("inline is not confused with an unrelated one", async () => {
    const project = await translatedProject(inline("Sign out"), inlineFile("Sign out", "Abmelden"));
    await project.extract(inline("Pay now"));
    expect(project.archived()).toMatchObject([{ key: keyOf("Sign out"), reason: "removed" }]);
  });
});

describe("a translation follows", () => {
  test("a rename, a move between namespaces, and one between catalog and inline", async () => {
    const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
    const steps = [
      [{ "Save.Label": "Save" }, DE, { Save: { Label: "Speichern" } }],
      [{ "admin:Store": "Save" }, "de/admin.json", { Store: "Speichern" }],
      [inline("Save"), DE, inlineFile("Save", "Speichern")],
      [{ Save: "Save" }, DE, { Save: "Speichern" }],
    ] as const;
    for (const [code, file, content] of steps) {
      const counts = { added: 0, edited: 0, moved: 1, removed: 0, archived: 0, restored: 0 };
      expect(await project.extract(code)).toMatchObject({ counts, diagnostics: [] });
      expect([project.read(file), project.archived()]).toEqual([content, []]);
    }
  });

  test("when it arrives under the old key after the rename", async () => {
    const project = await translatedProject({ Old: "Save" }, {});
    await project.extract({ New: "Save" });
    project.write(DE, { Old: "Speichern" });
    expect((await project.extract({ New: "Save" })).diagnostics).toEqual([]);
    expect(project.read(DE)).toEqual({ New: "Speichern" });
  });

  test("to the nearest of several equal texts", async () => {
    const project = await translatedProject(
      { "A.Verb": "Open", "A.State": "Open" },
      { A: { Verb: "Öffnen", State: "Offen" } },
    );
    await project.extract({ "B.State": "Open", "C.Verb": "Open" });
    expect(project.read(DE)).toEqual({ B: { State: "Offen" }, C: { Verb: "Öffnen" } });
  });

  test("into the archive where the new key has its own", async () => {
    const project = await translatedProject({ A: "Open", B: "Open" }, { A: "Öffnen", B: "Offen" });
    await project.extract({ B: "Open" });
    expect([project.read(DE), project.archived()]).toMatchObject([{ B: "Offen" }, [{ translation: "Öffnen" }]]);
  });

  test("when two keys swap texts, even if the old file comes back", async () => {
    const project = await translatedProject({ A: "Yes", B: "No" }, { A: "Ja", B: "Nein" });
    for (let run = 0; run < 2; run++) {
      expect((await project.extract({ A: "No", B: "Yes" })).diagnostics).toEqual([]);
      expect(project.read(DE)).toEqual({ A: "Nein", B: "Ja" });
      project.write(DE, { A: "Ja", B: "Nein" });
    }
  });

  test("with its doubt, and with its suggestions", async () => {
    const project = await translatedProject({ Old: "A" }, { Old: "für A" });
    await project.extract({ Old: "B" });
    project.write(DE, { Old: "für wen?" });
    await project.extract({ New: "B" });
    expect((await project.extract({ New: "B" })).diagnostics).toMatchObject(UNCONFIRMED);
    expect(project.archived()).toContainEqual(expect.objectContaining({ key: "New", reason: "suggested" }));
  });
});

test("a language that the config drops is left alone, and catches up when it is back", async () => {
  const project = await translatedProject({ Old: "Save", K: "A" }, { Old: "Speichern", K: "für A" });
  const before = project.text(DE);
  project.config.languages = ["en"];
  await project.extract({ New: "Save", K: "B" });
  expect(project.text(DE)).toBe(before);
  project.config.languages = ["en", "de"];
  expect((await project.extract({ New: "Save", K: "B" })).diagnostics).toMatchObject(UNCONFIRMED);
  expect(project.read(DE).New).toBe("Speichern");
});

test("a changed source language keeps both languages' texts, and can be changed back", async () => {
  const project = await translatedProject({ Save: "Save", Ok: "OK" }, { Save: "Sichern", Ok: "Gut" });
  project.config.sourceLanguage = "de";
  expect((await project.extract({ Save: "Speichern", Ok: "OK" })).diagnostics).toEqual([]);
  expect(project.read(DE)).toEqual({ Save: "Speichern", Ok: "OK" });
  expect(project.read("en/shop.json")).toEqual({ Save: "", Ok: "" });
  expect(project.archived()).toContainEqual(expect.objectContaining({ language: "en", translation: "Save" }));
  project.config.sourceLanguage = "en";
  await project.extract({ Save: "Save", Ok: "OK" });
  expect(project.read(DE)).toEqual({ Save: "Sichern", Ok: "Gut" });
});

test("a deleted key file is written again, unless it would hide an edit", async () => {
  const project = await translatedProject({ Save: "Save" }, { Save: "Speichern" });
  const before = project.snapshot();
  fs.rmSync(project.at("shop.keys.json"));
  expect((await project.extract({ Save: "Delete" })).diagnostics).toMatchObject([{ code: "key-conflict" }]);
  await project.extract({ Save: "Save" });
  expect(project.snapshot()).toEqual(before);
});
