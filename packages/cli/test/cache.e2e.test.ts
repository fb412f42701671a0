import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const CACHE = "node_modules/.cache/lngkit";
const files = {
  "src/a.ts": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop", { Save: "Save" });',
};

test("the cache is written by default, and left alone by --no-cache and --check", async () => {
  const project = createProject(files);
  await project.run("extract", "--check");
  await project.run("extract", "--no-cache");
  expect(project.snapshot(CACHE)).toEqual({});

  await project.run("extract");
  const cached = project.snapshot(CACHE);
  expect(cached).not.toEqual({});
  project.edit("src/a.ts", '"Save"', '"Keep"');
  await project.run("extract", "--no-cache");
  expect(project.read("locales/en/shop.json")).toEqual({ Save: "Keep" });
  expect(project.snapshot(CACHE)).toEqual(cached);
});

test("a missing scan is an error, and nothing is written", async () => {
  const project = createProject(files);
  const { status, stderr } = await project.run("extract", "--from", "scans/shop.json");
  expect(status).toBe(1);
  expect(stderr).toContain("scans/shop.json");
  expect(Object.keys(project.snapshot("."))).toEqual(["src/a.ts"]);
});
