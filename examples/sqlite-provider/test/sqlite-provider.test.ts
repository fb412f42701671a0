import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import Database from "better-sqlite3";
import { expect, test } from "vitest";

const NAME = "lngkit-sqlite-provider";
const APP = `
  import { catalog } from "lngkit";
  import { startFromConfig } from "lngkit/node";
  const Lng = catalog("shop", { Save: "Save" });
  await startFromConfig({ language: "de" }).then(() => console.log(Lng.Save), (error) => console.log(error.message));`;

function installedIn(project) {
  project.install();
  fs.symlinkSync(path.resolve(import.meta.dirname, ".."), project.path(`node_modules/${NAME}`), "junction");
  return project;
}

function configure(project, options, rest = {}) {
  project.write("lngkit.config.json", {
    languages: ["de"],
    ...rest,
    plugins: [NAME],
    provider: { name: NAME, options },
  });
}

function shop(files, options = {}, rest = {}) {
  const project = installedIn(createProject({ "app.mjs": APP, ...files }));
  configure(project, options, rest);
  return project;
}

function withDatabase(project, use) {
  const database = new Database(project.path("translations.db"));
  try {
    return use(database);
  } finally {
    database.close();
  }
}

const rowsOf = (project) => withDatabase(project, (db) => db.prepare("SELECT * FROM translations").raw().all());
const start = async (project) => (await project.node("app.mjs")).stdout.trim();

test("the demo moves from files to SQLite by a change of config alone", async () => {
  const project = installedIn(createProject({ "package.json": { type: "module" } }));
  for (const name of ["locales", "lngkit.config.json"]) {
    fs.cpSync(path.join(CHECKOUT, name), project.path(name), { recursive: true });
  }
  execSync(`npx tsdown --log-level warn --out-dir "${project.path("packages/demo-terminal/dist")}"`, {
    cwd: path.join(CHECKOUT, "packages/demo-terminal"),
  });
  const tour = () => project.node("packages/demo-terminal/dist/main.js");
  const fromFiles = await tour();
  expect(fromFiles).toMatchObject({ status: 0, stdout: expect.stringContaining("Summe: ") });

  const config = project.read("lngkit.config.json");
  const page = fs.readFileSync(path.join(CHECKOUT, "docs/snap-ins.md"), "utf8");
  const documented = JSON.parse(/## The SQLite example.*?```json\n(.*?)```/s.exec(page)[1]);
  project.write("lngkit.config.json", { ...config, ...documented });
  expect(await tour()).toEqual(fromFiles);

  withDatabase(project, (db) => db.exec("UPDATE translations SET text = replace(text, 'Summe', 'Endbetrag')"));
  fs.rmSync(project.path("locales"), { recursive: true });
  configure(project, { fill: false }, config);
  expect((await tour()).stdout).toBe(fromFiles.stdout.replaceAll("Summe", "Endbetrag"));
});

test("texts and keys stay data, each namespace comes from its folder, and stale rows go", async () => {
  const text = "'); DROP TABLE translations; -- @key ? 😀";
  const project = shop(
    {
      "locales/de/shop.json": { Save: "Veraltet" },
      "locales/pt_br/mail.json": '\ufeff{ "it\'s": { "A": "Um" }, "Gap": "", }',
      "own/de/shop.json": { Save: text, Old: "Alt" },
    },
    {},
    { namespaces: { shop: "own" } },
  );
  expect(await start(project)).toBe(text);
  expect(rowsOf(project)).toHaveLength(3);
  project.write("own/de/shop.json", { Save: "Speichern" });
  expect(await start(project)).toBe("Speichern");
  expect(rowsOf(project)).toEqual([
    ["de", "shop", "Save", "Speichern"],
    ["pt-br", "mail", "it's.A", "Um"],
  ]);
});

test("a fill that fails leaves the database as it was", async () => {
  const project = shop({ "locales/de/shop.json": { Save: "Speichern" } });
  await start(project);
  withDatabase(project, (db) =>
    db.exec(`CREATE TRIGGER refuse BEFORE INSERT ON translations WHEN NEW.key = 'Last'
             BEGIN SELECT RAISE(FAIL, 'refused halfway'); END`),
  );
  project.write("locales/de/shop.json", { First: "Eins", Last: "Zwei" });
  expect(await start(project)).toMatch(/"lngkit-sqlite-provider" failed to start: .*translations.db: refused halfway/);
  project.write("locales/de/shop.json", '{ "Save": ');
  expect(await start(project)).toMatch(/shop.json.*not valid JSON/);
  fs.rmSync(project.path("locales"), { recursive: true });
  expect(await start(project)).toMatch(/locales does not exist/);
  expect(rowsOf(project)).toEqual([["de", "shop", "Save", "Speichern"]]);
});

test.each([
  [{ path: "a.db" }, /"path" is not an option/],
  [{ file: "absent.db", fill: false }, /absent.db: unable to open/],
  [{ file: "app.mjs" }, /app.mjs: file is not a database/],
])("refuses the options %j", async (options, message) => {
  const project = shop({ "locales/de/shop.json": {} }, options);
  expect(await start(project)).toMatch(message);
  expect(project.text("app.mjs")).toBe(APP);
});
