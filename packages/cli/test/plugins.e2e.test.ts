import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, LNG } from "@lngkit/test-kit";
import { expect, onTestFinished, test, vi } from "vitest";

const page = fs.readFileSync(path.join(CHECKOUT, "docs/snap-ins.md"), "utf8");
const example = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(page)[1];
const MODULE = "plugins/memo/index.js";

const memos = (files = {}) =>
  createProject({
    "lngkit.config.json": { plugins: ["plugins/*"] },
    "plugins/memo/package.json": example("json"),
    [MODULE]: example("js"),
    "plugins/rules/package.json": { lngkit: { provides: ["check", "provider"] } },
    "plugins/rules/index.js": 'throw new Error("It was run.");',
    "a.memo": 'Prose.\n> import { Lng } from "lngkit";\n> export const a = () => Lng.text("One");\n',
    ...files,
  });
const textsOf = (project) => Object.values(project.read("locales/en/translation.json").text);

test("lng plugins lists snap-ins without running them, also beside a missing one", async () => {
  const project = memos();
  expect(await project.run("plugins")).toEqual({
    status: 0,
    stderr: "",
    stdout:
      "Memos (memo 1.0.0)\n  company   Example Ltd\n  url       https://example.com\n  provides  reader\n\n" +
      "rules (rules)\n  provides  provider, check\n",
  });
  project.write("lngkit.config.json", { plugins: ["absent", "./plugins/memo"] });
  const { status, stdout } = await project.run("plugins", "--json");
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    diagnostics: [{ code: "invalid-snap-in", file: "lngkit.config.json", line: 3 }],
    plugins: [{ name: "memo", title: "Memos" }],
  });
});

test("extract runs only the readers, and an edit to one undoes the cache", async () => {
  const project = memos();
  expect(await project.run("extract")).toMatchObject({ status: 0, stderr: "" });
  expect(textsOf(project)).toEqual(["One"]);
  project.edit(MODULE, "line[1]", 'line[1].replace("One", "Two")');
  await project.run("extract");
  expect(textsOf(project)).toEqual(["Two"]);
});

test("a scan holds what a reader read", async () => {
  const project = memos({ "lngkit.config.json": { plugins: ["plugins/*"], exclude: ["plugins/**"] } });
  await project.run("scan", ".", "--out", "scan.json");
  expect(project.text("scan.json")).toContain("One");
  expect(await project.run("extract", "--from", "scan.json")).toMatchObject({ status: 0 });
  expect(textsOf(project)).toEqual(["One"]);
});

test("watching follows a reader's files", async () => {
  const project = memos();
  const child = spawn(process.execPath, [LNG, "extract", "--watch", "--json"], { cwd: project.root });
  const exit = once(child, "close");
  onTestFinished(async () => void (child.kill("SIGKILL"), await exit));
  await once(child.stdout, "data");
  for (const [before, after] of [
    ["One", "Two"],
    ["Two", "Three"],
    ["Three", "Four"],
  ]) {
    project.edit("a.memo", before, after);
    await vi.waitFor(() => expect(textsOf(project)).toEqual([after]), { timeout: 30_000 });
  }
});

test.each([{}, { main: "index" }, { exports: { ".": { types: "./absent.d.ts", require: "./index.js" } } }])(
  "a CommonJS snap-in loads, with %j",
  async (fields) => {
    const project = memos({
      "plugins/memo/package.json": { ...fields, lngkit: { provides: ["reader"] } },
      [MODULE]: `${example("js").replace("export ", "")}Object.assign(module.exports, { reader });`,
    });
    await project.run("extract");
    expect(textsOf(project)).toEqual(["One"]);
  },
);

test.each([
  ['throw new Error("No licence.");', /"memo" failed to load: No licence/],
  ["export const = 1;", /"memo" failed to load: Unexpected/],
  ['import "absent";', /"memo" failed to load: Cannot find package 'absent'/],
  ["export const reader = {};", /"memo" does not meet the reader contract/],
])("the module %s stops the run with an error that names it", async (code, message) => {
  const project = memos({ [MODULE]: code });
  const { status, stderr } = await project.run("extract");
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(project.snapshot("locales")).toEqual({});
});
