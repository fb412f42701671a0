import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { CHECKOUT, createProject, runNode } from "@lngkit/test-kit";
import { expect, onTestFinished, test } from "vitest";

const page = fs.readFileSync(path.join(CHECKOUT, "docs/config.md"), "utf8");
const DOCUMENTED = /```js\n(.*?)```/s.exec(page)[1];

const app = (start) => `
  import { catalog, manager } from "lngkit";
  const Lng = catalog("shop", { Save: "Save" });
  ${start}
  await manager.setLanguage("de");
  console.log(JSON.stringify({ save: Lng.Save, languages: manager.languages, all: await manager.export() }));`;

const shop = (config, files = {}) =>
  createProject({
    "app.mjs": app(DOCUMENTED),
    "locales/de/shop.json": { Save: "Speichern" },
    ...(config && { "lngkit.config.json": config }),
    ...files,
  });

async function run(project) {
  const { stdout, stderr } = await project.node("app.mjs");
  return stdout ? JSON.parse(stdout) : stderr;
}

const snapIn = (code, provides = "provider") => ({
  "db/package.json": { type: "module", lngkit: { provides: [provides] } },
  "db/index.js": `export const provider = ${code};`,
});

test("with no config the languages are the folders, save the pseudo-languages", async () => {
  const files = {
    "locales/pt_BR/a.json": {},
    "locales/en-XA/a.json": {},
    "locales/ar_xb/a.json": {},
    "locales/fr": "",
  };
  const project = shop(undefined, files);
  expect(await run(project)).toMatchObject({ save: "Speichern", languages: ["de", "pt-BR", "en"] });
  project.write("lngkit.config.json", { languages: ["de", "en-XA"], sourceLanguage: "fr" });
  expect((await run(project)).languages).toEqual(["de", "en-XA", "fr"]);
});

test("each namespace is read from its own folder, also where there is no shared one", async () => {
  const files = { "own/de/shop.json": { Save: "Sichern" }, "locales/de/mail.json": { Hi: "Hallo" } };
  const project = shop({ namespaces: { shop: "own" } }, files);
  expect((await run(project)).all).toMatchObject({ shop: { Save: "Sichern" } });
  fs.rmSync(project.path("locales"), { recursive: true });
  expect((await run(project)).save).toBe("Sichern");
});

test("it reads a config with comments where i18next is the only other package", async () => {
  const project = shop('\ufeff{ // Ours.\r\n"languages": ["de"], }');
  for (const name of ["dist", "package.json"]) {
    fs.cpSync(path.join(CHECKOUT, name), project.path(`node_modules/lngkit/${name}`), { recursive: true });
  }
  fs.symlinkSync(path.join(CHECKOUT, "node_modules/i18next"), project.path("node_modules/i18next"), "junction");
  expect((await runNode([project.path("app.mjs")], CHECKOUT)).stdout).toContain('"save":"Speichern"');
});

test("options override the config, and an overridden provider is never looked for", async () => {
  const start = `import { startFromConfig } from "lngkit/node";
    await startFromConfig({ languages: ["de"], provider: { load: () => ({ Save: "Eigen" }) } });`;
  const project = shop({ languages: ["pl"], provider: "absent" }, { "app.mjs": app(start) });
  expect(await run(project)).toMatchObject({ save: "Eigen", languages: ["de", "en"] });
});

test("the http provider fetches from the config's URL", async () => {
  const server = http.createServer((request, response) => response.end(JSON.stringify({ Save: request.url })));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/{{language}}/{{namespace}}`;
  expect((await run(shop({ provider: { name: "http", options: { url, timeout: 60_000 } } }))).save).toBe("/de/shop");
});

test("a snap-in gets its options and the folders, and no other need be installed", async () => {
  const config = { plugins: ["a-reader", "lngkit/vue", "./db"], provider: { name: "db", options: { word: "In" } } };
  const code = "async ({ word }, { locales }) => ({ load: () => ({ Save: `${word} ${locales}` }) })";
  const project = shop(config, snapIn(code));
  expect((await run(project)).save).toBe(`In ${project.path("locales")}`);
});

test.each([
  [{ provider: "file" }, {}, /no provider "file". Did you mean "files"/],
  [{ provider: "http" }, {}, /needs the option "url"/],
  [{ provider: "db" }, snapIn("() => {}"), /no provider "db". Add its package to "plugins"/],
  [{ provider: "db", plugins: ["db"] }, {}, /"db" cannot be used. No such package/],
  [{ provider: "db", plugins: ["./db"] }, snapIn("() => {}", "check"), /"db" has no provider/],
  [{ provider: "db", plugins: ["./db"] }, snapIn("() => ({})"), /"db" does not meet the provider contract/],
  [{ provider: "db", plugins: ["./db"] }, snapIn("() => { throw 'Locked.'; }"), /"db" failed to start: Locked/],
  [{ locales: "absent" }, {}, /neither the folder absent nor "languages"/],
])("refuses to start with %j", async (config, files, message) => {
  const stderr = await run(shop(config, files));
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
