import { formKey, formsNeeded, inlineKey, type Message } from "@lngkit/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { exportFile } from "../src/export.ts";
import { importFile } from "../src/import.ts";
import { exchangeProject } from "./exchange-project.ts";

const LANGUAGES = ["ar", "pl", "fr", "ja"];
const AWKWARD = [
  ..."=+-@'\",;\t\n\r \\%&#|\u00a0\u2028\ufeff",
  "\r\n",
  "007",
  "_x000D_",
  "]]>",
  "&amp;",
  "e\u0301",
  "%d",
];

// Braces and angle brackets come only as the syntax that a message has.
const words = fc
  .array(fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "grapheme", minLength: 1, maxLength: 3 })), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => parts.join("").replace(/[{}<]/g, "("));

const entry = fc.record({
  forms: fc.constantFrom(["text"], ["one", "other"], ["zero", "one", "other"], ["one", "two", "few", "other"]),
  syntax: fc.constantFrom("", "{{name}}", "{{sum, currency(EUR)}}", "<b>{{name}}</b><br/>"),
  inline: fc.boolean(),
  context: fc.option(words, { nil: undefined }),
  note: fc.option(words, { nil: undefined }),
  texts: fc.array(words, { minLength: 12, maxLength: 12 }),
});

test.each(["csv", "xlsx", "xliff", "xliff2", "po"])("%s returns every translation unchanged", async (format) => {
  const property = fc.asyncProperty(fc.array(entry, { minLength: 12, maxLength: 20 }), async (entries) => {
    const messages = entries.map(({ forms, syntax, inline, context, note, texts }, index) => {
      const wording = (at: number) => `${texts[at]}${syntax}${forms.length > 1 ? `{{count}}${texts[11 - at]}` : ""}`;
      const message: Message = { context, note, rich: syntax.startsWith("<"), ordinal: forms.includes("two") };
      forms.forEach((form, at) => (message[form] = wording(at)));
      return { name: inline ? `#${index}` : `Key${index}`, message, wording };
    });
    const texts = Object.fromEntries(messages.map(({ name, message }) => [name, message]));
    const [original, copy] = [await exchangeProject(texts, LANGUAGES), await exchangeProject(texts, LANGUAGES)];
    for (const language of LANGUAGES) {
      const file = `locales/${language}/shop.json`;
      const tree = original.read(file) as Record<string, unknown> & { text: Record<string, string> };
      for (const { name, message, wording } of messages) {
        const [branch, key] = name.startsWith("#") ? [tree.text, inlineKey(message).slice(5)] : [tree, name];
        formsNeeded(message, language).forEach(
          (form, at) => (branch[formKey(key, form, message.ordinal)] = wording(at + 4)),
        );
      }
      original.write(file, tree);
      await exportFile({ cwd: original.root, languages: [language], out: copy.path("out"), format });
      expect((await importFile({ cwd: copy.root, file: "out", format })).diagnostics).toEqual([]);
      expect(copy.read(file)).toEqual(tree);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 4, endOnFailure: true });
});
