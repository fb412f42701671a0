import fs from "node:fs";
import { createProject } from "@lngkit/test-kit";
import { expect, test, vi } from "vitest";
import { check } from "../src/check.ts";
import { extract } from "../src/extract.ts";
import { init } from "../src/init.ts";

const RULE = "*.archive.json merge=union";
const APP = { "apps/web/index.html": "", "apps/web/src/main.tsx": "", "apps/web/vite.config.ts": "" };
const WORKSPACE = {
  ...APP,
  "apps/web/package.json": { name: "@acme/web", dependencies: { react: "*" } },
  "apps/api/package.json": { name: "@acme/api" },
  "apps/api/src/a.ts": "",
  "apps/api/src/b.ts": "",
  "apps/api/src/c.ts": "",
  "a-sample/package.json": { name: "sample" },
  "a-sample/index.html": "",
  "a-sample/a.tsx": "",
  "a-sample/b.tsx": "",
};
const ROOT = { name: "acme", devDependencies: { lngkit: "0.1.0" } };

async function initialised(files, options = {}) {
  const project = createProject(files);
  const result = await init({ cwd: project.root, ...options });
  return { project, result, steps: result.steps.flatMap(({ text, code }) => [text, ...code]).join("\n") };
}

test.each([
  ["no name in Latin letters", { "package.json": { name: "店" } }, "src/lng.mjs", "app"],
  ["a name like a prototype's", { "package.json": { name: "__proto__" } }, "src/lng.mjs", "app"],
  ["a module", { "package.json": { name: "@acme/café.js", type: "module" } }, "src/lng.js", "cafe-js"],
  ["TypeScript", { "package.json": '\uFEFF{"name":"a"}\r\n', "tsconfig.json": {} }, "src/lng.ts", "a"],
  ["a taken name", { "package.json": { name: "a" }, "src/lng.ts": "export {};" }, "src/lng2.ts", "a"],
  ["npm workspaces", { ...WORKSPACE, "package.json": { workspaces: ["./apps/*"] } }, "apps/web/src/lng.ts", "web"],
  [
    "an excluded package",
    { ...WORKSPACE, "pnpm-workspace.yaml": "packages: [apps/*, '!apps/web']" },
    "apps/api/src/lng.ts",
    "api",
  ],
  ["Nx", { ...APP, "nx.json": {}, "apps/web/project.json": { name: "site" } }, "apps/web/src/lng.ts", "site"],
  ["i18next files", { "public/locales/de/common.json": { a: "b" } }, "src/lng.mjs", "common"],
])(
  "with %s, what is written passes the checks, and a second run changes nothing",
  async (_, files, file, namespace) => {
    const { project, result } = await initialised(files, { languages: ["de"] });
    expect(result.changedFiles).toEqual(["lngkit.config.json", file, ".gitattributes"]);
    expect(project.text(file)).toContain(`export const Lng = catalog("${namespace}", {});`);
    expect(await extract({ cwd: project.root, cache: false })).toMatchObject({ ok: true, diagnostics: [] });
    expect(await check({ cwd: project.root })).toMatchObject({ ok: true, diagnostics: [] });
    const before = project.snapshot(".");
    expect(await init({ cwd: project.root, languages: ["pl"] })).toMatchObject({
      changedFiles: [],
      keptFiles: ["lngkit.config.json", file],
    });
    expect(project.snapshot(".")).toEqual(before);
  },
);

test.each([
  [
    "npm",
    { "package.json": { ...ROOT, workspaces: ["apps/*"] }, "package-lock.json": {} },
    "npm install lngkit@0.1.0 --workspace apps/web",
    "npx lng extract",
  ],
  [
    "yarn",
    { "package.json": { ...ROOT, workspaces: { packages: ["apps/*"] } }, "yarn.lock": "" },
    "yarn --cwd apps/web add lngkit@0.1.0",
    "yarn lng extract",
  ],
  [
    "pnpm",
    {
      "package.json": ROOT,
      "pnpm-workspace.yaml": 'packages:\r\n  # - a-sample\r\n  - "apps/*"\r\nother:\r\n  - a-sample\r\n',
    },
    "pnpm --dir apps/web add lngkit@0.1.0",
    "pnpm lng extract",
  ],
])("the steps use the commands of %s", async (manager, files, ...commands) => {
  const { result, steps } = await initialised({ ...WORKSPACE, ...files });
  expect(result.detected).toEqual([`${manager} workspaces`, "Vite", "React", "TypeScript"]);
  expect(steps.split("\n")).toEqual(
    expect.arrayContaining([...commands, "Add the plug-in to apps/web/vite.config.ts:"]),
  );
});

test("Vue and Svelte get their readers, or a step where there is a config", async () => {
  const files = { "package.json": { dependencies: { vue: "*" } }, "src/a.svelte": "" };
  expect((await initialised(files)).project.read("lngkit.config.json").plugins).toEqual([
    "lngkit/vue",
    "lngkit/svelte",
  ]);
  expect((await initialised(files)).steps).toContain("docs/vue-and-svelte.md");
  expect((await initialised({ ...files, "lngkit.config.json": {} })).steps).toContain('"lngkit/vue", "lngkit/svelte"');
});

test("an i18next folder gives the config its place and its languages, so nothing is asked", async () => {
  const askLanguages = vi.fn();
  const files = Object.fromEntries(["en_US", "pt-br", "lib"].map((name) => [`src/i18n/${name}/translation.json`, {}]));
  expect((await initialised(files, { askLanguages })).project.read("lngkit.config.json")).toEqual({
    $schema: "./node_modules/lngkit/schema.json",
    sourceLanguage: "en-US",
    languages: ["en-US", "pt-BR"],
    locales: "src/i18n",
  });
  expect(askLanguages).not.toHaveBeenCalled();
  expect((await initialised({ "src/locales/de.json": {} })).steps).toMatch(
    /has no en.*move each src\/locales\/<language>\.json/s,
  );
});

test("takes the languages from the answer", async () => {
  const { project } = await initialised({}, { sourceLanguage: "DE", askLanguages: async () => " pl, pt_br de" });
  expect(project.read("lngkit.config.json")).toMatchObject({ sourceLanguage: "de", languages: ["de", "pl", "pt-BR"] });
});

test("a catalog anywhere counts, but not a comment; set-up that is done is no step", async () => {
  const start = 'import { catalog, manager } from "lngkit";\nawait manager.start({});\n';
  const { result, steps } = await initialised({
    "a.ts": `${start}catalog("a");`,
    "vite.config.ts": 'import "lngkit/vite";',
  });
  expect(result).toMatchObject({ keptFiles: ["a.ts"], changedFiles: ["lngkit.config.json", ".gitattributes"] });
  expect(steps).not.toMatch(/plug-in|manager/);
  expect((await initialised({ "a.ts": `${start}// catalog("a");` })).result.changedFiles).toContain("src/lng.ts");
});

test.each([
  ["", `${RULE}\n`],
  ["* text=auto", `* text=auto\n${RULE}\n`],
  ["* text=auto\r\n*.png binary", `* text=auto\r\n*.png binary\r\n${RULE}\r\n`],
  [`# ${RULE}\n`, `# ${RULE}\n${RULE}\n`],
  ["\uFEFF*.archive.json\ttext merge=union\r\n", "\uFEFF*.archive.json\ttext merge=union\r\n"],
])(".gitattributes %j becomes %j", async (before, after) => {
  expect((await initialised({ ".gitattributes": before })).project.text(".gitattributes")).toBe(after);
});

test("a .gitattributes that git cannot read is left to the user", async () => {
  const bytes = Buffer.from("\uFEFF* text=auto\r\n", "utf16le");
  const { project, steps } = await initialised({ ".gitattributes": bytes });
  expect(fs.readFileSync(project.path(".gitattributes"))).toEqual(bytes);
  expect(steps).toContain(RULE);
});

test.each([{ languages: ["de,../x"] }, { sourceLanguage: "" }])("%j is refused before any write", async (options) => {
  const project = createProject();
  await expect(init({ cwd: project.root, ...options })).rejects.toThrow("is no language tag");
  expect(project.snapshot(".")).toEqual({});
});
