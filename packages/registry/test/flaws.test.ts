import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { flawsOf } from "../src/flaws.ts";
import { misfitOf } from "../src/misfit.ts";
import { isForSingleNumber } from "../src/single-number.ts";

const require = createRequire(import.meta.url);
const files = { one: "One file", other: "{{count}} files" };
const place = { ordinal: true, one: "{{count}}st", other: "{{count}}th" };
const terms = { text: "<a>Read <b>this</b></a>", rich: true };
const price = { text: "{{sum, currency(EUR)}}" };

test.each([
  ["de", files, { one: "Eine" }, []],
  ["de", files, { one: "{{count}}", other: "Viele" }, ["error missing-placeholder"]],
  ["ar", files, { zero: "x", one: "x", two: "x" }, []],
  ["ar", files, { few: "x" }, ["error missing-placeholder"]],
  ["ru", files, { one: "Один" }, ["error missing-placeholder"]],
  ["ru", { one: "File", other: "Files" }, { one: "Файл", few: "{{count}} файла" }, []],
  ["ru", { one: "Delete {{name}}", other: "Delete {{count}}" }, { one: "{{count}}" }, []],
  ["de", { one: "Delete {{name}}", other: "Delete {{count}}" }, { one: "{{count}}" }, ["error missing-placeholder"]],
  ["fr", files, { one: "Un" }, ["error missing-placeholder"]],
  ["fr", { ...files, zero: "None" }, { zero: "Aucun", one: "Un" }, []],
  ["lv", { ...files, zero: "None" }, { zero: "Nav" }, ["error missing-placeholder"]],
  ["pt-BR", files, { one: "Um" }, ["error missing-placeholder"]],
  ["pt-PT", files, { one: "Um" }, []],
  ["fr", place, { one: "premier" }, []],
  ["en-GB", place, { one: "first" }, ["error missing-placeholder"]],
  ["de", { text: "{{name}}" }, { text: "{{Name}}" }, ["error unknown-placeholder", "error missing-placeholder"]],
  ["de", { text: "Hi" }, { text: "{{first name}}" }, ["error unknown-placeholder"]],
  ["de", { text: "a <b> c" }, { text: "</i>" }, []],
  ["de", terms, { text: "<b>Das</b> <a>lesen</a>" }, []],
  ["de", terms, { text: "<a><b>Das</a></b>" }, ["error broken-tag"]],
  ["de", terms, { text: "<a><b>Das</b>" }, ["error broken-tag"]],
  ["de", price, { text: "{{ sum,currency( EUR ) }}" }, []],
  ["de", price, { text: "{{sum, currency(USD)}}" }, ["error changed-format"]],
  ["de", price, { text: "{{sum}}" }, ["error changed-format"]],
  ["de", price, { text: "{{sum, Währung(EUR)}}" }, ["error unknown-format"]],
  ["de", { text: "{{day, datetime}}" }, { text: "{{day, datetime(month: long)}}" }, ["warning changed-format"]],
  ["de", { text: "{{a, shout}} {{b}}" }, { text: "{{a, shout}} {{b, shout}}" }, []],
])("in %s, %j as %j has the flaws %j, and fits unless one is an error", (language, source, translation, expected) => {
  expect(flawsOf(translation, source, language).map(({ level, code }) => `${level} ${code}`)).toEqual(expected);
  const misfit = misfitOf({ key: "Key", language, source, translation }, source);
  expect(misfit !== undefined).toBe(expected.join().includes("error"));
});

test.each([
  ["cardinal", "plurals"],
  ["ordinal", "ordinals"],
])("the %s forms for a single number are those of cldr-core", (type, file) => {
  const languages = require(`cldr-core/supplemental/${file}.json`).supplemental[`plurals-type-${type}`];
  for (const [language, rules] of Object.entries<Record<string, string>>(languages)) {
    for (const [name, rule] of Object.entries(rules)) {
      const samples = /@integer ([^@]*)/.exec(rule)?.[1].trim() ?? "";
      const isSingle = (translation) =>
        isForSingleNumber(name.split("-").at(-1) as never, translation, language, type === "ordinal");
      expect(isSingle({}), `${language} ${name}`).toBe(/^\d+$/.test(samples));
      const besideZero = type === "cardinal" ? /^(0(, |~)1|\d+)$/ : /^\d+$/;
      expect(isSingle({ zero: "x" }), `${language} ${name}`).toBe(besideZero.test(samples));
    }
  }
});
