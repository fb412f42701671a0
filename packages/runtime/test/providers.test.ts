import path from "node:path";
import { setImmediate } from "node:timers/promises";
import FsBackend from "i18next-fs-backend";
import { expect, test } from "vitest";
import { catalog, httpProvider, manager } from "../src/index.ts";
import { serve } from "./loopback.ts";
import { folderWith } from "./session.ts";

const Shop = catalog("shop", { Save: "Save" });
const PATTERN = "/locales/{{language}}/{{namespace}}.json";
const GERMAN = '{ "Save": "Speichern" }';

test.each([
  ["plain", GERMAN],
  ["with a byte-order mark and comments", '\ufeff// de\r\n{ "Save": "Speichern", }'],
  ["in UTF-16", Buffer.from(`\ufeff${GERMAN}`, "utf16le")],
])("a file that is served %s is read, and a 404 is no translations", async (_, body) => {
  const { url } = await serve((request, response) =>
    request.url === "/locales/de/shop.json" ? response.end(body) : response.writeHead(404).end("<html>"),
  );
  await manager.start({ languages: ["de", "pl"], language: "de", provider: httpProvider(url + PATTERN) });
  expect([Shop.Save, (await manager.view(Shop, "pl")).Save]).toEqual(["Speichern", "Save"]);
});

test.each([
  ["the status 503", (response) => response.writeHead(503).end(GERMAN)],
  ["an HTML page", (response) => response.end("\n<!doctype html><title>Shop</title>")],
  ["not valid JSON", (response) => response.end('{ "Save": ')],
  ["must hold a JSON object", (response) => response.end("[]")],
  ["failed", (response) => response.destroy()],
  ["longer than 100 ms", () => {}, 100],
  ["longer than 300 ms", (response) => response.write("{"), 300],
])("a failure names the URL and says: %s", async (cause, answer, timeout = 60_000) => {
  const { url } = await serve((request, response) =>
    request.url.endsWith("/shop.json") ? answer(response) : response.writeHead(404).end(),
  );
  const { message } = await httpProvider(url + PATTERN, { timeout })
    .load("de", "shop")
    .catch((error) => error);
  expect(message).toContain(`${url}/locales/de/shop.json`);
  expect(message).toContain(cause);
});

test("a pattern needs the language, and only a tag and a namespace are put into it", async () => {
  expect(() => httpProvider("/locales/{{lng}}.json")).toThrow("must hold {{language}}");
  const provider = httpProvider((await serve((_, response) => response.end("{}"))).url + PATTERN);
  await expect(provider.load("..", "shop")).rejects.toThrow("not a language tag");
  await expect(provider.load("de", "a?b")).rejects.toThrow("not a namespace");
});

test("the stock i18next-fs-backend is a provider", async () => {
  const root = folderWith({ "de/shop.json": GERMAN, "ar/shop.json": "{" });
  const provider = new FsBackend(null, { loadPath: path.join(root, "{{lng}}/{{ns}}.json") });
  await manager.start({ languages: ["de", "pl", "ar"], language: "de", provider });
  expect([Shop.Save, (await manager.view(Shop, "pl")).Save]).toEqual(["Speichern", "Save"]);
  await expect(manager.setLanguage("ar")).rejects.toThrow("ar/shop: SyntaxError");
});

test.each(["shop", "picker"])("a library that arrives while start waits for %s needs no reload", async (slow) => {
  catalog("picker");
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  const load = async (_, name) => (name === slow && (await opened), { Clear: "App" });
  const starting = manager.start({ languages: ["de"], language: "de", provider: { load } });
  await setImmediate();
  const own = { load: async () => (await setImmediate(), { Today: `Heute ${slow}`, Clear: "Leeren" }) };
  const Picker = catalog("picker", { Today: "Today", Clear: "Clear" }, { provider: own });
  open();
  await starting;
  expect({ ...Picker }).toEqual({ Today: `Heute ${slow}`, Clear: "App" });
});
