import fs from "node:fs";
import { createProject } from "@lngkit/test-kit";
import Ajv from "ajv";
import { expect, test } from "vitest";
import schema from "../../../schema.json" with { type: "json" };
import { CONFIG_FIELDS } from "../src/config.ts";
import { loadConfig, localesFolderOf } from "../src/index.ts";

const load = (config) => loadConfig(createProject({ "lngkit.config.json": JSON.stringify(config, null, 2) }).root);
const fitsSchema = new Ajv().compile(schema);

test("a project needs no config", () => {
  expect(loadConfig(createProject().root)).toMatchObject({
    sourceLanguage: "en",
    languages: undefined,
    locales: "locales",
  });
});

test("normalises tags, paths and globs", () => {
  const written = {
    $schema: "./node_modules/lngkit/schema.json",
    sourceLanguage: "EN_us",
    languages: ["pt_br", "pt-BR", "zh-hant"],
    locales: ".\\assets\\i18n\\",
    include: [".\\app\\[id]\\*.ts", "app/\\[id\\]/*.ts"],
    exclude: ["./old/**"],
    namespaces: { ui: { locales: "packages/ui/locales" }, constructor: "packages\\mail" },
  };
  const config = load(written);
  expect(config).toMatchObject({
    sourceLanguage: "en-US",
    languages: ["pt-BR", "zh-Hant"],
    include: ["app/[id]/*.ts", "app/\\[id\\]/*.ts"],
    exclude: ["old/**"],
  });
  const folders = ["ui", "constructor", "toString"].map((namespace) => localesFolderOf(config, namespace));
  expect(folders).toEqual(["packages/ui/locales", "packages/mail", "assets/i18n"]);
  expect(fitsSchema(written)).toBe(true);
});

test("tells packages from folders among the plugins", () => {
  const written = {
    plugins: ["a", "@b/c", "lngkit/vue", "tools/d/", ".\\e", "../f", "plugins\\*", "@g/*"],
    provider: { name: "a", options: { file: "a.db" } },
  };
  expect(load(written)).toMatchObject({
    plugins: ["a", "@b/c", "lngkit/vue", "./tools/d", "./e", "./../f", "./plugins/*", "./@g/*"],
    provider: written.provider,
  });
  expect(fitsSchema(written)).toBe(true);
});

test.each([
  [{ langauges: [] }, /:2: "langauges" is not a field. Did you mean "languages"\?/],
  [{ source_language: "en" }, /Did you mean "sourceLanguage"/],
  [{ localesPath: "a" }, /Did you mean "locales"/],
  [{ colour: true }, /The fields are/],
  [{ languages: "en" }, /must be a list/],
  [{ languages: ["en", "../de"] }, /:4: "languages\[1\]" must be a language tag/],
  [{ sourceLanguage: null, locales: 4 }, /:2: "sourceLanguage" must.*\n.*:3: "locales" must/],
  [{ locales: "." }, /folder of its own/],
  [{ locales: "../" }, /folder of its own/],
  [{ include: [] }, /is empty/],
  [{ exclude: [""] }, /must be a glob/],
  [{ namespaces: { "a/b": "x" } }, /not a namespace/],
  [{ namespaces: { ui: {} } }, /needs the field "locales"/],
  [{ namespaces: { ui: { locale: "x" } } }, /:4: "namespaces.ui.locale" .* Did you mean "locales"/],
  [{ plugins: "a" }, /must be a list/],
  ...["*", "./*", ".", "a/**", "a/*/b", "/opt/a", "C:\\a", "file:a"].map((one) => [
    { plugins: [one] },
    /a drop-in folder/,
  ]),
  [{ provider: 1 }, /"files", "http" or the name/],
  [{ provider: { options: {} } }, /needs the field "name"/],
  [{ provider: { name: "db", options: [] } }, /"provider.options" must be an object/],
  [{ provider: { name: "files", options: { wach: true } } }, /Did you mean "watch"/],
  [{ provider: { name: "files", options: { watch: "yes" } } }, /true or false/],
  [{ provider: { name: "http", options: { timeout: 0 } } }, /milliseconds/],
  [{ $schema: 1 }, /JSON Schema/],
  [null, /The config must be an object/],
  [[], /The config must be an object/],
])("the loader and the schema both refuse %j", (config, message) => {
  expect(() => load(config)).toThrow(message);
  expect(fitsSchema(config)).toBe(false);
});

test("the schema has the loader's fields and defaults", () => {
  expect(Object.keys(schema.properties)).toEqual(CONFIG_FIELDS);
  const { sourceLanguage, locales } = schema.properties;
  expect(load({})).toMatchObject({ sourceLanguage: sourceLanguage.default, locales: locales.default });
});

test("the example in the docs is valid", () => {
  const page = fs.readFileSync(new URL("../../../docs/config.md", import.meta.url), "utf8");
  const example = JSON.parse(/```json\n(.*?)```/s.exec(page)[1]);
  expect(fitsSchema(example)).toBe(true);
  expect(load(example).languages).toEqual(example.languages);
});
