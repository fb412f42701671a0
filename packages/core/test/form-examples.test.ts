import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { formExamples } from "../src/index.ts";

const require = createRequire(import.meta.url);

function samplesOf(rule: string, kind: string): number[][] {
  const list = new RegExp(`@${kind} ([^@]*)`).exec(rule)?.[1] ?? "";
  return list.split(",").map((range) => range.split("~").map(parseFloat));
}

test.each([
  ["cardinal", require("cldr-core/supplemental/plurals.json")],
  ["ordinal", require("cldr-core/supplemental/ordinals.json")],
])("each %s example is one of cldr-core's samples, and whole where it can be", (type, { supplemental }) => {
  const languages: Record<string, Record<string, string>> = supplemental[`plurals-type-${type}`];
  for (const [language, rules] of Object.entries(languages).filter(([tag]) => tag !== "und")) {
    const examples: Record<string, string> = formExamples({ other: "", ordinal: type === "ordinal" }, language);
    for (const [name, rule] of Object.entries(rules)) {
      const count = Number(examples[name.replace("pluralRule-count-", "")]);
      const samples = samplesOf(rule, rule.includes("@integer") ? "integer" : "decimal");
      expect(
        samples.some(([from, to = from]) => from! <= count && count <= to!),
        `${language} ${name}`,
      ).toBe(true);
    }
  }
});

test("an extra zero has 0 to itself", () => {
  expect(formExamples({ zero: "", other: "" }, "fr")).toEqual({ zero: "0", one: "1", many: "1000000", other: "2" });
  expect(formExamples({ other: "" }, "pl")).toEqual({ one: "1", few: "2", many: "5", other: "1.5" });
  expect(formExamples({ other: "" }, "tlh")).toEqual({ one: "1", other: "2" });
});
