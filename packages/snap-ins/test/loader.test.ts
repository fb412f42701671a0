import fs from "node:fs";
import { loadConfig } from "@lngkit/project";
import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { findSnapIns } from "../src/find-snap-ins.ts";
import { listSnapIns, loadSnapIns } from "../src/index.ts";

const configOf = (plugins, files = {}) =>
  loadConfig(createProject({ "lngkit.config.json": { plugins }, ...files }).root);
const CHECK = { lngkit: { provides: ["check"] } };

test("a drop-in folder gives its packages by name, each once, and a bad one hides no other", () => {
  const config = configOf(["./plugins/b", "plugins/*"], {
    "plugins/a/package.json": CHECK,
    "plugins/b/package.json": `\ufeff${JSON.stringify(CHECK)}\r\n`,
    "plugins/bare/index.js": "",
    "plugins/c/package.json": { ...CHECK, name: "a" },
    "plugins/d/package.json": CHECK,
    "plugins/.git/HEAD": "",
    "plugins/README.md": "",
    "node_modules/unnamed/package.json": CHECK,
  });
  const { snapIns, diagnostics } = listSnapIns(config);
  expect(snapIns.map(({ name }) => name)).toEqual(["b", "a", "d"]);
  expect(diagnostics).toMatchObject([
    { line: 4, message: expect.stringMatching(/"\.\/plugins\/bare".*no plugins\/bare\/package.json/) },
    { line: 4, message: expect.stringMatching(/"\.\/plugins\/c".*named "a" too/) },
  ]);
});

test("a package is found in a parent's node_modules, and a built-in one by its name", () => {
  const project = createProject({
    "app/lngkit.config.json": { plugins: ["@a/b", "lngkit/own"] },
    "store/b/package.json": { ...CHECK, name: "@a/b", exports: { import: "./b.mjs" } },
    "node_modules/@a/.keep": "",
  });
  fs.symlinkSync(project.path("store/b"), project.path("node_modules/@a/b"), "junction");
  const { snapIns } = findSnapIns(loadConfig(project.path("app")), [{ info: { name: "lngkit/own" } }]);
  expect(snapIns.map(({ info }) => info.name)).toEqual(["@a/b", "lngkit/own"]);
});

test.each([
  ["absent", {}, /"absent".*No such package/],
  ["a", { "a/package.json": CHECK }, /write "\.\/a"/],
  ["./a", {}, /no folder a\./],
  ["plugins/*", {}, /no folder plugins\./],
  ["lngkit/absent", {}, /lngkit has none of that name/],
  ["./a", { "a/package.json": "{" }, /"\.\/a".*a\/package.json:1/],
  ["./a", { "a/package.json": "null" }, /needs the field "lngkit"/],
  ["./a", { "a/package.json": { lngkit: { provides: ["raeder"] } } }, /one or more of reader, format/],
  ["./a", { "a/package.json": { lngkit: { provides: ["check"], url: 1 } } }, /"lngkit.url".*must be a text/],
  ["./a", { "a/package.json": { ...CHECK, main: "dist/a.js" } }, /"a" failed to load: Its module dist\/a.js/],
])("refuses %s with %j", async (entry, files, message) => {
  await expect(loadSnapIns(configOf([entry], files), "check")).rejects.toThrow(message);
});

test.each([
  ["check", '{ code: "a b", level: "info" }', /check.code must be a name.*"error" or "warning"; check.run must be a f/],
  ["format", '{ name: "a", extensions: ["a"], parse() {} }', /format.extensions must be.*; format.serialize must/],
  ["reader", "{ extensions: [], read() {} }", /reader contract: reader.extensions must be/],
  ["provider", "{ load() {} }", /provider must be a function/],
  ["check", "undefined", /no export named "check"/],
])("a %s such as %s does not meet its contract", async (kind, code, message) => {
  const files = {
    "a/package.json": { main: "a.mjs", lngkit: { provides: [kind] } },
    "a/a.mjs": `export const ${kind} = ${code};`,
  };
  await expect(loadSnapIns(configOf(["./a"], files), kind)).rejects.toThrow(message);
});

test("gives each sound export of the kind, with its snap-in's name", async () => {
  const config = configOf(["./a"], {
    "a/package.json": { main: "a.mjs", lngkit: { provides: ["check", "format"] } },
    "a/a.mjs": `export const check = { code: "loud", run() {} };
      export const format = { name: "ini", extensions: [".ini"], parse() {}, serialize() {} };`,
  });
  expect(await loadSnapIns(config, "check")).toMatchObject([{ name: "a", value: { code: "loud" } }]);
  expect(await loadSnapIns(config, "format")).toMatchObject([{ name: "a", value: { name: "ini" } }]);
  expect(await loadSnapIns(config, "reader")).toEqual([]);
});
