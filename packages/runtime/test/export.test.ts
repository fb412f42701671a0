import fs from "node:fs";
import path from "node:path";
import { inlineKey } from "@lngkit/core";
import { expect, test } from "vitest";
import { catalog, Lng, manager, message } from "../src/index.ts";
import { fileProvider } from "../src/node/index.ts";
import { runMain } from "./bundle.ts";
import { folderWith } from "./session.ts";

const nameOf = (source) => inlineKey(source).slice("text.".length);

test("an export holds every message, reached or not, in the forms of the current language", async () => {
  const never = nameOf({ one: "a file", other: "files" });
  const root = folderWith({
    "en/shop.json": {
      Save: "Stale",
      Step_one: "First step",
      text: { [`${never}_one`]: "a file", [`${never}_other`]: "files" },
    },
    "en/lazy.json": { Title: "Lazy", Body: "Body" },
    "pl/lazy.json": { Title: "Leniwy", Body: "" },
    "pl/shop.json": { Cart: { Items_few: "rzeczy", Items_other: "szt." } },
  });
  catalog("shop", { Save: "Save", constructor: { A: "a" }, Cart: { Items: message({ one: "item", other: "items" }) } });
  await manager.start({ languages: ["en", "pl"], language: "pl", provider: fileProvider(root) });
  Lng.text("Not extracted yet");

  expect(await manager.export()).toEqual({
    translation: { text: { [nameOf({ text: "Not extracted yet" })]: "Not extracted yet" } },
    lazy: { Title: "Leniwy", Body: "Body" },
    shop: {
      Save: "Save",
      Step_one: "First step",
      constructor: { A: "a" },
      Cart: { Items_one: "szt.", Items_few: "rzeczy", Items_many: "szt.", Items_other: "szt." },
      text: {
        [`${never}_one`]: "a file",
        [`${never}_few`]: "files",
        [`${never}_many`]: "files",
        [`${never}_other`]: "files",
      },
    },
  });
});

function app(ending, files = {}) {
  return folderWith({
    "locales/en/shop.json": { Never: "Never" },
    "locales/de/shop.json": { A: "de A", B: "de B" },
    "main.ts": `
      import { catalog, manager } from "lngkit";
      import { exportOnExit, fileProvider } from "lngkit/node";
      catalog("shop", { A: "A", B: "B", C: "C" });
      const files = fileProvider("locales");
      const slow = { load: (...what) => new Promise((done) => setTimeout(() => done(files.load(...what)), 5)) };
      const start = (provider) => manager.start({ languages: ["en", "de"], provider });
      ${ending}`,
    ...files,
  });
}
const exported = (root) => fs.readFileSync(path.join(root, "out/de/shop.json"), "utf8");
const german = { LC_ALL: "de_DE.UTF-8" };

test.each([
  ["runs out", 'exportOnExit("out"); await start(files);', 0],
  ["exits at once", 'await start(files); exportOnExit("out"); process.exit(3);', 3],
  ["crashes", 'await start(files); exportOnExit("out"); throw new Error("crash");', 1],
  ["has a slow provider", 'exportOnExit("out"); await start(slow);', 0],
])("a process that %s exports in the system's language", async (_, ending, status) => {
  const root = app(ending);
  expect((await runMain(root, german)).status).toBe(status);
  expect(JSON.parse(exported(root))).toEqual({ Never: "Never", A: "de A", B: "de B", C: "C" });
});

test("translations in the folder stay, and source texts there give way", async () => {
  const present = { A: "mine", B: "B", C: "mine too", Gone: { Old: "alt" } };
  const root = app('exportOnExit("out"); await start(files);', { "out/de/shop.json": present });
  await runMain(root, german);
  expect(JSON.parse(exported(root))).toEqual({ ...present, B: "de B", Never: "Never" });
});

test("a broken file in the folder is reported and left alone", async () => {
  const root = app('exportOnExit("out"); await start(files);', { "out/de/shop.json": '{"A": "mine"' });
  const { status, stderr } = await runMain(root, german);
  expect([status, exported(root)]).toEqual([1, '{"A": "mine"']);
  expect(stderr).toMatch(/^Could not export shop: .*shop\.json:1: [^\n]*\n$/);
});
