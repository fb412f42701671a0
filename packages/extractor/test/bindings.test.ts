import { describe, expect, test } from "vitest";
import { extractFrom, extractUsing, SHOP } from "./project.ts";

describe("a catalog is known by what a name is bound to", () => {
  test.each([
    'const L = Lng; L.text("A")',
    'const { text: t } = Lng; t("A")',
    'const { a: { b: [l] } } = { a: { b: [Lng] } }; l.text("A")',
    'const { l = Lng } = {}; l.text("A")',
    'const { a, ...rest } = { a: 1, l: Lng }; rest.l.text("A")',
    'const all = { ...{ l: Lng } }; all.l.text("A")',
    'let l; l = Lng; l.text("A")',
    'let l; ({ l } = { l: Lng }); l.text("A")',
    'let l = { next: { next: Lng } }; l = l.next; l.text("A")',
    'Lng["text"]("A")',
    'const NAME = "text"; Lng[NAME]("A")',
    'Lng?.text?.("A")',
    '(Lng as any)!.text<string>("A")',
    '(0, Lng.text)("A")',
    '(other ?? Lng).text("A")',
    'const get = () => Lng; get().text("A")',
    'function early() { return l.text("A") } var l = Lng',
    'for (const l of [Lng]) l.text("A")',
    'const o = { l: Lng, m() { return this.l.text("A") } }',
    'class C { static l = Lng; static m() { return this.l.text("A") } }',
    'class C { static l = Lng } class D extends C {} D.l.text("A")',
    'namespace N.M { export const l = Lng } N.M.l.text("A")',
    'const f = (l = Lng) => l.text("A")',
    'import { manager } from "lngkit"; (await manager.view(Lng, "de")).text("A")',
    'import { useLng } from "lngkit/react"; function C() { const L = useLng(Lng); return useMemo(() => L.text("A"), [L]) }',
    'console.log(Lng, Object.keys(Lng), Lng.text("A"))',
    '<b title={Lng.text("A")} />',
    '@named(Lng.text("A")) class C {}',
    'class C { [Lng.text("A")] = 1 }',
    'css`${Lng.text("A")}`',
  ])("%s", async (code) => {
    expect(await extractUsing(code)).toMatchObject({ texts: ["shop:A"], errors: [] });
  });

  test.each([
    [{ "src/a.ts": 'import { Lng as L } from "./lng"; L.text("A")' }],
    [{ "src/a.ts": 'import * as all from "./lng.js"; all.Lng.text("A")' }],
    [{ "src/b.ts": 'export * as ui from "./lng"', "src/a.ts": 'import { ui } from "./b"; ui.Lng.text("A")' }],
    [{ "src/b/index.ts": 'export { Lng as default } from "../lng"', "src/a.ts": 'import l from "./b"; l.text("A")' }],
    [
      {
        "src/b.ts": 'export * from "./c"',
        "src/c.ts": 'export * from "./b"; export * from "./lng"',
        "src/a.ts": 'import { Lng } from "./b"; Lng.text("A")',
      },
    ],
    [
      {
        "src/b.ts": 'import { Lng } from "./lng"; export const { text: t } = Lng',
        "src/a.ts": 'import { t } from "./b"; t("A")',
      },
    ],
    [{ "src/a.ts": 'const { Lng } = await import(/* chunk */ "./lng"); Lng.text("A")' }],
    [{ "src/a.ts": 'import("./lng").then(({ Lng }) => Lng.text("A"))' }],
    [{ "src/a.ts": 'const [m] = await Promise.all([import("./lng")]); m.Lng.text("A")' }],
    [{ "src/a.cjs": 'require("./lng").Lng.text("A"); return' }],
    [
      {
        "src/a.mjs":
          'import { createRequire } from "module"; const load = createRequire(import.meta.url); load("./lng").Lng.text("A")',
      },
    ],
    [{ "src/a.ts": 'import m = require("./lng"); m.Lng.text("A")' }],
    [{ "src/b.cjs": 'module.exports = require("./lng").Lng', "src/a.js": 'import l from "./b.cjs"; l.text("A")' }],
    [{ "src/b.cjs": 'module.exports = { ...require("./lng") }', "src/a.js": 'require("./b.cjs").Lng.text("A")' }],
    [{ "src/b.cjs": 'exports.l = require("./lng").Lng', "src/a.js": 'import { l } from "./b.cjs"; l.text("A")' }],
    [{ "src/a.js": 'import { Lng } from "./lng"; const b = <b>{Lng.text("A")}</b>' }],
    [{ "src/b.ts": 'export * from "lngkit"', "src/a.ts": 'import { catalog } from "./b"; catalog("shop").text("A")' }],
    [{ "src/a.ts": 'import { catalog } from "@lngkit/runtime"; catalog("shop").text("A")' }],
  ])("%j", async (files) => {
    expect(await extractFrom({ ...SHOP, ...files })).toMatchObject({ texts: ["shop:A"], errors: [] });
  });

  test.each([
    'function f(Lng) { return Lng.text("No") }',
    '{ const Lng = { text: (s) => s }; Lng.text("No") }',
    'function f() { Lng.text("No"); if (x) { var Lng = other } }',
    'try {} catch (Lng) { Lng.text("No") }',
    'const f = function Lng() { return Lng.text("No") }',
    'for (const Lng of others) Lng.text("No")',
    'other.Lng.text("No"); response.text("No")',
    'function f(require) { require("./lng").Lng.text("No") }',
    '// Lng.text("No")\nconst s = `Lng.text("No")`',
  ])("a lookalike is left alone: %s", async (code) => {
    expect(await extractUsing(code)).toMatchObject({ texts: [], problems: [] });
  });

  test("a name that can be two catalogs writes to both", async () => {
    const code = 'import { Lng as Ready } from "lngkit"; (x ? Lng : Ready).text("A")';
    expect((await extractUsing(code)).texts).toEqual(["shop:A", "translation:A"]);
  });
});

describe("what cannot be followed is reported", () => {
  test.each([
    "labels.map(Lng.text)",
    '["a"].map(Lng.rich)',
    'Lng.text.call(null, "A")',
    "const t = Lng.text.bind(null)",
    "<Child t={Lng.text} />",
    "const t = (s) => Lng.text(s); labels.map(t)",
    "register({ deep: [Lng] })",
    "globalThis.L = Lng",
    'const o = { text: () => Lng }; o.text().text("A")',
    "function f(l: any) {} f(Lng)",
    "function f(l: { text(s: string): string }) {} f(Lng)",
    "function f<T extends { text(s: string): string }>(l: T) {} f(Lng)",
    'Lng[name]("A")',
    "[Lng].forEach(visit)",
    'import("./lng").then(start)',
    'import { catalog } from "lngkit"; names.map(catalog)',
  ])("%s", async (code) => {
    expect((await extractUsing(code)).errors).toEqual(["escaped-reference"]);
  });

  test.each([
    [{ "src/a.ts": 'import { L } from "@/i18n"; L.text("A")' }],
    [{ "src/a.ts": 'import { L } from "./missing"; L.text("A")' }],
    [{ "src/a.ts": 'export const f = () => Lng.text("A")' }],
    [{ "src/a.ts": '(await import(name)).L.text("A")' }],
    [{ "src/b.ts": 'export * from "~/i18n"', "src/a.ts": 'import { L } from "./b"; L.text("A")' }],
    [
      {
        "src/t.ts": 'import { Lng } from "./lng"; export const t = Lng.text',
        "src/a.ts": 'import { t } from "i18n"; t("A")',
      },
    ],
  ])("an import that leads nowhere: %j", async (files) => {
    expect((await extractFrom({ ...SHOP, ...files })).errors).toEqual(["unresolved-import"]);
  });

  test("a dependency that is not installed is no suspect", async () => {
    const files = {
      "package.json": { dependencies: { prompts: "1" } },
      "a.ts": 'import * as p from "prompts"; p.text("Name?")',
    };
    expect((await extractFrom(files)).problems).toEqual([]);
  });

  test("a component with no reader", async () => {
    const { problems } = await extractFrom({
      ...SHOP,
      "src/A.vue": '<script setup>\nimport { Lng } from "./lng"\n</script>',
      "src/B.astro": '<p>\n{Lng.text("A")}</p>',
      "src/C.svelte": "<p>{text}</p>",
    });
    expect(problems).toEqual(["src/A.vue:2 unread-file", "src/B.astro:2 unread-file"]);
  });

  test("a broken file", async () => {
    expect((await extractUsing("function f() {\n")).errors).toEqual(["parse-error"]);
  });

  test("// lng-ignore accepts the line below it, and no other", async () => {
    const code = "function f() {\n// lng-ignore: from the server\nLng.text(\na);\nLng.text(b);\n}";
    expect((await extractUsing(code)).problems).toEqual(["src/app.tsx:6 dynamic-message"]);
  });
});
