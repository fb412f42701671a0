// Compiled by ../types.test.ts, and never run.
import { catalog, Lng, manager, message, rich, type Catalog } from "../../src/index.ts";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;
declare const widened: string;
declare const open: boolean;
declare function anchor(children: (string | Node)[]): HTMLAnchorElement;

class Base {
  static readonly Back = "Back to {{place}}";
}
class Menu extends Base {
  static Title = "Menu";
  static method(): void {}
}
const Shop = catalog("shop", {
  Name: "Shop",
  404: "Gone",
  length: "Length",
  Menu,
  Steps: ["Pick", "Pay"],
  Group: { text: "An ordinary member", other: "And another" },
  Door: message({ text: "Open", context: "door", note: "Not {{this}}" }),
  Greeting: "Hello, {{name}}! {{sum, currency(EUR)}}",
  Items: message({ one: "an item", other: "items in {{place}}" }),
  Terms: rich("1 < 2, <link>{{what}}</link><br/> <a@b.example>"),
});

export const strings: string[] = [Shop.Name, Shop[404], Shop.length, Shop.Door, Shop.Group.text, Shop.Menu.Title];
strings.push(...Shop.Steps.map((step) => step.trim()), Shop.Menu.Back({ place: "home" }));
same<keyof typeof Shop.Menu, "Back" | "Title">(true);
// @ts-expect-error: read-only
Shop.Name = "";
// @ts-expect-error: read-only
Shop.Steps.push("");

Shop.Greeting({ name: "Ada", sum: 1 });
// @ts-expect-error: no values
Shop.Greeting();
// @ts-expect-error: a missing value
Shop.Greeting({ name: "Ada" });
// @ts-expect-error: a misspelt value
Shop.Greeting({ nmae: "Ada", sum: 1 });
// @ts-expect-error: a value that is undefined
Shop.Greeting({ name: undefined, sum: 1 });
Shop.Items({ count: 1, place: "cart" });
// @ts-expect-error: a plural needs a count
Shop.Items({ place: "cart" });
// @ts-expect-error: a count is a number
Shop.Items({ count: "1", place: "cart" });

export const terms = Shop.Terms({ what: "terms", link: (children) => anchor(children), br: () => 0 });
same<typeof terms, (string | HTMLAnchorElement | number)[]>(true);
// @ts-expect-error: a missing tag
Shop.Terms({ what: "terms", link: anchor });

const { text: t } = Lng;
t("Save");
t(open ? "Close" : "Open");
t(open ? "Close {{what}}" : { text: "Open", context: "door" }, { what: "it" });
t("One " + "two");
t("One " + "{{two}}", { two: 2 });
t(widened);
t(message({ one: "a file", other: "files" }), { count: 1 });
t("At {{lng}} {{ns}} {{context}}", { lng: 1, ns: "a", context: new Date() });
// @ts-expect-error: one branch needs a value
t(open ? "Close {{what}}" : "Open");
// @ts-expect-error: a misspelt value
t("Hi {{name}}", { nmae: "Ada" });
// @ts-expect-error: a value too many
t("Hi {{name}}", { name: "Ada", age: 3 });
// @ts-expect-error: the text takes no values
t("Hi", { name: "Ada" });
// @ts-expect-error: a plural needs `other`
t({ one: "a file" }, { count: 1 });
// @ts-expect-error: a plural needs a count
t(message({ one: "a file", other: "files" }));
// @ts-expect-error: a rich message is no text
t(rich("<b>a</b>"));

export const parts = Lng.rich("Read the <link>terms</link>", { link: (children) => anchor(children) });
same<typeof parts, (string | HTMLAnchorElement)[]>(true);
export const bare: string[] = Lng.rich("No tags");
Lng.rich({ one: "<b>one</b>", other: "{{count}}" }, { count: 1, b: (children) => children.join("") });
Lng.rich("<b>a" + "</b>", { b: (children) => anchor(children) });
// @ts-expect-error: a misspelt tag
Lng.rich("<link>terms</link>", { lnik: anchor });
// @ts-expect-error: a tag is a function
Lng.rich("<link>terms</link>", { link: "a" });
// @ts-expect-error: no tags
Lng.rich("<link>terms</link>");

export const general: [Catalog, Catalog<"shop">, Catalog<"shop", { Name: "Shop" }>] = [Lng, Shop, Shop];
// @ts-expect-error: another namespace
export const other: typeof Lng = Shop;
export const polish = await manager.view(Shop, "pl");
same<typeof polish, typeof Shop>(true);
