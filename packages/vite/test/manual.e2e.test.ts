import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";

/** Each example starts with the name of its file. */
function examplesOf(page) {
  const text = fs.readFileSync(path.join(CHECKOUT, "docs", page), "utf8");
  return Object.fromEntries(
    [...text.matchAll(/^```tsx?\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, file, code]) => [file, code]),
  );
}

test("the examples of the Vite and React pages type-check, build and render with the built package", async () => {
  const compilerOptions = {
    strict: true,
    module: "preserve",
    target: "es2023",
    jsx: "react-jsx",
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
  };
  const project = createProject({
    ...examplesOf("vite.md"),
    ...examplesOf("react.md"),
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
    "main.ts": 'import "./start.ts"; import { render } from "./render.tsx"; console.log(await render("de"));',
    "locales/de/shop.json": { Cart: { Title: "Ihr Warenkorb" } },
  });
  project.install();
  for (const name of ["react", "react-dom", "vite", "@types"]) {
    fs.symlinkSync(path.join(CHECKOUT, "node_modules", name), project.path(`node_modules/${name}`), "junction");
  }
  const build = () => project.node("node_modules/vite/bin/vite.js", "build", "--ssr", "main.ts");

  expect(await project.node(path.join(CHECKOUT, "node_modules/typescript/bin/tsc"))).toMatchObject({
    status: 0,
    stdout: "",
  });
  const refused = await build();
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining("Run `lng extract`") });
  await project.run("extract");
  expect(await build()).toMatchObject({ status: 0 });
  expect((await project.node("dist/main.js")).stdout).toContain(
    '<main lang="de" dir="ltr"><h1>Ihr Warenkorb</h1><p>Read the <a href="/terms">terms</a></p>',
  );
  expect(fs.readFileSync(path.join(CHECKOUT, "dist/react.js"), "utf8")).toMatch(/^"use client";/);
});
