import { spawnSync } from "node:child_process";
import path from "node:path";
import { LNG } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { translatedShop } from "./translated-shop.ts";

const GERMAN = "locales/de/shop.json";
const brief = ({ diagnostics }) => diagnostics.map(({ file, line, level, code }) => `${file}:${line} ${level} ${code}`);

test("sound translations pass, and each fault is reported at its line with nothing written", async () => {
  const { project, json } = await translatedShop();
  expect(await project.run("check", "--complete")).toEqual({
    status: 0,
    stdout: "Checked 4 translations in 1 language: no problems.\n",
    stderr: "",
  });
  project.edit(GERMAN, "{{name}}", "{{Name}}");
  project.edit(GERMAN, "Ein Artikel", "");
  project.edit(GERMAN, "</link>", "");
  const before = project.snapshot("locales");
  expect(brief(await json("check"))).toEqual([
    `${GERMAN}:2 error unknown-placeholder`,
    `${GERMAN}:2 error missing-placeholder`,
    `${GERMAN}:3 error missing-plural-form`,
    `${GERMAN}:6 error broken-tag`,
  ]);
  expect((await project.run("check")).status).toBe(1);
  expect(project.snapshot("locales")).toEqual(before);
});

test("gaps fail only --complete, with one error for a file", async () => {
  const { json } = await translatedShop({ languages: ["de", "pl"] });
  expect(await json("check")).toMatchObject({ ok: true, diagnostics: [] });
  expect(await json("check", "--complete")).toMatchObject({
    ok: false,
    diagnostics: [
      { code: "missing-translation", file: "locales/pl/shop.json", message: expect.stringContaining("4 of 4") },
    ],
  });
});

test("outdated files, unused members and unconfirmed translations are warnings", async () => {
  const { project, json } = await translatedShop();
  project.edit("src/lng.js", '"Save",', '"Send", Spare: "Spare",');
  const unused = "src/lng.js:3 warning unused-message";
  expect(brief(await json("check"))).toEqual(["locales/shop.keys.json:1 warning outdated-file", unused]);
  await project.run("extract");
  project.edit(GERMAN, '"Save": ""', '"Save": "Speichern"');
  expect(brief(await json("check"))).toEqual([`${GERMAN}:1 warning outdated-file`, unused]);
  project.edit(GERMAN, "Speichern", "Senden");
  expect(brief(await json("check"))).toEqual([`${GERMAN}:5 warning unconfirmed-translation`, unused]);
});

test("an error in the code does not hide one in a translation", async () => {
  const { project, json } = await translatedShop();
  project.edit("src/lng.js", "Lng.Save,", "Lng.text(String(name)),");
  project.edit(GERMAN, "{{name}}", "du");
  expect(brief(await json("check"))).toEqual([
    `${GERMAN}:2 error missing-placeholder`,
    "src/lng.js:8 error dynamic-message",
  ]);
});

function addCheck(project, name, run) {
  const lngkit = { title: name, company: "Acme", url: "https://example.com", provides: ["check"] };
  project.write(`plugins/${name}/package.json`, { name, version: "1.0.0", type: "module", main: "index.js", lngkit });
  project.write(`plugins/${name}/index.js`, `export const check = { code: "${name}", level: "warning", run: ${run} };`);
  project.write("lngkit.config.json", { languages: ["de"], plugins: ["plugins/*"] });
}

test("snap-ins see each form, and one that fails is named once", async () => {
  const { project, json } = await translatedShop();
  addCheck(project, "glossary", '({ text, form }) => text.includes("Artikel") ? form : undefined');
  addCheck(project, "faulty", '() => { throw new Error("No dictionary"); }');
  addCheck(project, "late", 'async () => { throw new Error("Later"); }');
  expect((await json("check")).diagnostics).toMatchObject([
    { code: "invalid-snap-in", message: expect.stringMatching(/"faulty".*No dictionary/) },
    { code: "invalid-snap-in", message: expect.stringMatching(/"late".*async/) },
    { code: "glossary", level: "warning", line: 3, message: "one" },
    { code: "glossary", level: "warning", line: 4, message: "other" },
  ]);
});

test("under GitHub Actions, diagnostics are annotations and no other output is a command", async () => {
  const { project } = await translatedShop();
  const text = "::notice::50% ##[group]a\n::notice::b";
  project.edit(GERMAN, '"Speichern"', JSON.stringify(text));
  addCheck(project, "echo", '({ key, text }) => key === "Save" ? text : undefined');
  const [workspace, folder] = [path.dirname(project.root), path.basename(project.root)];
  const env = { ...process.env, GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: workspace };
  const run = (...args) =>
    spawnSync(process.execPath, [LNG, ...args, "--cwd", ".."], { cwd: project.path("src"), env, encoding: "utf8" });
  const commands = ({ stdout, stderr }) =>
    `${stdout}\n${stderr}`.split("\n").filter((line) => /^\s*::|##\[/.test(line));

  const expected = [
    `::warning file=${folder}/${GERMAN},line=5,col=3,title=echo::::notice::50%25 ##[group]a%0A::notice::b`,
  ];
  expect(commands(run("check"))).toEqual(expected);
  const asJson = run("check", "--json");
  expect(commands(asJson)).toEqual(expected);
  expect(JSON.parse(asJson.stdout).diagnostics).toMatchObject([{ message: text }]);
  expect(commands(run("accept", "Nothing"))).toEqual([expect.stringMatching(/^::error title=invalid-arguments::/)]);
});
