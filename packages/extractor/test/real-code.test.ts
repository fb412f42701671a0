import { expect, test } from "vitest";
import { extractFrom, extractUsing, SHOP } from "./project.ts";

test.each([
  'import { useCallback } from "react"; function C() { const t = useCallback((s) => Lng.text(s), [Lng]); t("A") }',
  'import React from "react"; function C() { const t = React.useMemo(() => (s) => Lng.text(s), []); t("A") }',
  'import("./lng").catch(report).then((m) => m.Lng.text("A"))',
  'import("./lng").finally(done).then((...all) => all[0].Lng.text("A"))',
  'const l = await load().catch(() => Lng); l.text("A")',
  'const o = { get l() { return Lng }, set l(value) {} }; o.l.text("A")',
  'class C { static get l() { return Lng } static set l(value) {} } C.l.text("A")',
  'const o = { __proto__: { l: Lng } }; o.l.text("A")',
  'Object.create(Lng).text("A")',
  'Object.seal({ l: Lng }).l.text("A")',
  'const t = Object.assign({}, { say: (s) => Lng.text(s) }); t.say("A")',
  'class C { l!: typeof Lng; constructor() { Object.assign(this, { l: Lng }) } m() { this.l.text("A") } }',
  'const [, , l] = [0, , Lng]; l.text("A")',
  'const { map } = [Lng]; Lng.text("A")',
  'function t(s: "A"): string; function t(s: string) { return Lng.text(s) } t("A")',
  'const t = (context) => Lng.text({ text: "A", context }); t("door")',
  'declare const L: typeof Lng; L.text("A")',
  'function f() {} f.l = Lng; f.l.text("A")',
  'import { createRequire } from "module"; const f = () => load("./lng").Lng.text("A"); const load = createRequire(url)',
  'class I18n { l = Lng } declare function inject<T>(token: new () => T): T; class C { i = inject(I18n); m() { this.i.l.text("A") } }',
  'function f(props: { l: typeof Lng }) { return props.l.text("A", props) }',
  'for (const l of [Lng, undefined].filter(Boolean)) l!.text("A")',
  'const get = () => Lng; get.call(null).text("A")',
  'const get = () => Lng; get`a`.text("A")',
  'module.require("./lng").Lng.text("A")',
  'class A { l = Lng; m() { (this as any).l.text("A") } }',
  'class A { l = Lng; m = this.n.bind(this); n() { new B(this) } } class B { constructor(a: A) { a.l.text("A") } }',
  'abstract class A { abstract l: typeof Lng; m() { this.l.text("A") } } class B extends A { l = Lng }',
  'class A { constructor() { this.l = Lng } l: typeof Lng; m() { this.l.text("A") } }',
])("followed: %s", async (code) => {
  expect(await extractUsing(code)).toMatchObject({ texts: ["shop:A"], errors: [] });
});

const REACT = {
  "node_modules/react/package.json": { name: "react", types: "index.d.ts" },
  "node_modules/react/index.d.ts": `export interface Context<T> { Provider(props: { value: T }): null }
    export function createContext<T>(value: T): Context<T>; export function useContext<T>(context: Context<T>): T`,
};

test.each([
  {
    "src/b.ts": 'import { catalog } from "lngkit"; export default catalog("shop")',
    "src/a.js": 'const m = require("./b"); (m.default ?? m).text("A")',
  },
  { "src/b.cjs": 'exports.default = require("./lng").Lng', "src/a.js": 'import m from "./b.cjs"; m.default.text("A")' },
  { "src/b.cjs": 'exports.default = "A"', "src/a.js": 'import a from "./b.cjs"; require("./lng").Lng.text(a)' },
  {
    "src/b.ts": 'import { Lng } from "./lng"; export const all = new Map([["a", Lng]])',
    "src/a.ts": 'import { all } from "./b"; all.get("a")?.text("A")',
  },
  {
    ...REACT,
    "src/b.ts": 'import { createContext } from "react"; import { Lng } from "./lng"; export default createContext(Lng)',
    "src/a.ts": 'import { useContext } from "react"; import C from "./b"; const f = () => useContext(C).text("A")',
  },
  { "src/a.js": 'import { Lng } from "./lng"; class A { constructor() { this.l = Lng } m() { this.l.text("A") } }' },
])("followed across files: %j", async (files) => {
  expect(await extractFrom({ ...SHOP, ...files })).toMatchObject({ texts: ["shop:A"], errors: [] });
});

test.each([
  ['const o = {}; Object.assign(o, { l: Lng }); o.l.text("A")', "escaped-reference"],
  ["Object.assign(globalThis, { Lng })", "escaped-reference"],
  ['function f() { exports.l = Lng } const exports: any = {}; exports.l.text("A")', "escaped-reference"],
  ['Lng.rich("<b>A</b>", { b: Lng.text })', "escaped-reference"],
  ["const useCallback = (f) => f(name); useCallback((s) => Lng.text(s), [])", "dynamic-message"],
  ['import { catalog } from "lngkit"; const days = ["A"]; days.push("B"); catalog("a", { days })', "invalid-catalog"],
  ["class A { l = Lng; m() { g(this) } } function g(a: any) {}", "escaped-reference"],
  ["class A { l: any } class B extends A { l = Lng }", "escaped-reference"],
  [
    "interface I { get(): { text(s: string): string } } class B implements I { get() { return Lng } }",
    "escaped-reference",
  ],
])("reported: %s", async (code, error) => {
  expect((await extractUsing(code)).errors).toEqual([error]);
});

test("a `require` that is declared further down is a lookalike", async () => {
  const code = 'require("./lng").Lng.text("No"); function require(name) {}';
  expect(await extractUsing(code)).toMatchObject({ texts: [], problems: [] });
});
