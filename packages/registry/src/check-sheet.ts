import { formKey, formsOf, type CheckedTranslation, type Diagnostic, type Form, type Message } from "@lngkit/core";
import { missingForms } from "./missing-forms.ts";
import { flawsOf } from "./flaws.ts";
import { placeOf, type Leaf, type Place } from "./language-file.ts";
import type { Sheet } from "./sheet.ts";
import type { Translation } from "./translation.ts";

export type Finding = Pick<Diagnostic, "level" | "code" | "message">;

/** A further judge of each translated form. */
export type Rule = (translation: CheckedTranslation) => Finding[];

const MAX_NAMED_GAPS = 3;

/** What is wrong with the translations of a sheet, each at the line of its form. */
export function checkSheet(sheet: Sheet, rule: Rule | undefined): Diagnostic[] {
  const { draft, language, translations } = sheet;
  const namespace = draft.stored.name;
  const locate = locatorOf(sheet);
  return [...translations].flatMap(([key, translation]) => {
    const message = draft.messages.get(key)?.message;
    if (!message) return [];
    const ofRule = rule
      ? formsOf(translation).flatMap(([form, text]) =>
          rule({ namespace, key, language, message, form, text }).map((finding) => ({ ...finding, form })),
        )
      : [];
    return [...findingsOf(key, message, translation, language), ...ofRule].map(({ form, ...finding }) => ({
      ...finding,
      ...locate(key, message, [form, ...formsOf(translation).map(([other]) => other)]),
    }));
  });
}

/** One error for all the untranslated messages of a sheet, at the first of them. */
export function gapsIn(sheet: Sheet): Diagnostic[] {
  const { draft, language, translations } = sheet;
  const gaps = [...draft.messages].filter(
    ([key, { message }]) => !translations.has(key) && missingForms(message, undefined, language).length > 0,
  );
  if (!gaps[0]) return [];
  const [key, { message }] = gaps[0];
  const named = gaps.slice(0, MAX_NAMED_GAPS).map(([name]) => `"${name}"`);
  const rest = gaps.length > named.length ? ` and ${gaps.length - named.length} more` : "";
  return [
    {
      level: "error",
      code: "missing-translation",
      ...locatorOf(sheet)(key, message, missingForms(message, undefined, language)),
      message:
        `Not translated into ${language}: ${named.join(", ")}${rest} (${gaps.length} of ${draft.messages.size}). ` +
        "Fill the gaps; lng status --html FILE lists them all.",
    },
  ];
}

function findingsOf(
  key: string,
  message: Message,
  translation: Translation,
  language: string,
): (Finding & { form: Form })[] {
  const findings = flawsOf(translation, message, language).map(({ cause, fix, ...flaw }) => ({
    ...flaw,
    message: `The translation of "${key}" ${cause}. ${fix}`,
  }));
  const missing = missingForms(message, translation, language);
  if (!missing[0]) return findings;
  const slots = missing.map((form) => `"${formKey(key, form, message.ordinal)}"`).join(", ");
  const text = `The translation of "${key}" lacks a plural form that ${language} needs. Fill in ${slots}.`;
  return [...findings, { level: "error", code: "missing-plural-form", form: missing[0], message: text }];
}

/** Finds the first of some forms that the file has a line for. */
function locatorOf({ file }: Sheet): (key: string, message: Message, forms: Form[]) => Place {
  let leaves: Map<string, Leaf> | undefined;
  return (key, { ordinal }, forms) => {
    const bySlot = (leaves ??= new Map(file.leaves.map((leaf) => [leaf.slot, leaf])));
    const leaf = forms.map((form) => bySlot.get(formKey(key, form, ordinal))).find(Boolean);
    return placeOf(file, leaf);
  };
}
