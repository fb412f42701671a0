import { formKey, FORMS, type Form, type Message, type Unit } from "@lngkit/core";

/** One form of a unit, as a row of a sheet or a unit of XLIFF holds it. */
export interface FormRow {
  /** With the form's suffix: `shop:Items_few`. */
  key: string;
  form: Form;
  /** The source's own text for this form, or else its `other`. */
  source: string;
  message: Message;
  files: string[];
  /** By language. One that does not have this form is absent. */
  cells: Map<string, FormCell>;
}

export interface FormCell {
  text: string;
  /** A count that takes this form. */
  example: string | undefined;
  /** Archived translations, each with the text that it was made for. */
  suggestions: { source: string; text: string }[];
}

/** Splits a unit of an export into the forms that any of its languages has. */
export function formRowsOf({ key = "", source: message = {}, files = [], translations }: Unit): FormRow[] {
  return FORMS.flatMap((form): FormRow[] => {
    const cells = new Map<string, FormCell>();
    for (const { language, forms, examples, suggestions = [] } of translations) {
      const text = forms[form];
      if (text === undefined) continue;
      const offered = suggestions.flatMap((each) => {
        const suggested = each.forms[form];
        return suggested ? { source: sourceOf(each.source, form), text: suggested } : [];
      });
      cells.set(language, { text, example: examples?.[form], suggestions: offered });
    }
    if (cells.size === 0) return [];
    return [{ key: formKey(key, form, message.ordinal), form, source: sourceOf(message, form), message, files, cells }];
  });
}

function sourceOf(message: Message, form: Form): string {
  return message[form] ?? message.other ?? message.text ?? "";
}
