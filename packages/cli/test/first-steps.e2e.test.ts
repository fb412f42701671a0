import fs from "node:fs";
import path from "node:path";
import { CHECKOUT, createProject } from "@lngkit/test-kit";
import { expect, test } from "vitest";
import { followPage } from "./follow-page.ts";

test("the five-minute start can be followed from an empty folder", async () => {
  const project = createProject();
  expect(await followPage(project, "start.md")).toContain("npx lng check --complete");
  expect(fs.readdirSync(project.path("src"))).toEqual(["lng.mjs", "main.mjs"]);
});

test("the way over from i18next can be followed, and loses no translation", async () => {
  const project = createProject({ "package.json": { name: "shop", dependencies: { i18next: "*" } } });
  project.install();
  const backend = "node_modules/i18next-fs-backend";
  fs.symlinkSync(path.join(CHECKOUT, backend), project.path(backend), "junction");
  await followPage(project, "from-i18next.md");
  expect(project.read("locales/de/translation.json")).toEqual({
    cart: { Heading: "Ihr Warenkorb", items_one: "{{count}} Ware", items_other: "{{count}} Waren" },
    bye: "Tschüss",
  });

  project.edit("src/main.mjs", "\nshow();", '\nawait manager.setLanguage("en");\nshow();');
  expect((await project.node("src/main.mjs")).stdout).toBe("Your cart\n2 items\nGoodbye\n");

  const before = project.snapshot("locales");
  project.edit("src/lng.mjs", "  cart: {", '  bye: "Farewell",\n  cart: {');
  expect(await project.run("extract")).toMatchObject({ status: 1, stderr: expect.stringContaining("key-conflict") });
  expect(project.snapshot("locales")).toEqual(before);
});

test("the page on adopting can be followed, and its CI fails on new hard-coded text", async () => {
  const project = createProject({ "package.json": { name: "shop", dependencies: { react: "*" } } });
  const ci = (await followPage(project, "adopting.md")).at(-3);
  project.write("src/late.tsx", "export const Late = () => <h1>Added later</h1>;");
  expect(await project.run(...ci.split(" ").slice(2))).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("late.tsx"),
  });
});
