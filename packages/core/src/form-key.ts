import type { Form } from "./message.ts";

/** Where i18next JSON v4 keeps one form: `Save`, `Items_one`, `Place_ordinal_two`. */
export function formKey(key: string, form: Form, ordinal?: boolean): string {
  return form === "text" ? key : `${key}${ordinal ? "_ordinal" : ""}_${form}`;
}
