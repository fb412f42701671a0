import { inlineKey } from "@lngkit/core";
import { beforeEach, expect, test, vi } from "vitest";
import { catalog, Lng, manager, message, rich } from "../src/index.ts";
import { startWith } from "./session.ts";

const element = (name) => (children) => ({ [name]: children });
const items = { one: "{{count}} item", other: "{{count}} items" };

beforeEach(() => startWith({}));

test("objects, classes and arrays are reflected at any depth, and follow the language", async () => {
  class Base {
    static Back = "Back";
  }
  class Menu extends Base {
    static Steps = ["Pick", { Title: "Pay {{sum}}" }];
    static method() {}
  }
  const tree = { AppName: "Shop", Menu };
  const Shop = catalog("mixed", tree);
  expect(Object.keys(Shop)).toEqual(["AppName", "Menu"]);
  expect(Object.keys(Shop.Menu)).toEqual(["Steps", "Back"]);

  await startWith({
    de: {
      mixed: { AppName: "Laden", "Menu.Back": "Zurück", Menu: { Steps: ["Wählen", { Title: "{{sum}} zahlen" }] } },
    },
  });
  expect([Shop.AppName, Shop.Menu.Back, Shop.Menu.Steps[0]]).toEqual(["Laden", "Zurück", "Wählen"]);
  expect(Shop.Menu.Steps[1].Title({ sum: 5 })).toBe("5 zahlen");
  expect(tree.AppName).toBe("Shop");
  expect(Object.isFrozen(tree)).toBe(false);
});

test("an array is a real array, and nothing can be written", () => {
  const Wizard = catalog("wizard", { Steps: ["One", "Two"] });
  expect(Array.isArray(Wizard.Steps)).toBe(true);
  expect(Wizard.Steps.map((step) => step.length)).toEqual([3, 3]);
  expect([...Wizard.Steps]).toEqual(["One", "Two"]);
  expect(() => Wizard.Steps.push("Three")).toThrow(TypeError);
  expect(() => (Wizard.Steps = [])).toThrow(TypeError);
});

test("name, length, constructor and 404 are ordinary names", async () => {
  const Odd = catalog("odd", {
    name: "Name",
    length: "Length",
    constructor: "Maker",
    404: "Gone",
    In: { constructor: { text: "Deep" } },
  });
  const shown = () => [Odd.name, Odd.length, Odd.constructor, Odd[404], Odd.In.constructor.text];
  await startWith({ de: { odd: {} } });
  expect(shown()).toEqual(["Name", "Length", "Maker", "Gone", "Deep"]);
  await startWith({
    de: { odd: { name: "a", length: "b", constructor: "c", 404: "d", In: { constructor: { text: "e" } } } },
  });
  expect(shown()).toEqual(["a", "b", "c", "d", "e"]);
});

test.each([5, 0, true, null, undefined, new Map(), new Date(0), /a/, () => "a", Symbol("a"), new (class {})()])(
  "the leaf %s is refused",
  (leaf) => expect(() => catalog("bad", { Group: { Leaf: leaf } })).toThrow('"bad.Group.Leaf" is not a message'),
);

test.each(["a.b", "a:b", "$a", "", "text", "rich", "then"])("the root name %j is refused", (name) => {
  expect(() => catalog("bad", { [name]: "A" })).toThrow(`"bad" may not have a member "${name}"`);
});

test.each(["../up", "a b", "", undefined])("the namespace %j is refused", (name) => {
  expect(() => catalog(name)).toThrow("namespace");
});

test("a cycle is refused, but not a group that is used twice or an empty class", () => {
  const shared = { Ok: "OK" };
  expect(catalog("twice", { A: shared, B: shared, C: class {} })).toEqual({ A: shared, B: shared, C: {} });
  shared.Self = shared;
  expect(() => catalog("cycle", { A: shared })).toThrow('"cycle.A.Self" contains itself');
});

test("a namespace may be declared in parts", async () => {
  const [First, Second] = [catalog("parts", { Cart: { A: "A" } }), catalog("parts", { Cart: { B: "B" } })];
  await startWith({ de: { parts: { Cart: { A: "Ah", B: "Beh" } } } });
  expect([First.Cart.A, Second.Cart.B]).toEqual(["Ah", "Beh"]);
});

test("inline messages are found by id, unbound, and apart by context", async () => {
  const door = { text: "Open", context: "door" };
  const translation = {
    [inlineKey({ text: "Open" })]: "Öffnen",
    [inlineKey(door).replace("Open", "AnotherSlug")]: "Offen",
    [`${inlineKey(items)}_other`]: "{{count}} Artikel",
  };
  await startWith({ de: { translation } });
  const { text: t } = Lng;
  expect([t("Open"), t({ text: "Open", note: "Menu" }), t(door), t(message(door))]).toEqual([
    "Öffnen",
    "Öffnen",
    "Offen",
    "Offen",
  ]);
  expect(t(items, { count: 1 })).toBe("1 Artikel");
  expect(t({ ...items, one: "one item" }, { count: 1 })).toBe("one item");
});

test("values are data", () => {
  expect(Lng.text("Hi {{user}}", { user: "$t(AppName) {{secret}} <b>$&", secret: "x" })).toBe(
    "Hi $t(AppName) {{secret}} <b>$&",
  );
  expect(Lng.text("At {{lat}}, {{lng}}", { lat: 4.6, lng: -74.1 })).toBe("At 4.6, -74.1");
  expect(Lng.text("{{sum, number}} {{lng}}", { sum: 1234.5, lng: "de" })).toBe("1,234.5 de");
  expect(Lng.text(" a.b: %s $t(x) {{constructor}} ")).toBe(" a.b: %s $t(x) {{constructor}} ");
});

test("a plural follows the rules of the language that supplies its text", async () => {
  const Cart = catalog("plural", { Items: message(items), Part: message({ ...items, zero: "none" }) });
  await startWith({
    ru: { plural: { Items_one: "", Part_few: "{{count}} товара" } },
    pl: { plural: { Part_other: "{{count}} szt." } },
  });
  expect(Cart.Items({ count: 21 })).toBe("21 items");
  expect([0, 1, 2, 5].map((count) => Cart.Part({ count }))).toEqual(["none", "1 item", "2 товара", "5 items"]);
  await manager.setLanguage("pl");
  expect([0, 1].map((count) => Cart.Part({ count }))).toEqual(["0 szt.", "1 szt."]);
});

test("a rich message nests its tags, and a value is one text part", () => {
  const values = { name: "<i>R&D", b: element("b"), i: element("i"), br: element("br") };
  expect(Lng.rich("Hi <b>{{name}}</b>", values)).toEqual(["Hi ", { b: ["<i>R&D"] }]);
  expect(Lng.rich("<b>a<i>b</i></b><br/>", values)).toEqual([{ b: ["a", { i: ["b"] }] }, { br: [] }]);
  expect(Lng.text("<b>a</b>")).toBe("<b>a</b>");
});

test("only the source's tags become elements, and unpaired ones lose no text", async () => {
  const Terms = catalog("terms", { A: rich("<b>a</b>"), B: rich({ one: "<b>b</b>", other: "bs" }) });
  await startWith({ de: { terms: { A: "<i>x</i><b>y</b>", B_other: "</b>x<b>y" } } });
  const tags = { b: element("b"), i: element("i") };
  expect(Terms.A(tags)).toEqual(["<i>", "x", "</i>", { b: ["y"] }]);
  expect(Terms.B({ ...tags, count: 2 })).toEqual(["</b>", "x", { b: ["y"] }]);
});

test("nothing throws at display time", async () => {
  const onError = vi.fn();
  await startWith({}, { onError });
  expect(Lng.text(undefined)).toBe("");
  expect(Lng.text(items, null)).toBe("{{count}} items");
  expect(Lng.text("{{day, datetime}}", { day: "soon" })).toBe("soon");
  expect(Lng.text("Hi {{name}}", { name: Object.create(null) })).toBe("Hi {{name}}");
  expect(onError).toHaveBeenCalledOnce();
});

test("messages stay right when more of them are shown than the caches hold", () => {
  for (let count = 0; count < 12_000; count++) {
    if (Lng.text(`Text ${count}`) !== `Text ${count}`) expect.unreachable();
    if (Lng.text({ ...items, context: `${count}` }, { count }) !== `${count} item${count === 1 ? "" : "s"}`)
      expect.unreachable();
  }
  expect(Lng.text(items, { count: 1 })).toBe("1 item");
});
