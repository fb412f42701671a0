import { describe, expect, test } from "vitest";
import { extractFrom, extractUsing } from "./project.ts";

describe("a message is any constant expression", () => {
  test.each([
    ['Lng.text("Note: see p. 4. ")', ["Note: see p. 4. "]],
    ['Lng.text("From {{place}}", { place: Lng.text("the depot") })', ["From {{place}}", "the depot"]],
    ['Lng.text(open ? "Close" : "Open")', ["Close", "Open"]],
    ['Lng.text("Step " + 1 + (x ? "a" : "b"))', ["Step 1a", "Step 1b"]],
    ["const N = 1 + 2; Lng.text(`Step ${N}\r\nnext`)", ["Step 3\nnext"]],
    ['const T = { a: ["A"] } as const; Lng.text(T.a[0])', ["A"]],
    ['enum T { A = "A" } Lng.text(T.A)', ["A"]],
    ['import { SAVE } from "./texts"; Lng.text(SAVE + "!")', ["Save now!"]],
    ['import { message } from "lngkit"; const M = message({ text: "A" }); Lng.text(M)', ["A"]],
    ['const base = { context: "c" }; Lng.text({ ...base, text: x ? "A" : "B" })', ["A", "B"]],
  ])("%s", async (code, texts) => {
    const files = {
      "src/texts.ts": 'import { NOW } from "./now"; export const SAVE = `Save ${NOW}`',
      "src/now.ts": 'export const NOW = "now"',
    };
    expect(await extractUsing(code, files)).toMatchObject({ texts: texts.map((text) => `shop:${text}`), errors: [] });
  });

  test.each([
    "Lng.text(name)",
    "Lng.text()",
    'Lng.text(name || "A")',
    'let s = "A"; s = "B"; Lng.text(s)',
    'const T = { a: "A" }; T.a = x; Lng.text(T.a)',
    'const T = { a: "A" }; const alias = T; alias.a = x; Lng.text(T.a)',
    'const T = { a: "A" }; Lng.text(T[key])',
    'const get = () => "A"; Lng.text(get())',
    'Lng.text({ text: "A", context })',
    'Lng.text({ text: "A", ...more })',
    "const a = b, b = a; Lng.text(a)",
    'Lng.text(Lng.text("A"))',
    "Lng.text`A`",
    "labels.map((label) => Lng.text(label))",
    'function f(name) { return Lng.text("Hi " + name) }',
    "function f({ label }) { return Lng.text(label) }",
    "function f(s) { s = s.trim(); return Lng.text(s) }",
    "function f(s) { const get = () => s; return Lng.text(get()) }",
    "class C { t(s) { return Lng.text(s) } }",
    "const t = (s) => Lng.text(s); t(name)",
    'const T = (props) => Lng.text(props); <T text="A" />',
  ])("%s is dynamic", async (code) => {
    expect((await extractUsing(code)).errors).toEqual(["dynamic-message"]);
  });

  test("the diagnostic points at the text and gives the fixed call", async () => {
    const { diagnostics } = await extractUsing("const f = (user) => Lng.text(`Hello, ${user.name}`);");
    expect(diagnostics).toMatchObject([{ file: "src/app.tsx", line: 2, column: 30 }]);
    expect(diagnostics[0].message).toContain('Lng.text("Hello, {{name}}", { name: user.name })');
  });

  test.each(['"{{a.b}}"', '"{{- a}}"', '{ one: "A" }', '{ txt: "A" }', '{ text: "A", other: "B" }'])(
    "%s is invalid",
    async (message) => {
      expect((await extractUsing(`Lng.text(${message})`)).errors).toEqual(["invalid-message"]);
    },
  );

  test("equal messages are merged, with their files and notes", async () => {
    const other = {
      "src/b.ts": 'import { Lng } from "./lng"; Lng.text({ text: "Open", note: "A" }); Lng.rich("Open")',
    };
    const { messages } = await extractUsing('Lng.text({ text: "Open", note: "B" }); Lng.text("Open")', other);
    expect(messages).toHaveLength(2);
    expect(messages.find(({ message }) => !message.rich)).toMatchObject({
      key: expect.stringMatching(/^text\.Open-[\da-z]{8}$/),
      message: { note: "A\nB" },
      files: ["src/app.tsx", "src/b.ts"],
    });
  });
});

describe("a function that forwards its text counts as Lng.text", () => {
  test.each([
    'const t = (s) => Lng.text(s); t("A")',
    'function t(values, s) { return Lng.text(s, values) } t({}, "A")',
    'const t = (...args) => Lng.text(...args); t("A")',
    'const t = (s) => Lng.text(s), u = (s) => t(s); u("A")',
    'function t(s) { return x ? u(s) : Lng.text(s) } function u(s) { return t(s) } u("A")',
    'const t = (text, context) => Lng.text({ text, context }); t("A")',
    'const t = (s = "A") => Lng.text(s); t()',
    'const o = { t(s) { return Lng.text(s) }, m() { return this.t("A") } }',
    'const use = () => (s) => Lng.text(s); use()("A")',
    'import t from "./t"; t("A")',
  ])("%s", async (code) => {
    const files = {
      "src/t.ts": 'import { Lng } from "./lng"; export default function (s: string) { return Lng.text(s) }',
    };
    expect(await extractUsing(code, files)).toMatchObject({ texts: ["shop:A"], errors: [] });
  });

  test("a parameter that is only a value forwards nothing", async () => {
    const code = 'const greet = (name) => Lng.text("Hi {{name}}", { name }); names.map(greet); greet(x)';
    expect(await extractUsing(code)).toMatchObject({ texts: ["shop:Hi {{name}}"], errors: [] });
  });
});

describe("catalog trees", () => {
  const declare = (code, name = "a.ts") =>
    extractFrom({ [name]: `import { catalog, message, rich } from "lngkit";\n${code}` });

  test("objects, classes and arrays, in any mix and from any file", async () => {
    const { messages, problems } = await extractFrom({
      "parts.ts": 'export class Base { static Old = "Old"; static helper() {} } export const STEPS = ["One"] as const;',
      "a.ts": `import { catalog, message, rich } from "lngkit"; import { Base, STEPS } from "./parts";
        class Cart extends Base { static readonly Hi = "Hi {{name}}"; static Items = message({ one: "1", other: "n" }) }
        catalog("shop", { name: "N", 404: "Gone", Cart, Steps: [...STEPS, rich("<b>Two</b>")] });`,
      "b.ts": 'import { catalog } from "lngkit"; catalog("shop", { name: "N", Cart: { constructor: "C" } });',
    });
    expect(problems).toEqual([]);
    expect(Object.fromEntries(messages.map(({ key, message }) => [key, message]))).toEqual({
      404: { text: "Gone" },
      "Cart.Hi": { text: "Hi {{name}}" },
      "Cart.Items": { one: "1", other: "n" },
      "Cart.Old": { text: "Old" },
      "Cart.constructor": { text: "C" },
      "Steps.0": { text: "One" },
      "Steps.1": { text: "<b>Two</b>", rich: true },
      name: { text: "N" },
    });
  });

  test.each([
    'catalog("a/b")',
    "catalog(name)",
    'catalog("a", make())',
    'catalog("a", { "x.y": "A" })',
    'catalog("a", { $x: "A" })',
    'catalog("a", { then: "A" })',
    'catalog("a", { x: 1 })',
    'catalog("a", { x: () => "A" })',
    'catalog("a", { ...more })',
    'catalog("a", { x: y ? "A" : "B" })',
    'class T { static Self = T } catalog("a", T)',
    'const T = { x: "A" }; T.y = "B"; catalog("a", T)',
  ])("%s is refused", async (code) => {
    expect((await declare(code)).errors).toEqual(["invalid-catalog"]);
  });

  test.each([
    'class T { static x = "{{a}}" }',
    'const T = { x: "{{a}}" }',
    'class T { static readonly x = { y: "{{a}}" } }',
  ])("%s widens its text in TypeScript alone", async (code) => {
    expect((await declare(`${code}; catalog("a", T)`)).diagnostics[0].message).toContain("static readonly");
    expect((await declare(`${code.replace("readonly", "")}; catalog("a", T)`, "a.js")).problems).toEqual([]);
  });

  test.each([
    'catalog("a", { Cart: "Cart" });\ncatalog("a", { Cart: { Empty: "Empty" } })',
    'catalog("a", { x: "A" });\ncatalog("a", { x: "B" })',
    'catalog("a", { Step: message({ other: "n" }),\nStep_one: "A" })',
    'catalog("a");\ncatalog("A")',
  ])("%s is a conflict that names both places", async (code) => {
    const { diagnostics } = await declare(code);
    expect(diagnostics).toMatchObject([{ code: "key-conflict", message: expect.stringMatching(/a\.ts:[23]/) }]);
    expect(diagnostics[0].message).not.toContain(`a.ts:${diagnostics[0].line}`);
  });

  test.each([
    ['export const TITLE = L.text("Home")', 1],
    ["export const TITLE = L.Title", 1],
    ["const { Title } = L", 1],
    ["class C { static title = L.Title.toUpperCase() }", 1],
    ['const hi = L.Cart.Hi({ a: "" })', 1],
    ["const { Cart } = L, hi = L.Cart.Hi", 0],
    ["class C { title = L.Title }", 0],
    ["await start(); console.log(L.Title)", 0],
  ])("%s freezes %i texts at import", async (code, count) => {
    const { problems } = await declare(`const L = catalog("a", { Title: "T", Cart: { Hi: "{{a}}" } }); ${code}`);
    expect(problems).toEqual(Array(count).fill("a.ts:2 frozen-at-import"));
  });
});
