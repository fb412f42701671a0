import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, type TestProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { serveRemoteCache } from "./remote-cache.ts";
import { runNx } from "./run-nx.ts";

const ODD = "apps/it's [a] $shop & (more)";
const says = (text: string) => `import { Lng } from "@acme/texts";\nexport const say = () => Lng.text("${text}");`;
const documented = /```json\n(.*?)```/s.exec(fs.readFileSync(path.join(CHECKOUT, "docs/nx.md"), "utf8"))![1]!;

const WORKSPACE = {
  ".gitignore": "node_modules\n.nx\n",
  "package.json": { name: "acme", private: true, workspaces: ["packages/*"] },
  "package-lock.json": { name: "acme", lockfileVersion: 3, packages: {} },
  "nx.json": {
    neverConnectToCloud: true,
    analytics: false,
    plugins: [...JSON.parse(documented).plugins, "./bare-project.cjs"],
  },
  "bare-project.cjs": `exports.createNodes = ["**/bare/say.ts", ([file]) =>
    [[file, { projects: { "packages/texts/bare": { name: "bare" } } }]]];`,
  "lngkit.config.json": { languages: ["en", "de"] },
  "loose.ts": says("In no project"),
  "packages/texts/package.json": { name: "@acme/texts", main: "lng.ts" },
  "packages/texts/lng.ts": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop", { Save: "Save" });',
  "packages/texts/bare/say.ts": says("In a project with no manifest"),
  "packages/texts/esm/package.json": { type: "module" },
  "packages/texts/esm/say.ts": says("Beside a manifest that is no project"),
  "packages/texts/nested/project.json": { name: "nested" },
  "packages/texts/nested/say.ts": says("In a nested project"),
  [`${ODD}/project.json`]: { name: "odd" },
  [`${ODD}/say.ts`]: says("In an odd folder"),
  "examples/one/package.json": { name: "@acme/example" },
  "examples/one/say.ts": says("Outside the workspaces"),
};

function checkOut(): TestProject {
  const project = createProject(WORKSPACE);
  project.install();
  fs.symlinkSync(path.join(CHECKOUT, "node_modules/nx"), project.path("node_modules/nx"), "junction");
  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Start"]]) {
    execFileSync("git", [...settings.flatMap((one) => ["-c", one]), ...args], { cwd: project.root, stdio: "pipe" });
  }
  return project;
}

test("two checkouts share their scans, and an edit rescans only its project", async () => {
  const cache = await serveRemoteCache();
  const [first, second, plain] = [checkOut(), checkOut(), createProject(WORKSPACE)];
  const nx = (project: TestProject, command: string) =>
    runNx(project.root, [...command.split(" "), "--output-style=static"], cache);
  /** Runs Nx, and gives the projects whose scan came from no cache. */
  async function scanned(project: TestProject, command: string) {
    const { ok, output } = await nx(project, command);
    expect(ok, output).toBe(true);
    return [...output.matchAll(/nx run "?(\S+?)"?:"?lng-scan"? *$/gm)].map(([, name]) => name).sort();
  }
  async function expectPlainResult(project: TestProject) {
    expect(await plain.run("extract")).toMatchObject({ status: 0 });
    expect(project.snapshot("locales")).toEqual(plain.snapshot("locales"));
  }
  function edit(file: string, before: string, after: string) {
    for (const project of [second, plain]) project.edit(file, before, after);
  }

  expect(await scanned(first, "run lng-registry:lng-extract")).toEqual([
    "@acme/texts",
    "lng-registry",
    "nested",
    "odd",
  ]);
  await expectPlainResult(first);
  expect(Object.values(first.read("locales/en/shop.json").text)).toHaveLength(6);
  expect(execFileSync("git", ["status", "--porcelain"], { cwd: first.root, encoding: "utf8" })).toBe("?? locales/\n");

  expect(await scanned(second, "run lng-registry:lng-extract")).toEqual([]);
  await expectPlainResult(second);

  edit("packages/texts/nested/say.ts", "nested", "changed");
  edit(`${ODD}/say.ts`, "odd", "unusual");
  second.write("packages/texts/locales/de/other.json", {});
  second.edit("package-lock.json", "{}", '{ "node_modules/other": { "version": "1.0.0" } }');
  expect(await scanned(second, "affected -t lng-extract --base HEAD")).toEqual(["nested", "odd"]);
  await expectPlainResult(second);

  edit("packages/texts/bare/say.ts", "no manifest", "none");
  for (const project of [second, plain]) {
    project.write("apps/.gitignore", "say.ts\n");
    fs.rmSync(project.path("examples"), { recursive: true });
  }
  expect(await scanned(second, "affected -t lng-extract --files apps/.gitignore")).toEqual(["@acme/texts", "odd"]);
  await expectPlainResult(second);

  edit("lngkit.config.json", "{", '{ "exclude": ["**/esm/**"],');
  expect(await scanned(second, "run lng-registry:lng-extract")).toEqual(["@acme/texts", "nested", "odd"]);
  await expectPlainResult(second);

  const before = second.snapshot("locales");
  second.write("packages/texts/nested/say.ts", "");
  expect(await nx(second, "run lng-registry:lng-extract --exclude-task-dependencies")).toEqual({
    ok: false,
    output: expect.stringContaining("outdated-scan"),
  });
  expect(second.snapshot("locales")).toEqual(before);
});
