import { formsNeeded, type Form, type Message } from "@lngkit/core";
import type { Translation } from "./translation.ts";

/** The forms that are still to be translated. Where the source is empty, nothing is. */
export function missingForms(message: Message, translation: Translation | undefined, language: string): Form[] {
  return formsNeeded(message, language).filter((form) => !translation?.[form] && (message[form] ?? message.other));
}
