import { formsNeeded, type Form, type KeyedMessage, type Message } from "@lngkit/core";
import type { Registry } from "./registry.ts";
import type { Translation } from "./translation.ts";

/** The messages as of the last extract. */
export function registeredMessages({ namespaces }: Registry): KeyedMessage[] {
  return namespaces.flatMap(({ name, keys }) =>
    [...keys.messages].map(([key, keyed]) => ({ ...keyed, namespace: name, key })),
  );
}

/** The forms that are still to be translated. Where the source is empty, nothing is. */
export function missingForms(message: Message, translation: Translation | undefined, language: string): Form[] {
  return formsNeeded(message, language).filter((form) => !translation?.[form] && (message[form] ?? message.other));
}
