import fs from "node:fs";
import path from "node:path";
import { loadConfig } from "@lngkit/project";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { ExtractionCache, extractMessages, scanSources } from "../src/index.ts";
import { writeProject } from "./project.ts";

const CACHE = "node_modules/.cache/lngkit/extraction";
const catalogOf = (namespace, text = "One") =>
  `import { catalog } from "lngkit"; export const Lng = catalog("${namespace}", { Title: "${text}" });`;
const paths = (target) => JSON.stringify({ compilerOptions: { paths: { "@/lng": [target] } } });

/** The contents that each file can have, many of one length. `null` is no file. */
const VERSIONS = {
  "ui/package.json": [
    '{ "name": "ui", "main": "dist/barrel.js" }',
    '{ "name": "ui", "main": "dist/second.js" }',
    '{ "name": "no" }',
  ],
  "ui/src/first.ts": [
    catalogOf("aaaa"),
    catalogOf("bbbb"),
    catalogOf("aaaa", "Two"),
    "export const Lng = {};",
    `${catalogOf("aaaa")} {`,
  ],
  "ui/src/second.ts": [catalogOf("cccc"), catalogOf("dddd"), null],
  "ui/src/barrel.ts": [
    'export * from "./first" ;',
    'export * from "./second";',
    'export * from "./made/lng";',
    "export {};",
  ],
  "ui/src/made/lng.ts": [catalogOf("eeee"), catalogOf("ffff"), null],
  ".gitignore": ["made/", "", "late.ts"],
  "tsconfig.json": [paths("ui/src/first.ts"), paths("ui/src/second.ts"), null],
  "lngkit.config.json": [null, '{ "exclude": ["ui"] }', '{ "exclude": ["app/late.ts"] }'],
  "app/package.json": ["{}"],
  "app/words.ts": [
    'export const WORD = "Red";',
    'export const WORD = "Tan";',
    'export { WORD } from "./more";',
    "export const WORD = {",
    null,
  ],
  "app/more.ts": ['export const WORD = "Big";', 'export const WORD = "Low";'],
  "app/t.ts": [
    'import { Lng } from "ui"; export const t = (s) => Lng.text(s);',
    'import { Lng } from "ui"; export const t = (s) => Lng.rich(s);',
    "export const t = (s) => s;",
  ],
  "app/page.ts": [
    'import { Lng } from "ui"; import { WORD } from "./words"; export const f = () => Lng.text(WORD);',
    'import { Lng } from "@/lng"; export const a = Lng.Title, b = Lng.text("Top");',
    'import { Lng } from "@/lng";\n// lng-ignore\nexport const a = Lng.Title, b = Lng.text(name);',
    'import { t } from "./t"; import { Lng } from "lngkit"; export const f = () => t("Fwd") + Lng.text("Own");',
    'import { t } from "alias"; import { Lng } from "lib"; export const f = () => t("Fwd") + Lng.text("Lib");',
  ],
  "app/late.ts": [
    null,
    'import { t } from "./t"; export const f = () => t("New");',
    'import { t } from "./t"; export const f = () => t("Old");',
  ],
  "node_modules/lib/package.json": ['{ "dependencies": { "lngkit": "*" } }', "{}"],
  "node_modules/lib/index.js": [catalogOf("gggg"), catalogOf("hhhh")],
};

const TYPED_VERSIONS = {
  "lng.ts": [catalogOf("aaaa"), catalogOf("bbbb")],
  "props.ts": [
    'import { Lng } from "./lng"; export type Props = { l: typeof Lng };',
    "export type Props = { l: any };",
  ],
  "view.ts": ["A", "B"].map(
    (text) => `import type { Props } from "./props"; export const view = (p: Props) => p.l.text("${text}");`,
  ),
  "main.ts": ['import { Lng } from "./lng"; import { view } from "./view"; view({ l: Lng });', "export {};"],
  "other.ts": ["export {};", 'import type { Props } from "./props"; export const f = (p: Props) => p.l.text("C");'],
};

/** Writes as a tool that restores time stamps would. */
function put(root, file, content) {
  const target = path.join(root, file);
  if (content === null) return fs.rmSync(target, { force: true });
  fs.mkdirSync(path.dirname(target), { recursive: true });
  const before = fs.statSync(target, { throwIfNoEntry: false });
  do {
    fs.writeFileSync(target, content);
    fs.utimesSync(target, 1e9, 1e9);
    // The clock is put forward in these tests, so the kernel's own tick has to be waited out.
  } while (before && fs.statSync(target).ctimeMs - before.ctimeMs < 1);
}

async function extract(root, options?) {
  const { messages, diagnostics, fileCount } = await extractMessages(loadConfig(root), options);
  options?.cache?.save();
  return { messages, diagnostics, fileCount };
}

/** Files count as settled at once, so that their stamps are trusted. */
function putClockForward() {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3_600_000 });
}

afterEach(() => vi.useRealTimers());

test.each([
  ["bindings", VERSIONS, 25],
  ["types", TYPED_VERSIONS, 2],
])("after any edits, cached and scanned runs equal a cold one: %s", async (_, versions, numRuns) => {
  putClockForward();
  const edit = fc.constantFrom(
    ...Object.entries(versions).flatMap(([file, contents]) => contents.map((content) => [file, content])),
  );
  const steps = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 10, maxLength: 10 });
  const property = fc.asyncProperty(steps, async (steps) => {
    // With files that never change around them, edits go to the file of recent changes.
    const root = writeProject(Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.ts`, ""])));
    for (const [file, [content]] of Object.entries(versions)) put(root, file, content);
    const inMemory = ExtractionCache.empty();
    for (const edits of [[], ...steps]) {
      for (const [file, content] of edits) put(root, file, content);
      const cold = await extract(root);
      expect(await extract(root, { cache: ExtractionCache.open(root) })).toEqual(cold);
      if (versions === TYPED_VERSIONS) continue;
      expect(await extract(root, { cache: inMemory })).toEqual(cold);
      const scans = ["ui", "app"].map((folder) => JSON.parse(JSON.stringify(scanSources(loadConfig(root), folder))));
      expect(await extract(root, { scans })).toEqual(cold);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: numRuns * Number(process.env.LNGKIT_FUZZ ?? 1), endOnFailure: true });
});

test("an edit within the same tick of the clock is seen", async () => {
  const root = writeProject({ "a.ts": catalogOf("aaaa") });
  const cache = ExtractionCache.empty();
  for (let count = 1000; count < 1050; count++) {
    fs.writeFileSync(path.join(root, "a.ts"), catalogOf(String(count)));
    expect((await extract(root, { cache })).messages[0].namespace).toBe(String(count));
  }
});

test("a run with no change reads no source, with types too", async () => {
  putClockForward();
  const root = writeProject(
    Object.fromEntries(Object.entries(TYPED_VERSIONS).map(([file, [content]]) => [file, content])),
  );
  const first = await extract(root, { cache: ExtractionCache.open(root) });
  const opened = vi.spyOn(fs, "openSync");
  expect(await extract(root, { cache: ExtractionCache.open(root) })).toEqual(first);
  expect(opened.mock.calls.filter(([file]) => String(file).endsWith(".ts"))).toEqual([]);
  expect(first.messages).toHaveLength(2);
  opened.mockRestore();
});

test.each([
  ["cut off", (text) => text.slice(0, -20)],
  ["empty", () => ""],
  ["changed inside", (text) => text.replaceAll("One", "Odd")],
  ["from another version", (text) => text.replace(/^lngkit \S+/, "lngkit 0.0.0")],
])("a cache that is %s is not used", async (_, damage) => {
  const root = writeProject({ "a.ts": catalogOf("aaaa") });
  const cold = await extract(root, { cache: ExtractionCache.open(root) });
  expect(ExtractionCache.open(root).content.records.size).toBe(1);
  fs.writeFileSync(path.join(root, CACHE), damage(fs.readFileSync(path.join(root, CACHE), "utf8")));
  const cache = ExtractionCache.open(root);
  expect(cache.content.records.size).toBe(0);
  expect(await extract(root, { cache })).toEqual(cold);
});

test("a damaged summary is made again when it is needed", async () => {
  const root = writeProject({ "a.ts": catalogOf("aaaa") });
  await extract(root, { cache: ExtractionCache.open(root) });
  const file = path.join(root, CACHE);
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll('"value":"One"', '"value":"Odd"'));
  put(root, "new.ts", "");
  expect(await extract(root, { cache: ExtractionCache.open(root) })).toEqual(await extract(root));
});

test("a cache that cannot be written is no error", async () => {
  const root = writeProject({ "a.ts": catalogOf("aaaa"), node_modules: "a file" });
  expect((await extract(root, { cache: ExtractionCache.open(root) })).messages).toHaveLength(1);
});
