import fs from "node:fs";
import { createProject } from "@lngkit/test-kit";
import { expect, test, vi } from "vitest";
import { SourceTexts } from "../src/source-texts.ts";
import { wrap } from "../src/wrap.ts";

vi.setConfig({ testTimeout: 60_000 });

const BASE = { "package.json": { dependencies: { react: "*" } }, "lngkit.config.json": { languages: ["en", "de"] } };

test("what a translation would break is left alone, with the reason", () => {
  const cases = [
    ['export const item = { label: "Open the door" };', "on import"],
    ['export const items = [1].map(() => ({ label: "Shut the door" }));', "on import"],
    ['export function a(x: string) { const label = "Not yet saved"; return x === label; }', "compares"],
    ['export function b() { const title = "All is well"; switch (title) { default: } }', "compares"],
    ['export function c(): { label: "Save it" | "Drop it" } { return { label: "Save it" }; }', "literal type"],
    ['export function d() { return { label: "Keep this one" } as const; }', "literal type"],
    ['export function e() { alert("Write {{name}} in your text"); }', "{{"],
    ['export function f(n: number) { alert("You have " + /* all */ n + " items"); }', "comment"],
  ];
  const source = cases.map(([code]) => code).join("\n");
  const project = createProject({ ...BASE, "a.ts": source });
  const { diagnostics } = wrap({ cwd: project.root });
  expect(diagnostics.map(({ message }) => message)).toEqual(cases.map(([, why]) => expect.stringContaining(why!)));
  expect(project.text("a.ts")).toBe(source);
});

test("files keep the way they were saved, and get the import that suits them", () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  const project = createProject({
    ...BASE,
    "run.cjs": "#!/usr/bin/env node\r\n'use strict'\r\nexports.run = (Lng) => alert('Good morning')\r\n",
    "wide.ts": utf16('/** Greets. */\nexport const f = () => alert("Good évening");\n'),
    "geo.ts": "export const Lng = 13.4;\n",
    "map.ts": '\ufeffimport { Lng } from "./geo"; // east\nexport const f = () => alert(`You are at ${Lng}`);\n',
    "next/package.json": { dependencies: { next: "*" } },
    "next/app/page.tsx": "export default function Page() { return <p>Hello there</p>; }\n",
  });
  fs.chmodSync(project.path("run.cjs"), 0o755);
  const { mode } = fs.statSync(project.path("run.cjs"));
  wrap({ cwd: project.root });
  expect(project.text("run.cjs")).toBe(
    "#!/usr/bin/env node\r\n'use strict'\r\n\r\nconst { Lng: Lng2 } = require('lngkit')\r\nexports.run = (Lng) => alert(Lng2.text('Good morning'))\r\n",
  );
  expect(fs.statSync(project.path("run.cjs")).mode).toBe(mode);
  expect(fs.readFileSync(project.path("wide.ts"))).toEqual(
    utf16('import { Lng } from "lngkit";\n\n/** Greets. */\nexport const f = () => alert(Lng.text("Good évening"));\n'),
  );
  expect(project.text("map.ts")).toMatch(
    /^\ufeffimport .* \/\/ east\nimport { Lng as Lng2 } from "lngkit";\n.*Lng2.text/,
  );
  expect(project.text("next/app/page.tsx")).toContain('{ return <p>{Lng.text("Hello there")}</p>; }');
});

test("nothing is written if a file has changed since it was read", () => {
  const project = createProject({ "a.ts": "a", "b.ts": "b" });
  const sources = new SourceTexts(project.root, ["a.ts", "b.ts"]);
  project.write("b.ts", "edited");
  expect(() =>
    sources.replace(
      new Map([
        ["a.ts", "new"],
        ["b.ts", "new"],
      ]),
    ),
  ).toThrow("changed during the run");
  expect([project.text("a.ts"), project.text("b.ts")]).toEqual(["a", "edited"]);
});

test("a wrong path or catalog is refused", () => {
  const { root: cwd } = createProject({ ...BASE, "a.ts": "export {};" });
  expect(() => wrap({ cwd, paths: ["nowhere"] })).toThrow("does not exist");
  expect(() => wrap({ cwd, catalog: "a.ts" })).toThrow("exports a catalog");
});
