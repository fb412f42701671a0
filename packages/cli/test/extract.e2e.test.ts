import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const source = (...lines) => ['import { Lng } from "lngkit";', ...lines].join("\n");
const shop = (...lines) =>
  createProject({
    "lngkit.config.json": { languages: ["en", "de"] },
    "src/shop.mjs": source('export const save = () => Lng.text("Save");', ...lines),
  });
const frozen = (count) => Array.from({ length: count }, (_, n) => `export const a${n} = Lng.text("Text ${n}");`);

test("--check fails until extract has run, and writes nothing", async () => {
  const project = shop();
  expect(await project.run("extract", "--check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Out of date"),
  });
  expect(project.snapshot("locales")).toEqual({});
  expect(await project.run("extract")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 added") });
  expect(await project.run("extract", "--check")).toMatchObject({ status: 0, stderr: "" });
  project.edit("src/shop.mjs", "Save", "Save draft");
  expect(await project.run("extract", "--check")).toMatchObject({ status: 1 });
});

test("a typed translation is what Lng.text returns, and plain i18next reads the same file", async () => {
  const project = shop();
  await project.run("extract");
  project.edit("locales/de/translation.json", '""', '"Speichern"');
  expect(await project.run("extract", "--check")).toMatchObject({ status: 0 });
  const [key] = Object.keys(project.read("locales/translation.keys.json").messages);
  project.write(
    "main.mjs",
    `import fs from "node:fs";
    import i18next from "i18next";
    import { manager } from "lngkit";
    import { fileProvider } from "lngkit/node";
    import { save } from "./src/shop.mjs";
    await manager.start({ languages: ["en", "de"], language: "de", provider: fileProvider("locales") });
    const translation = JSON.parse(fs.readFileSync("locales/de/translation.json", "utf8"));
    const t = await i18next.createInstance().init({ lng: "de", returnEmptyString: false, resources: { de: { translation } } });
    console.log(save(), t(${JSON.stringify(key)}));`,
  );
  expect(await project.node("main.mjs")).toEqual({ status: 0, stdout: "Speichern Speichern\n", stderr: "" });
});

test("an error shows its place, line and fix, and nothing is written", async () => {
  const project = shop("export const hi = (name) => Lng.text(`Hello, ${name}`);");
  const { status, stderr } = await project.run("extract");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^src\/shop.mjs:3:\d+ error dynamic-message\n {2}export const hi.*\n +\^\n {2}.*constant/);
  expect(project.snapshot("locales")).toEqual({});
});

test("a damaged locale file is a finding, and stays as it is", async () => {
  const project = shop();
  project.write("locales/de/translation.json", '{\n"a": "cut');
  const before = project.snapshot("locales");
  const { status, stderr } = await project.run("extract");
  expect(status).toBe(1);
  expect(stderr).toContain("locales/de/translation.json:2:6 error invalid-file");
  expect(project.snapshot("locales")).toEqual(before);
});

test("--strict makes a warning an error", async () => {
  const project = shop(...frozen(1));
  expect(await project.run("extract", "--strict")).toMatchObject({ status: 1 });
  expect(project.snapshot("locales")).toEqual({});
  expect(await project.run("extract")).toMatchObject({ status: 0 });
});

test("many warnings are summed up, and --json sends all of them through a pipe", async () => {
  const project = shop(...frozen(2000));
  const { stderr } = await project.run("extract");
  expect(stderr).toContain("1,997 more frozen-at-import warnings in 1 file");
  expect(stderr.split("\n").length).toBeLessThan(20);
  expect(JSON.parse((await project.run("extract", "--json")).stdout).diagnostics).toHaveLength(2000);
});

test("lngkit/tools gives the data that --json prints", async () => {
  const project = shop();
  const printed = JSON.parse((await project.run("extract", "--check", "--json")).stdout);
  const program =
    'import { extract } from "lngkit/tools"; console.log(JSON.stringify(await extract({ check: true })));';
  expect(JSON.parse((await project.node("--input-type=module", "-e", program)).stdout)).toEqual(printed);
  expect(printed).toMatchObject({ ok: false, messageCount: 1, counts: { added: 1 } });
});
