import { formKey, formsNeeded, inlineKey } from "@lngkit/core";
import fc from "fast-check";
import { createInstance } from "i18next";
import { expect, test } from "vitest";
import { catalog, message } from "../src/index.ts";
import { startWith } from "./session.ts";

const pieces = [
  ...["Order ", "żółć", "طلب", "注文", "😀", " ", "\n", "a.b: ", "%s", "<b>", "$&", "'", "&"],
  ...["{{name}}", "{{count}}", "{{count, number}}", "{{sum, number(minimumFractionDigits: 2)}}"],
  ...["{{sum, currency(EUR)}}", "{{when, datetime}}", "{{count, relativetime(day)}}", "{{names, list}}"],
];
const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));
const counts = fc.oneof(fc.nat(3), fc.nat(130), fc.constantFrom(-1, 0.5, 1.5, 1000, 1_000_000));
const values = fc.record({
  name: fc.constantFrom("Ada", "", "<i>R&D", "$1 $$", 0, false),
  sum: fc.integer().map((cents) => cents / 100),
  when: fc.date({ min: new Date(0), max: new Date(2e12), noInvalidDate: true }),
  names: fc.subarray(["a", "b", "c"]),
});
const sources = fc.oneof(
  fc.record({ text: texts }),
  fc.record({ zero: texts, one: texts, other: texts }, { requiredKeys: ["one", "other"] }),
  fc.record({ ordinal: fc.constant(true), one: texts, two: texts, few: texts, other: texts }),
);
/** A text for each form, or nothing where the message is untranslated. */
const wordings = fc.option(fc.array(texts, { minLength: 6, maxLength: 6 }), { freq: 3 });

/** A language file that holds the message both as a member and inline. */
function fileOf(source, language, textOf) {
  const forms = formsNeeded(source, language);
  const group = (name) =>
    Object.fromEntries(forms.map((form, at) => [formKey(name, form, source.ordinal), textOf(form, at)]));
  return { diff: { Group: group("Member"), text: group(inlineKey(source).slice("text.".length)) } };
}

test.each(["en", "de", "de-AT", "pl", "ar", "ja"])("reads equal i18next.t in %s", async (language) => {
  const scenes = fc.tuple(sources, wordings, wordings, values, fc.array(counts, { minLength: 6 }));
  const property = fc.asyncProperty(scenes, async ([source, exact, general, given, numbers]) => {
    const base = language.slice(0, 2);
    const resources = {
      [base]: fileOf(source, base, (form, at) => general?.[at].concat(form) ?? ""),
      [language]: fileOf(source, language, (form, at) => exact?.[at].concat(form) ?? ""),
      en: fileOf(source, "en", (form) => source[form]),
    };
    const plain = createInstance();
    await plain.init({
      resources,
      lng: language,
      fallbackLng: "en",
      returnEmptyString: false,
      interpolation: { escapeValue: false },
    });
    await startWith(resources, { language });
    const Lng = catalog("diff", { Group: { Member: message(source) } });

    for (const count of numbers) {
      const all = { ...given, count };
      const options = { ns: "diff", replace: all, ...(source.other && { count, ordinal: source.ordinal }) };
      expect(Lng.text(source, all)).toBe(plain.t(inlineKey(source), options));
      const { Member } = Lng.Group;
      // A member without placeholders reads as a string, so it has no way to take values.
      if (typeof Member === "function") expect(Member(all)).toBe(plain.t("Group.Member", options));
      else expect(Member).toBe(plain.t("Group.Member", { ns: "diff" }));
    }
  });
  await fc.assert(property, { seed: 20_240_607, numRuns: 80 });
});
