import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { inlineKey, messageId, type Message } from "../src/index.ts";

const page = fs.readFileSync(new URL("../../../docs/files.md", import.meta.url), "utf8");

test("the test vectors of the docs hold", () => {
  const vectors = [...page.matchAll(/^\| `(\{.*\})` +\| `(text\..*)` +\|$/gm)];
  expect(vectors.length).toBeGreaterThan(10);
  for (const [, message, key] of vectors) expect(inlineKey(JSON.parse(message!))).toBe(key);
});

function idAsDocumented({
  rich = false,
  ordinal = false,
  context = "",
  text,
  zero,
  one,
  two,
  few,
  many,
  other,
}: Message) {
  const json = JSON.stringify([rich, ordinal, context, text, zero, one, two, few, many, other]);
  const units = [...json.split("").map((unit) => BigInt(unit.charCodeAt(0))), 0n, 0n];
  const digits = (multiplier: bigint) => {
    let state = multiplier;
    for (const unit of units) {
      state = ((state ^ unit) * multiplier) % 2n ** 32n;
      state ^= state >> 15n;
    }
    return (state % 36n ** 4n).toString(36).padStart(4, "0");
  };
  return digits(0x9e3779b1n) + digits(0x85ebca77n);
}

test("the id is the one that the docs describe, and a key is safe for i18next, for any text", () => {
  const text = fc.string({ unit: "binary" });
  const fields = { text, zero: text, one: text, two: text, few: text, many: text, other: text, context: text };
  const message = fc.record({ ...fields, rich: fc.boolean(), ordinal: fc.boolean() }, { requiredKeys: [] });
  const property = fc.property(message, (value) => {
    expect(messageId(value)).toBe(idAsDocumented(value));
    expect(inlineKey(value)).toMatch(/^text\.[^.:_ -]{1,32}-[\da-z]{8}$/u);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("every part of a message but its note changes the id", () => {
  const messages = [
    { text: "ab" },
    { text: "ab " },
    { text: "b", context: "a" },
    { text: "ab", rich: true },
    { other: "ab" },
    { other: "ab", ordinal: true },
    { one: "", other: "ab" },
    { two: "", other: "ab" },
  ];
  expect(new Set(messages.map(messageId)).size).toBe(messages.length);
  expect(messageId({ text: "ab", note: "n", context: "", rich: false })).toBe(messageId({ text: "ab" }));
});

test("30,000 similar texts have 30,000 ids", () => {
  expect(new Set(Array.from({ length: 30_000 }, (_, index) => messageId({ text: `Item ${index}` }))).size).toBe(30_000);
});

test.each([
  ["one two three four five six", "OneTwoThreeFourFive"],
  ["Total: {{sum, currency(EUR)}}", "TotalSum"],
  ["a <b>tag</b>", "ABTagB"],
  ["привет, мир", "ПриветМир"],
  ["𠮷".repeat(40), "𠮷".repeat(32)],
  ["…", "Text"],
])("the slug of %s is %s", (text, slug) => {
  expect(inlineKey({ text })).toBe(`text.${slug}-${messageId({ text })}`);
});
