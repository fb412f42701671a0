import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject, type TestProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { APP, RENDER } from "./wrap-app.ts";

const CATALOG = 'import { catalog } from "lngkit";\n\nexport const Lng = catalog("shop", { First: "First item" });\n';

function reactProject(files: Record<string, string | Uint8Array>) {
  return createProject({
    "package.json": { type: "module", dependencies: { react: "*" } },
    "lngkit.config.json": { languages: ["en", "de"] },
    "src/lng.ts": CATALOG,
    ...files,
  });
}

async function compileAndRender(project: TestProject) {
  expect(await project.node(path.join(CHECKOUT, "node_modules/typescript/bin/tsc"))).toMatchObject({ stdout: "" });
  const { stdout, stderr } = await project.node("render.js");
  expect(stderr).toBe("");
  return stdout;
}

test.each([[[]], [["--to-catalog"]]])(
  "wrap %j keeps types and HTML, extracts, and is done after one run",
  async (flags) => {
    const project = reactProject({ "src/app.tsx": APP, "render.js": RENDER });
    project.write("tsconfig.json", {
      compilerOptions: {
        module: "nodenext",
        jsx: "react-jsx",
        strict: true,
        skipLibCheck: true,
        types: [],
        rootDir: "src",
        outDir: "out",
      },
      include: ["src"],
    });
    project.write("lngkit.config.json", { languages: ["en", "de"], include: ["src/**"] });
    project.install();
    for (const name of ["react", "react-dom", "@types"]) {
      fs.symlinkSync(path.join(CHECKOUT, "node_modules", name), project.path(`node_modules/${name}`), "junction");
    }
    const before = await compileAndRender(project);
    expect(before).toContain("Welcome back, dear Ada");

    expect(await project.run("wrap", ...flags)).toMatchObject({ stderr: "" });
    const wrapped = project.snapshot("src");
    expect(await compileAndRender(project)).toBe(before);
    expect(project.text("src/app.tsx")).toContain("[count, t]");
    expect(Object.values(wrapped).join()).toContain("Read the <link>terms <em>and rules</em></link>, <link2>");
    expect(project.text("src/app.tsx").includes("t.First")).toBe(flags.length > 0);

    expect((await project.run("wrap", ...flags)).stdout).toBe("There is nothing to wrap.\n");
    expect(project.snapshot("src")).toEqual(wrapped);
    expect(await project.run("extract", "--strict")).toMatchObject({ stderr: "" });
  },
  120_000,
);

test("a dry run shows a diff and writes nothing", async () => {
  const project = reactProject({ "src/a.tsx": "export const A = () => <p>Hello there</p>;\n" });
  const before = project.snapshot("src");
  const { stdout } = await project.run("wrap", "--dry-run");
  expect(stdout).toContain('+  return <p>{t.text("Hello there")}</p>;');
  expect(project.snapshot("src")).toEqual(before);
});

test("--catalog chooses the catalog, only the named paths change, and a date pattern is left alone", async () => {
  const page = 'export const f = (date) => [show("Order placed"), stamp("Y-m-d", date)];\n';
  const project = createProject({
    "texts/admin.js": 'import { catalog } from "lngkit";\nexport const Lng = catalog("admin", {});\n',
    "src/lng.js": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop", {});\n',
    "src/a.js": page,
    "src/b.js": page,
  });
  const { status, stderr } = await project.run("wrap", "src/a.js", "--catalog", "texts/admin.js");
  expect([status, stderr]).toEqual([0, expect.stringContaining("date pattern")]);
  expect(project.text("src/a.js")).toMatch(
    /texts\/admin[^]*show\(Lng.text\("Order placed"\)\), stamp\("Y-m-d", date\)/,
  );
  expect(project.text("src/b.js")).toBe(page);
});
