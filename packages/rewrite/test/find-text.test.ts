import { expect, test } from "vitest";
import { findText, parseSource, syntaxErrorOf } from "../src/index.ts";

function texts(code: string, name = "page.tsx") {
  const file = parseSource(name, code);
  expect(syntaxErrorOf(file)).toBeUndefined();
  return findText(file).map(({ text }) => text);
}

test.each([
  ["<p>\r\n  Tom &amp; Jerry\r\n  are here&hellip;\r\n</p>", ["Tom & Jerry are here…"]],
  ["<p>Read <b>this</b>, {name}!</p>", ["Read ", "this"]],
  ['<img alt="a cat" title={"cats"} aria-label="close" className="Big cat" />', ["a cat", "cats", "close"]],
  ['<><input type="submit" value="send" /><input value="Ada" placeholder="name" /></>', ["send", "name"]],
  ['<p>{on ? "yes" : "no"}{name ?? "nobody"}{on && "new"}</p>', ["yes", "no", "nobody", "new"]],
  ['<Dialog confirm="Delete" emptyText="no results" size="small" />', ["Delete", "no results"]],
  ['confirm("Delete " + count + " files?")', ["Delete {{…}} files?"]],
  ['alert(`Hello, ${name || "Dear guest"}!`)', ["Hello, {{…}}!", "Dear guest"]],
  ["const status = () => `${count} files`", ["{{…}} files"]],
  ['const options = [{ label: "Small", value: "small" }]', ["Small"]],
  ['const EMPTY = "Your cart is empty."', ["Your cart is empty."]],
  ['setError("Try again"); toast.error("Not saved")', ["Try again", "Not saved"]],
  ['node.setAttribute("title", "close"); $("h1").text("Welcome")', ["close", "Welcome"]],
  ['const a = "保存", b = "Привет, мир"', ["保存", "Привет, мир"]],
  ['function Field({ label = "Name" }) {}', ["Name"]],
])("finds the text in %j", (code, expected) => {
  expect(texts(code)).toEqual(expected);
});

test.each([
  '"use client"; import a from "My Module"; export * from "Other Module"; import("Lazy Module")',
  'type A = "Hello there"; interface B { "Some key": `Hello ${string}` }; enum C { A = "First one" }',
  'const a = { "Some key": 1 }; a["Some key"]',
  'console.error("It went wrong", { why: format("No reason") }); this.logger.info("Server started")',
  'throw new Error("It went wrong")',
  'if (a === "Hello there" || ["Draft", "Sent"].includes(a)) switch (a) { case "Good day": }',
  '<a className={clsx("flex items center", on && "Big")} id="Main" href="/About us" data-testid="Save" />',
  '<p style={{ fontFamily: "Times New Roman", content: "Open" }}>&nbsp;— 42 {" "}</p>',
  '<><code>npm install</code><b translate="no">Acme</b><style>{`a { color: red }`}</style></>',
  'const a = "https://example.com/Some", b = "btn btn-large is-on", c = "SAVE_DRAFT", d = "MyWidget"',
  'const a = "SELECT name FROM users", b = css`Hello there`, c = { headers: { Accept: "Some thing" } }',
  'register(Button, "Button"); Button.displayName = "Button"',
])("leaves alone %j", (code) => {
  expect(texts(code)).toEqual([]);
});

test.each([
  'Lng.text("Save it"); Lng.rich(on ? "Read <b>it</b>" : "Skip " + "it"); props.lng.text("Open it")',
  'Lng.text({ one: "One file", other: "Many files", note: "Below the list" }, { count })',
  'const t = useLng(Lng); t.text("Save it"); useLng(Lng).rich("Open it"); const { text: say } = t; say("Go on")',
  'const say = Lng.text, t = (text) => say(text); t("Save it")',
  'const SAVE = "Save it"; function f() { return Lng.text(SAVE) }',
  'message({ text: "Save it" }); rich("Read <b>it</b>"); make("shop", { Cart: { Title: "Your cart" } })',
  'const Cart = { Title: "Your cart" }, tree = { Cart, ...more } as const, more = { A: "Go on" }; make("shop", tree)',
  'class Base { static A = "Go on" } class Tree extends Base { static B = "Stop it" } all.catalog("shop", Tree)',
])("a message is no finding: %j", (code) => {
  const imports = 'import { catalog as make, message, rich, Lng } from "lngkit"; import * as all from "lngkit";';
  expect(texts(imports + code)).toEqual([]);
});

test("the values of a message are looked at, and so are a message's neighbours and namesakes", () => {
  const code = `const TEXTS = { a: "First one", b: "Second one" }, name = "Outer one";
    const f = (name) => Lng.text(name);
    Lng.rich(TEXTS.a, { who: "Dear guest", link: <a title="Terms" /> });`;
  expect(texts(code)).toEqual(["Second one", "Outer one", "Dear guest", "Terms"]);
});

test("lng-ignore accepts the line below it, and no other", () => {
  const code = `// lng-ignore: a brand
    const a = "Acme Shop";
    const b = "Your cart";
    <div>
      {/* lng-ignore */}
      <p>
        Acme
      </p>
      <p>Welcome</p>
      {/* lng-ignore */}
      Acme again
    </div>`;
  expect(texts(code)).toEqual(["Your cart", "Welcome"]);
});

test.each(["a.js", "a.mjs", "a.cjs", "a.jsx"])("%s may hold JSX", (name) => {
  expect(texts("const a = <p>Hello</p>", name)).toEqual(["Hello"]);
});

test("a finding's node is the whole concatenation", () => {
  const [finding] = findText(parseSource("a.ts", 'alert(<string>("Hello, " + name + "!"))'));
  expect(finding?.node.getText()).toBe('"Hello, " + name + "!"');
});
