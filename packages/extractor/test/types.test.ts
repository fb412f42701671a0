import { expect, test } from "vitest";
import { extractFrom, extractUsing, SHOP } from "./project.ts";

test.each([
  'function title(l: typeof Lng) { return l.text("A") }',
  'function title({ text }: typeof Lng) { return text("A") } title(Lng)',
  'function title(t: typeof Lng.text) { return t("A") } title(Lng.text)',
  'function title(l?: Pick<typeof Lng, "text">) { return l?.text("A") } title(Lng)',
  'function title<C extends typeof Lng>(l: C) { return l.text("A") } title(Lng)',
  'import type { Catalog } from "lngkit"; const title = (l: Catalog<"shop">) => l.text("A")',
  'const Title = (props: { l: typeof Lng }) => <b>{props.l.text("A")}</b>; <Title l={Lng} />',
  'class Page { l = Lng; title() { return this.l.text("A") } }',
  'class Page { constructor(private l: typeof Lng) {} title() { return this.l.text("A") } } new Page(Lng)',
  'const t = (l: typeof Lng, s: string) => l.text(s); t(Lng, "A")',
  '[Lng].map((l) => l.text("A"))',
  'function call<T>(value: T, then: (value: T) => void) {} call(Lng, (l) => l.text("A"))',
  'new Map([["a", Lng]]).get("a")!.text("A")',
])("%s", async (code) => {
  expect(await extractUsing(code)).toMatchObject({ texts: ["shop:A"], errors: [] });
});

test("JSDoc types count", async () => {
  const files = {
    "src/title.js": '/** @param {typeof import("./lng").Lng} l */\nexport const title = (l) => l.text("A")',
  };
  expect(await extractUsing('import { title } from "./title"; title(Lng)', files)).toMatchObject({
    texts: ["shop:A"],
    errors: [],
  });
});

test("a type carries the catalog to files that never import it", async () => {
  const result = await extractFrom({
    ...SHOP,
    "src/context.ts": 'import type { Lng } from "./lng"; export interface Context { ui: { l: typeof Lng } }',
    "src/router.ts": 'import type { Context } from "./context"; export function route(handle: (c: Context) => void) {}',
    "src/index.ts": 'export * from "./router"',
    "src/page.ts": 'import { route } from "./index"; route((c) => c.ui.l.text("A"))',
  });
  expect(result).toMatchObject({ texts: ["shop:A"], errors: [] });
});

test("a global's type is followed into every file", async () => {
  const result = await extractFrom({
    ...SHOP,
    "src/globals.d.ts": 'export {}; declare global { const Lng: (typeof import("./lng"))["Lng"] }',
    "src/page.ts": 'export const title = () => Lng.text("A")',
  });
  expect(result).toMatchObject({ texts: ["shop:A"], errors: [] });
});

test.each([
  "function f(l: typeof Lng) { untyped(l) }",
  "function f(l: typeof Lng) { labels.map(l.text) }",
  "function g(p: any) {} function f(props: { l: typeof Lng }) { g(props) }",
  'import type { Catalog } from "lngkit"; const title = (l: Catalog) => l.text("A")',
  'import type { Catalog } from "lngkit"; function f(l: Catalog<"other">) {} f(Lng)',
  "class Page { l: any = Lng }",
])("the trail ends in %s", async (code) => {
  expect((await extractUsing(code)).errors).toEqual(["escaped-reference"]);
});

test("a type with no way to write a message is a safe end", async () => {
  expect((await extractUsing("function f(l: { Title?: string }) {} f(Lng)")).problems).toEqual([]);
});
