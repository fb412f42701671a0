import fc from "fast-check";
import { expect, test } from "vitest";
import { messageProblem, tokenize } from "../src/index.ts";

test("a text splits into exact text and placeholders", () => {
  expect(tokenize("<b>{{größe}}: {{sum, currency(EUR)}} $t(x) %s")).toMatchObject([
    "<b>",
    { kind: "placeholder", name: "größe", format: undefined },
    ": ",
    { kind: "placeholder", name: "sum", format: "currency(EUR)" },
    " $t(x) %s",
  ]);
});

test("a rich text has tags too", () => {
  expect(tokenize("<a>1 < 2</a><br/>", true)).toMatchObject([
    { kind: "open", name: "a" },
    "1 < 2",
    { kind: "close", name: "a" },
    { kind: "empty", name: "br" },
  ]);
});

test("the tokens of any text join to that text", () => {
  const text = fc.string({ unit: fc.constantFrom("{{", "}}", "{", "<", ">", "/", "a", ",", " ", "{{a}}", "<a>") });
  const property = fc.property(text, fc.boolean(), (value, rich) => {
    expect(
      tokenize(value, rich)
        .map((token) => (typeof token === "string" ? token : token.raw))
        .join(""),
    ).toBe(value);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  { text: "{a} {{a}} {{b, number}} <b>" },
  { one: "a", other: "b", ordinal: true },
  { text: "<a><b/></a>", rich: true },
])("%j is valid", (message) => expect(messageProblem(message)).toBeUndefined());

test.each([
  [{}, "no text"],
  [{ text: "a", other: "b" }, "either"],
  [{ one: "a" }, "`other`"],
  [{ text: "a", ordinal: true }, "plural forms"],
  [{ text: "{{user.name}}" }, "{{user.name}} is not a placeholder"],
  [{ one: "{{- count}}", other: "b" }, "{{- count}} is not a placeholder"],
  [{ text: "{{}}" }, "not a placeholder"],
  [{ text: "<a>x", rich: true }, "<a> is never closed"],
  [{ text: "<a><b></a></b>", rich: true }, "</a> does not close"],
])("%j is invalid: %s", (message, problem) => {
  expect(messageProblem(message)).toContain(problem);
});
