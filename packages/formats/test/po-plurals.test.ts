import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { compilePlural } from "../src/po/plural-expression.ts";
import { pluralFormsOf, pluralIndexes } from "../src/po/plural-indexes.ts";
import { pluralRuleOf } from "../src/po/plural-rules.ts";

const cldr: Record<string, Record<string, string>> = createRequire(import.meta.url)(
  "cldr-core/supplemental/plurals.json",
).supplemental["plurals-type-cardinal"];
const upTo = (length: number, step = 1) => Array.from({ length }, (_, index) => index * step);
const COUNTS = [...upTo(225), ...upTo(125, 1000), ...upTo(25, 100_000), 1001, 1011, 1_000_001];

/** A rule in CLDR's own notation, for whole numbers. */
function compileCldr(rule: string) {
  const alternatives = rule
    .split("@")[0]!
    .split(" or ")
    .map((alternative) =>
      [...alternative.matchAll(/(\w)(?: % (\d+))? (!?=) ([\d.,]+)/g)].map(([, operand, modulus, sign, list]) => {
        const ranges = list!.split(",").map((range) => range.split("..").map(Number));
        return (n: number) => {
          const value = "ni".includes(operand!) ? n % Number(modulus ?? Infinity) : 0;
          return ranges.some(([low, high = low]) => value >= low! && value <= high!) === (sign === "=");
        };
      }),
    );
  return (n: number) => alternatives.some((relations) => relations.every((holds) => holds(n)));
}

test("each language's rule is that of cldr-core, and maps back to its own indexes", () => {
  for (const [language, rules] of Object.entries(cldr).filter(([name]) => name !== "und")) {
    const named = Object.entries(rules).map(([name, text]) => ({
      name: name.split("-")[2],
      text,
      holds: compileCldr(text),
    }));
    const rule = pluralRuleOf(language);
    const indexOf = compilePlural(rule.expression);
    const expected = COUNTS.map((n) => named.find(({ holds }) => holds(n))?.name);
    expect(COUNTS.map((n) => rule.categories[indexOf(n)]).join(), language).toBe(expected.join());
    expect(rule.fraction?.category, language).toBe(named.find(({ text }) => !text.includes("@integer"))?.name);
    const { byCategory } = pluralIndexes(pluralFormsOf(rule), language, 1);
    expect([...byCategory], language).toEqual(rule.categories.map((category, index) => [category, index]));
  }
}, 60_000);

test.each([
  ["fr", "nplurals=2; plural=n>1", { one: 0, many: 1, other: 1 }],
  ["fr", "nplurals=2; plural=(n != 1);", { one: 0, many: 1, other: 1 }],
  ["ja", "nplurals=2; plural=n!=1;", { other: 1 }],
  ["tr", "nplurals=1; plural=0;", { one: 0, other: 0 }],
  ["de", "nplurals = 2; plural = !(n-1);", { one: 1, other: 0 }],
  ["lv", "nplurals=3; plural=n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2;", { zero: 1, one: 0, other: 1 }],
  ["cs", "nplurals=4; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : n%1!=0 ? 2 : 3;", { one: 0, few: 1, many: 2, other: 3 }],
])("%s with %s", (language, header, indexes) => {
  expect(Object.fromEntries(pluralIndexes(header, language, 1).byCategory)).toEqual(indexes);
});

test.each([
  ["it is missing", undefined],
  ["nplurals is not a number", "nplurals=INTEGER; plural=EXPRESSION;"],
  ["nplurals is not a number", "nplurals=99999999; plural=0;"],
  ["ends too soon", "nplurals=2;"],
  ["ends too soon", "nplurals=2; plural=(n>1;"],
  ['"M" is out of place', "nplurals=2; plural=Math.min(n,1);"],
  ["divides by zero", "nplurals=2; plural=n%0;"],
  ["index 2 for 2", "nplurals=2; plural=n;"],
  ["nested more than 50", `nplurals=2; plural=${"(".repeat(60)}0${")".repeat(60)};`],
  ["longer than 2000", `nplurals=2; plural=${"0+".repeat(1000)}0;`],
])("a broken Plural-Forms: %s", (cause, header) => {
  expect(() => pluralIndexes(header, "de", 1)).toThrow(cause);
});
