import { FORMS, type Form, type Message } from "@lngkit/core";

/** One message in one language. It holds the forms that are translated, and never an empty one. */
export type Translation = Partial<Record<Form, string>>;

export function sameForms(a: Translation, b: Translation): boolean {
  // Spelt out, since this runs for every message in every language.
  return (
    a.text === b.text &&
    a.other === b.other &&
    a.zero === b.zero &&
    a.one === b.one &&
    a.two === b.two &&
    a.few === b.few &&
    a.many === b.many
  );
}

/** A text that equal messages share. It rules out most others before the dearer `identityOf` is needed. */
export function mainText(message: Message): string | undefined {
  return message.text ?? message.other;
}

export function isPartOf(part: Translation, whole: Translation): boolean {
  return FORMS.every((form) => part[form] === undefined || part[form] === whole[form]);
}

/** Agrees with comparing `identityOf`, without building a string for each message of each run. */
export function sameMessage(a: Message, b: Message): boolean {
  return (
    a === b ||
    (sameForms(a, b) && (a.context ?? "") === (b.context ?? "") && !a.rich === !b.rich && !a.ordinal === !b.ordinal)
  );
}
