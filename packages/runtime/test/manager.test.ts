import { createInstance } from "i18next";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { catalog, manager } from "../src/index.ts";
import { state } from "../src/state.ts";
import { startWith } from "./session.ts";

const Shop = catalog("shop", { Save: "Save", Back: "Back" });
const saying = (Save) => ({ shop: { Save } });
const files = { en: saying("Stale"), de: saying("Speichern"), pl: saying("Zapisz"), ar: saying("حفظ") };

afterEach(() => vi.unstubAllGlobals());

function listen() {
  const heard = [];
  onTestFinished(manager.subscribe((language) => heard.push(language)));
  return heard;
}

function gate() {
  let open;
  return { opened: new Promise((resolve) => (open = resolve)), open };
}

test("a switch changes text, direction and the stored choice, and tells subscribers", async () => {
  const store = { get: () => null, set: vi.fn() };
  await startWith(files, { store });
  expect([Shop.Save, manager.direction, manager.languages]).toEqual(["Save", "ltr", ["en", "de", "pl", "ar"]]);
  const heard = listen();
  const gone = vi.fn();
  manager.subscribe(gone)();
  await manager.setLanguage("AR_eg");
  expect([Shop.Save, Shop.Back, manager.direction, heard]).toEqual(["حفظ", "Back", "rtl", ["ar"]]);
  expect(store.set.mock.calls).toEqual([["ar"]]);
  expect(gone).not.toHaveBeenCalled();
});

test.each([
  ["pl", "de", ["ar"], "pl"],
  [undefined, "de", ["ar"], "de"],
  [undefined, "../junk", ["fr", "ar-EG"], "ar"],
  [undefined, null, ["fr"], "en"],
])("explicit %s, stored %s and system %j start in %s", async (language, stored, languages, expected) => {
  vi.stubGlobal("navigator", { languages });
  await startWith(files, { language, store: { get: () => stored, set() {} } });
  expect(manager.language).toBe(expected);
});

test.each([
  ["zh-TW", ["zh-Hans", "zh-Hant"], "zh-Hant"],
  ["zh-CN", ["zh-Hant", "zh", "zh-Hans"], "zh-Hans"],
  ["zh-HK", ["zh", "zh-TW"], "zh-TW"],
  ["pt", ["pt_br"], "pt-BR"],
  ["de-CH-1996", ["de", "de-CH"], "de-CH"],
  ["qaa-DE", ["qab", "qaa"], "qaa"],
])("%s among %j is %s", async (language, languages, expected) => {
  await manager.start({ languages, language });
  expect(manager.language).toBe(expected);
});

test("an empty translation falls back along the chain, but never into another script", async () => {
  await startWith({ "de-AT": saying(""), de: saying("Speichern"), "zh-TW": {}, zh: saying("保存") });
  expect(Shop.Save).toBe("Speichern");
  await manager.setLanguage("zh-TW");
  expect(Shop.Save).toBe("Save");
});

test("a bad tag, or a language that is not on offer, is rejected by name", async () => {
  await expect(manager.start({ languages: ["en", "not a tag"] })).rejects.toThrow('"not a tag"');
  await startWith({ "zh-Hans": {} });
  await expect(manager.setLanguage("zh-TW")).rejects.toThrow('"zh-TW" is not one of zh-Hans, en');
  await expect(manager.view(Shop, "../de")).rejects.toThrow('"../de"');
});

test("the last switch wins over a slower one", async () => {
  const { opened, open } = gate();
  const load = async (language, name) => (language === "de" && (await opened), files[language][name]);
  await startWith(files, { provider: { load } });
  const heard = listen();
  const slow = manager.setLanguage("de");
  await manager.setLanguage("pl");
  open();
  await slow;
  expect([manager.language, Shop.Save, heard]).toEqual(["pl", "Zapisz", ["pl"]]);
});

test("a failed load rejects, keeps the language and can be tried again", async () => {
  let down = true;
  const load = async (language, name) => (down ? Promise.reject(new Error("down")) : files[language][name]);
  await startWith(files, { provider: { load } });
  await expect(manager.setLanguage("de")).rejects.toThrow("down");
  expect(manager.language).toBe("en");
  down = false;
  await manager.setLanguage("de");
  expect(Shop.Save).toBe("Speichern");
});

test("a reload brings new translations, drops withdrawn ones, and keeps the last good ones on failure", async () => {
  let shop = { Save: "Speichern", Back: "Zurück" };
  await startWith(files, { language: "de", provider: { load: async () => shop ?? Promise.reject(new Error("down")) } });
  const heard = listen();
  expect(Shop.Back).toBe("Zurück");
  shop = { Save: "Sichern" };
  await manager.reload();
  expect([Shop.Save, Shop.Back, heard]).toEqual(["Sichern", "Back", ["de"]]);
  shop = undefined;
  await expect(manager.reload()).rejects.toThrow("down");
  expect(Shop.Save).toBe("Sichern");
});

test("a slow reload does not undo a later one", async () => {
  let answer = { Save: "Alt" };
  await startWith(files, { language: "de", provider: { load: () => answer } });
  const { opened, open } = gate();
  answer = opened;
  const slow = manager.reload();
  answer = { Save: "Neu" };
  await manager.reload();
  open({ Save: "Alt" });
  await slow;
  expect(Shop.Save).toBe("Neu");
});

test("a catalog declared during or after start is loaded, in the languages of views too", async () => {
  const late = (text) => ({ during: { A: text }, late: { A: text } });
  const starting = startWith({ de: late("de"), pl: late("pl") });
  const During = catalog("during", { A: "en" });
  await starting;
  expect(During.A).toBe("de");
  await manager.view(Shop, "pl");
  const heard = listen();
  const Late = catalog("late", { A: "en" });
  await manager.ready();
  expect([Late.A, (await manager.view(Late, "pl")).A, heard]).toEqual(["de", "pl", ["de"]]);
});

test("errors with no caller go to onError, and stop nothing", async () => {
  const onError = vi.fn();
  const fail = (what) => () => {
    throw what;
  };
  const provider = { load: (_, name) => (name === "broken" ? fail("load")() : undefined) };
  await startWith(files, { onError, provider, store: { get: fail("get"), set: fail("set") }, language: undefined });
  const stop = manager.subscribe(fail("listener"));
  const heard = listen();
  await manager.setLanguage("de");
  stop();
  catalog("broken");
  await manager.ready();
  expect(onError.mock.calls.flat()).toEqual(["get", "set", "listener", "load"]);
  expect(heard[0]).toBe("de");
});

test("onMissing hears once of each untranslated message, and not where the code serves", async () => {
  const onMissing = vi.fn();
  await startWith({ de: files.de, "en-GB": {} }, { onMissing });
  expect([Shop.Save, Shop.Back, Shop.Back]).toEqual(["Speichern", "Back", "Back"]);
  await manager.setLanguage("en-GB");
  expect(Shop.Back).toBe("Back");
  expect(onMissing.mock.calls).toMatchObject([[{ language: "de", namespace: "shop", key: "Back" }]]);
});

test("a view keeps its language, and a request's language steers the catalog alone", async () => {
  await startWith(files);
  const polish = await manager.view(Shop, "pl");
  await manager.setLanguage("de");
  expect([polish.Save, Shop.Save]).toEqual(["Zapisz", "Speichern"]);
  expect(await manager.view(Shop, "pl-PL")).toBe(polish);
  state.requestLanguage = () => "en";
  onTestFinished(() => delete state.requestLanguage);
  expect([polish.Save, Shop.Save, manager.language]).toEqual(["Zapisz", "Save", "en"]);
});

test("a library brings its translations and source language, and the app overrides them", async () => {
  const own = { en: { A: "en A", B: "en B", C: "en C" }, pl: { A: "pl A", B: "pl B" } };
  const tree = { A: "de A", B: "de B", C: "de C", D: "de D" };
  const Library = catalog("library", tree, { sourceLanguage: "de", provider: { load: (language) => own[language] } });
  await startWith({ "pl-PL": { library: { A: "app A", B: "" } }, de: {} });
  expect({ ...Library }).toEqual({ A: "app A", B: "pl B", C: "en C", D: "de D" });
  await manager.setLanguage("de");
  expect({ ...Library }).toEqual(tree);
});

const backends = {
  callback: (answer) => ({ read: (l, n, done) => answer(l, n).then((found) => done(null, found), done) }),
  promise: (answer) => ({ read: (l, n) => answer(l, n) }),
};

test.each(Object.keys(backends))("an i18next back end with a %s is a provider", async (style) => {
  const provider = backends[style](async (language, name) => {
    if (language === "pl") throw new Error("down");
    return files[language][name] ?? Promise.reject(new Error("ENOENT: no such file"));
  });
  await startWith(files, { provider, language: "de" });
  expect(Shop.Save).toBe("Speichern");
  await expect(manager.setLanguage("pl")).rejects.toThrow("down");
});

test("an app's instance lends its back end and formatters, follows switches and keeps its resources", async () => {
  const i18next = createInstance().use({ type: "backend", init() {}, read: async (l, n) => files[l]?.[n] ?? {} });
  await i18next.init({ lng: "en", partialBundledLanguages: true, resources: { de: { shop: { own: "Eigen" } } } });
  i18next.services.formatter.add("loud", (value) => value.toUpperCase());
  await manager.start({ languages: ["en", "de"], language: "de", i18next });
  expect([Shop.Save, Shop.text("{{a, loud}}", { a: "x" }), i18next.t("shop:own")]).toEqual(["Speichern", "X", "Eigen"]);
  i18next.addResource("de", "shop", "Save", "Sichern");
  expect(Shop.Save).toBe("Sichern");
});

test("two copies of the package share one manager", async () => {
  vi.resetModules();
  const copy = await import("../src/index.ts");
  expect(copy.catalog).not.toBe(catalog);
  expect(copy.manager).toBe(manager);
  const Other = copy.catalog("shop", { Save: "Save" });
  await startWith(files, { language: "pl" });
  expect([Other.Save, (await manager.view(Other, "de")).Save]).toEqual(["Zapisz", "Speichern"]);
});
