import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { catalog, manager } from "../src/index.ts";
import { fileProvider } from "../src/node/index.ts";
import { runMain } from "./bundle.ts";
import { folderWith } from "./session.ts";

const Shop = catalog("shop", { Save: "Save" });
const Help = catalog("help", { Ask: "Ask" });
const soon = (read) => expect.poll(read, { timeout: 30_000, interval: 10 });

async function watched(files = { "locales/de/shop.json": { Save: "Speichern" } }) {
  const root = folderWith(files);
  const at = (file) => path.join(root, file);
  const write = (file, content) => {
    fs.mkdirSync(path.dirname(at(file)), { recursive: true });
    fs.writeFileSync(at(file), typeof content === "string" ? content : JSON.stringify(content));
  };
  const errors = [];
  const provider = fileProvider(at("locales"), { watch: true });
  await manager.start({ languages: ["de", "pl"], language: "de", provider, onError: (e) => errors.push(e.message) });
  onTestFinished(() => manager.start({ languages: [] }));
  return { at, write, errors };
}

test("an edit shows and is announced, also after saves by renaming", async () => {
  const { at, write } = await watched();
  let heard;
  onTestFinished(manager.subscribe(() => (heard = Shop.Save)));
  for (const Save of ["Eins", "Zwei"]) {
    write("locales/de/draft", { Save });
    fs.renameSync(at("locales/de/draft"), at("locales/de/shop.json"));
    await soon(() => heard).toBe(Save);
  }
  write("locales/de/shop.json", { Save: "Drei" });
  await soon(() => heard).toBe("Drei");
});

test("a new language folder is read and then watched", async () => {
  const { write } = await watched();
  const polish = await manager.view(Shop, "pl");
  for (const Save of ["Zapisz", "Zachowaj"]) {
    write("locales/pl/shop.json", { Save });
    await soon(() => polish.Save).toBe(Save);
  }
});

test("a folder that is deleted and comes back is watched again", async () => {
  const { at, write, errors } = await watched();
  fs.rmSync(at("locales"), { recursive: true });
  await soon(() => errors[0]).toContain("does not exist");
  expect(Shop.Save).toBe("Speichern");
  for (const Save of ["Eins", "Zwei"]) {
    write("locales/de/shop.json", { Save });
    await soon(() => Shop.Save).toBe(Save);
  }
});

test("each broken file is reported and keeps its translations, until it is mended", async () => {
  const { at, write, errors } = await watched({
    "locales/de/shop.json": { Save: "Speichern" },
    "locales/de/help.json": { Ask: "Fragen" },
  });
  write("locales/de/shop.json", '{ "Save": ');
  write("locales/de/help.json", "");
  for (const file of ["shop", "help"]) await soon(() => errors.join()).toContain(at(`locales/de/${file}.json`));
  await manager.setLanguage("de");
  expect([Shop.Save, Help.Ask]).toEqual(["Speichern", "Fragen"]);
  write("locales/de/help.json", { Ask: "Frag" });
  await soon(() => [Shop.Save, Help.Ask]).toEqual(["Speichern", "Frag"]);
});

test("a language that failed to load keeps nothing outdated from that attempt", async () => {
  const { write } = await watched({ "locales/pl/shop.json": { Save: "Stare" }, "locales/pl/help.json": "{" });
  await expect(manager.setLanguage("pl")).rejects.toThrow("help.json");
  write("locales/pl/shop.json", { Save: "Nowe" });
  write("locales/pl/help.json", {});
  write("locales/de/shop.json", { Save: "Neu" });
  await soon(() => Shop.Save).toBe("Neu");
  expect((await manager.view(Shop, "pl")).Save).toBe("Nowe");
});

test("repeated starts leave only the last one's watchers open", async () => {
  const watch = fs.watch;
  const open = new Set();
  const spy = vi.spyOn(fs, "watch").mockImplementation((...given) => {
    const watcher = watch(...given).on("close", () => open.delete(watcher));
    return (open.add(watcher), watcher);
  });
  onTestFinished(() => spy.mockRestore());
  for (let round = 0; round < 20; round++) await watched();
  await soon(() => open.size).toBe(3);
  await manager.start({ languages: [] });
  await soon(() => open.size).toBe(0);
});

test("watching does not keep the process alive", async () => {
  const main = `
    import { catalog, manager } from "lngkit";
    import { fileProvider } from "lngkit/node";
    const Lng = catalog("shop", { Save: "Save" });
    setTimeout(() => process.exit(3), 30_000).unref();
    await manager.start({ languages: ["de"], language: "de", provider: fileProvider("locales", { watch: true }) });
    console.log(Lng.Save);`;
  const run = await runMain(folderWith({ "main.ts": main, "locales/de/shop.json": { Save: "Speichern" } }));
  expect(run).toMatchObject({ status: 0, stdout: "Speichern\n" });
});
