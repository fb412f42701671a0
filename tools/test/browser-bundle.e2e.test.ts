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

test("a bundler drops what is not used", async () => {
  const [all, one] = [await bundle('export * from "lngkit";'), await bundle('export { message } from "lngkit";')];
  expect(one.length).toBeLessThan(all.length / 2);
});
