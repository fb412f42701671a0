export const PLURAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

export type PluralCategory = (typeof PLURAL_CATEGORIES)[number];

/** Names one wording of a message: `text` for a plain one, a category for a plural. */
export type Form = "text" | PluralCategory;

export const FORMS: readonly Form[] = ["text", ...PLURAL_CATEGORIES];

/** A message as the code states it. It has either `text`, or `other` and any further plural forms. */
export interface Message extends Partial<Record<Form, string>> {
  /** Separates two meanings of one text. */
  context?: string;
  /** For the translator; no part of the identity. */
  note?: string;
  rich?: boolean;
  ordinal?: boolean;
}

export function isPlural(message: Message): boolean {
  return message.other !== undefined;
}

/** The wordings that a message has, in the fixed order of `FORMS`. */
export function formsOf(message: Message): [Form, string][] {
  return FORMS.flatMap((form): [Form, string][] => {
    const text = message[form];
    return text === undefined ? [] : [[form, text]];
  });
}

/** A text that is equal for two messages exactly when they are the same message. */
export function identityOf(message: Message): string {
  return JSON.stringify([
    !!message.rich,
    !!message.ordinal,
    message.context ?? "",
    ...FORMS.map((form) => message[form] ?? null),
  ]);
}

/** A copy with the fields of a message alone, in the order that files show them. */
export function canonicalMessage(message: Message): Message {
  const copy: Message = {};
  // Spelt out, since writing a key file runs this for every message.
  if (message.text !== undefined) copy.text = message.text;
  if (message.zero !== undefined) copy.zero = message.zero;
  if (message.one !== undefined) copy.one = message.one;
  if (message.two !== undefined) copy.two = message.two;
  if (message.few !== undefined) copy.few = message.few;
  if (message.many !== undefined) copy.many = message.many;
  if (message.other !== undefined) copy.other = message.other;
  if (message.context) copy.context = message.context;
  if (message.note) copy.note = message.note;
  if (message.rich) copy.rich = true;
  if (message.ordinal) copy.ordinal = true;
  return copy;
}

/** A message under its key, with the files that hold it: what the extractor hands to the registry. */
export interface KeyedMessage {
  namespace: string;
  key: string;
  message: Message;
  /** Sorted, relative to the project root, with forward slashes. */
  files: string[];
}
