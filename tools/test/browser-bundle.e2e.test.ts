import { createProject } from "@lngkit/test-kit";
import { build } from "tsdown";
import { expect, test } from "vitest";

async function bundle(source) {
  const project = createProject({ "main.js": source });
  project.install();
  const deps = { neverBundle: ["i18next", /^node:/] };
  await build({
    config: false,
    cwd: project.root,
    entry: "main.js",
    platform: "browser",
    deps,
    minify: true,
    logLevel: "silent",
  });
  return Object.values(project.snapshot("dist")).join("\n");
}

test("the runtime entry needs nothing but i18next", async () => {
  const code = await bundle('export * from "lngkit";');
  expect([...code.matchAll(/\b(?:from|import)\s*\(?["`]([\w:@/-]+)["`]/g)].map(([, name]) => name)).toEqual([
    "i18next",
  ]);
});

// The manager registers itself for the whole process, so it stays wherever the entry is used.
test("a bundler drops catalogs where none is used, and all of an unused import", async () => {
  const withCatalog = await bundle('export { catalog, manager } from "lngkit";');
  expect((await bundle('export { manager } from "lngkit";')).length).toBeLessThan(withCatalog.length - 1000);
  expect(await bundle('import { catalog } from "lngkit"; console.log(1);')).toMatch(/^console.log\(1\);/);
});
