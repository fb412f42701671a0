import { describe, expect, test } from "vitest";
import { createProject, inline, keyOf, translatedProject } from "./project.ts";

async function edited(before, german, after) {
  const project = await translatedProject({ Save: before }, german);
  return { project, update: await project.extract({ Save: after }) };
}

test("a suggestion is listed, applied and then served without doubt, and the old text still gets it back", async () => {
  const { project, update } = await edited("Save", { Save: "Speichern" }, "Save!");
  expect(update.suggestions).toMatchObject([{ source: { text: "Save!" }, translation: { text: "Speichern" } }]);
  expect((await project.accept()).accepted).toMatchObject([{ key: "Save", language: "de", action: "applied" }]);
  expect(project.read("de/shop.json")).toEqual({ Save: "Speichern" });
  expect(await project.extract({ Save: "Save!" })).toMatchObject({
    changedFiles: [],
    diagnostics: [],
    suggestions: [],
  });
  expect(await project.accept(["Save"])).toEqual({ accepted: [], changedFiles: [], diagnostics: [] });
  await project.extract({ Save: "Save" });
  expect(project.read("de/shop.json")).toEqual({ Save: "Speichern" });
});

test("a new translation is confirmed rather than replaced, and outlasts the old one coming back", async () => {
  const { project } = await edited("Save", { Save: "Speichern" }, "Send");
  project.write("de/shop.json", { Save: "Senden" });
  expect(await project.accept(["Save"])).toMatchObject({ accepted: [{ action: "confirmed" }], diagnostics: [] });
  project.write("de/shop.json", { Save: "Speichern" });
  expect((await project.accept()).accepted).toEqual([]);
  expect(project.read("de/shop.json")).toEqual({ Save: "Senden" });
});

test("a translation beyond doubt is replaced only if its key is named, and goes to the archive", async () => {
  const { project } = await edited("Save", { Save: "Speichern" }, "Save!");
  await project.extract({ Keep: "Save!" });
  project.write("de/shop.json", { Keep: "Sichern" });
  expect((await project.accept()).changedFiles).toEqual([]);
  await project.accept(["Keep"]);
  expect(project.read("de/shop.json")).toEqual({ Keep: "Speichern" });
  expect(project.archived()).toContainEqual(expect.objectContaining({ translation: "Sichern", reason: "replaced" }));
});

describe.each([[["a", "b", "c"]], [["c", "b", "a"]], [["b", "a", "c", "a"]]])("after the texts %j", (letters) => {
  test.each(["catalog", "inline", "renamed"])("the latest one's translation wins: %s", async (kind) => {
    const textOf = (letter) => `Save the draft ${letter}`;
    const codeOf = (letter) => (kind === "inline" ? inline(textOf(letter)) : { Save: textOf(letter) });
    const project = createProject();
    for (const letter of letters) {
      await project.extract(codeOf(letter));
      project.write("de/shop.json", { [kind === "inline" ? keyOf(textOf(letter)) : "Save"]: `für ${letter}` });
    }
    await project.extract(codeOf("z"));
    if (kind === "renamed") await project.extract({ Keep: textOf("z") });
    expect((await project.accept()).accepted).toMatchObject([{ translation: { text: `für ${letters.at(-1)}` } }]);
  });
});

test.each([
  ["Hi", { Save: "Hallo" }, "Hi {{name}}", "lacks {{name}}"],
  ["Hi {{name}}", { Save: "Hallo {{name}}" }, "Hi {{user}}", "has {{name}}"],
  ["{{sum, currency(EUR)}}", { Save: "{{sum, currency(EUR)}}" }, "{{sum, currency(USD)}}", "formats in another way"],
  [{ text: "<b>Hi</b>", rich: true }, { Save: "<b>Hallo</b>" }, { text: "<i>Hi</i>", rich: true }, "has <b>"],
  [{ text: "<b>Hi</b>", rich: true }, { Save: "<b>Hallo</b>" }, "Hi", "has <b>"],
  ["Files", { Save: "Dateien" }, { other: "Files" }, "plural forms"],
  [{ other: "{{count}}" }, { Save_other: "{{count}}" }, { other: "{{count}}", ordinal: true }, "plural forms"],
])("what was made for %j, %j, is reported and not applied to %j", async (before, german, after, cause) => {
  const { project, update } = await edited(before, german, after);
  expect(update.suggestions).toEqual([]);
  expect(await project.accept()).toMatchObject({
    changedFiles: [],
    diagnostics: [{ code: "unfit-translation", line: 2, message: expect.stringContaining(cause) }],
  });
});

test.each([
  [{ other: "{{count}} files" }, { Save_one: "Eine Datei" }, { other: "{{count}} files!" }],
  ["On {{day}}", { Save: "Am {{day, datetime}}" }, "Due {{day}}"],
  ["a <b> c", { Save: "a b c" }, "a <b> d"],
])("what was made for %j, %j, fits %j", async (before, german, after) => {
  const { project } = await edited(before, german, after);
  await project.accept();
  expect(project.read("de/shop.json")).toMatchObject(german);
});

test("a doubtful translation that does not fit is not confirmed", async () => {
  const { project } = await edited("Hi", {}, "Hi {{name}}");
  project.write("de/shop.json", { Save: "Hallo" });
  const { diagnostics } = await project.accept();
  expect(diagnostics.map(({ code }) => code).sort()).toEqual(["unconfirmed-translation", "unfit-translation"]);
});

describe("a selection", () => {
  async function waiting() {
    const project = createProject({ languages: ["en", "de", "pt-BR"] });
    await project.extract({ "Cart.Empty": "a", Save: "b", "admin:Save": "c" });
    for (const language of ["de", "pt-BR"]) {
      project.write(`${language}/shop.json`, { "Cart.Empty": "1", Save: "2" });
      project.write(`${language}/admin.json`, { Save: "3" });
    }
    await project.extract({ "Cart.Empty": "a!", Save: "b!", "admin:Save": "c!" });
    return project;
  }

  test("leaves the other keys and languages waiting", async () => {
    const project = await waiting();
    const { changedFiles } = await project.accept(["Cart.Empty", "admin:Save"], "pt_br");
    expect(project.read("pt-BR/shop.json")).toEqual({ Cart: { Empty: "1" }, Save: "" });
    expect(project.read("pt-BR/admin.json")).toEqual({ Save: "3" });
    expect(changedFiles.join()).not.toContain("/de/");
  });

  test.each([
    ["Cart.Emtpy", "de", 'Did you mean "Cart.Empty"?'],
    ["Empty", "de", 'Did you mean "Cart.Empty"?'],
    ["admin:Cart.Empty", "de", 'Did you mean "shop:Cart.Empty"?'],
    ["Save", "de", "admin:Save, shop:Save"],
    ["__proto__", "de", "run lng extract"],
    ["shop:Save", "pt", 'Did you mean "pt-BR"?'],
    ["shop:Save", "en", "source language"],
  ])("of %s in %s is refused as a whole", async (key, language, hint) => {
    const project = await waiting();
    const before = project.snapshot();
    await expect(project.accept(["Cart.Empty", key], language)).rejects.toThrow(hint);
    expect(project.snapshot()).toEqual(before);
  });
});

test("it asks for an extract where the key files are absent, or older than the config", async () => {
  await expect(createProject().accept()).rejects.toThrow("Run lng extract");
  const { project } = await edited("Save", { Save: "Speichern" }, "Save!");
  project.config.sourceLanguage = "de";
  await expect(project.accept()).rejects.toThrow("Run lng extract");
});

test("an accepted translation stays when its message returns under its own key and another at once", async () => {
  const { project } = await edited("Save", { Save: "Speichern" }, "Save!");
  await project.accept();
  await project.extract({ Quit: "Quit" });
  project.write("de/shop.json", { Save: "Speichern" });
  const code = { Keep: "Save!", Save: "Save!" };
  await project.extract(code);
  await project.extract(code);
  expect(project.read("de/shop.json")).toEqual({ Keep: "Speichern", Save: "Speichern" });
});
