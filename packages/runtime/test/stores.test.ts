import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { browserStore, manager } from "../src/index.ts";
import { userStore } from "../src/node/index.ts";
import { folderWith } from "./session.ts";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

/** The language of a first start, and of the next one after the user has chosen German. */
async function chooseGerman(newStore) {
  vi.stubGlobal("navigator", { languages: ["en"] });
  const errors = [];
  const start = () => manager.start({ languages: ["de"], store: newStore(), onError: (error) => errors.push(error) });
  await start();
  const first = manager.language;
  await manager.setLanguage("de");
  await start();
  return [first, manager.language, errors.length];
}

test.each([
  [undefined, "lng"],
  ["mine", "mine"],
])("browserStore(%s) remembers under %s", async (given, key) => {
  const items = new Map();
  vi.stubGlobal("localStorage", { getItem: items.get.bind(items), setItem: items.set.bind(items) });
  expect(await chooseGerman(() => browserStore(given))).toEqual(["en", "de", 0]);
  expect([...items]).toEqual([[key, "de"]]);
});

const refuse = () => {
  throw new DOMException("Denied", "SecurityError");
};

test.each([undefined, { getItem: refuse, setItem: refuse }])("browserStore is harmless on %o", async (storage) => {
  vi.stubGlobal("localStorage", storage);
  expect(await chooseGerman(browserStore)).toEqual(["en", "en", 0]);
});

// Elsewhere, no variable moves the config folder away from the real user's.
describe.runIf(process.platform === "linux")("userStore", () => {
  const configWith = (files) => {
    const root = folderWith(files);
    vi.stubEnv("XDG_CONFIG_HOME", root);
    return path.join(root, "shop");
  };

  test.each([undefined, "", '{ "language": "d', "null", '{ "language": 5 }', Buffer.from([0xff, 0, 0xc3])])(
    "remembers, starting from the file %j",
    async (content) => {
      const folder = configWith(content === undefined ? {} : { "shop/language.json": content });
      expect(await chooseGerman(() => userStore("shop"))).toEqual(["en", "de", 0]);
      expect(fs.readdirSync(folder)).toEqual(["language.json"]);
    },
  );

  test("replaces the file whole, and never writes into it", () => {
    const folder = configWith({ "shop/language.json": { language: "pl" } });
    fs.linkSync(path.join(folder, "language.json"), path.join(folder, "before"));
    userStore("shop").set("de");
    expect([userStore("shop").get(), fs.readFileSync(path.join(folder, "before"), "utf8")]).toEqual([
      "de",
      '{"language":"pl"}',
    ]);
  });

  test("reports a failed write and leaves no draft", async () => {
    const folder = configWith({ "shop/language.json/in-the-way": "" });
    expect(await chooseGerman(() => userStore("shop"))).toEqual(["en", "en", 1]);
    expect(fs.readdirSync(folder)).toEqual(["language.json"]);
  });

  test.each(["", "..", "../up", "a\\b"])("refuses the name %j", (name) => {
    expect(() => userStore(name)).toThrow("cannot name a folder");
  });
});
