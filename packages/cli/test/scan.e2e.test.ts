import fs from "node:fs";
import { createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

const WORKSPACE = {
  "packages/shop/package.json": { name: "@acme/shop" },
  "packages/shop/lng.ts": 'import { catalog } from "lngkit";\nexport const Lng = catalog("shop", { Save: "Save" });',
  "packages/shop/broken.ts": "export const = ;",
  "packages/a/package.json": { name: "twin" },
  "packages/b/package.json": { name: "twin" },
  "template/package.json": "{ {{name}} }",
};

test("a folder and its package's name give the same scan, in any checkout", async () => {
  const [first, second] = [createProject(WORKSPACE), createProject(WORKSPACE)];
  const byFolder = await first.run("scan", "./packages/shop/", "--out", "scans/shop.json");
  expect(byFolder).toEqual({ status: 0, stdout: "Scanned 2 source files in packages/shop.\n", stderr: "" });

  const byName = await first.run("scan", "@acme/shop", "--out", "scans/shop.json", "--cwd", second.root, "--json");
  expect(JSON.parse(byName.stdout)).toMatchObject({ ok: true, folder: "packages/shop", out: "scans/shop.json" });
  expect(second.snapshot("scans")).toEqual({ "scans/shop.json": first.text("scans/shop.json") });
});

test.each([
  ["@acme/shpo", "scan.json", 'Did you mean "@acme/shop"?'],
  ["twin", "scan.json", "packages/a, packages/b"],
  ["..", "scan.json", "outside the workspace"],
  ["packages/shop", "template", "cannot be written"],
])("lng scan %s --out %s is refused, and leaves no file", async (name, out, cause) => {
  const project = createProject(WORKSPACE);
  expect(await project.run("scan", name, "--out", out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(fs.readdirSync(project.root)).toEqual(["packages", "template"]);
});
