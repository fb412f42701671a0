import { formKey, FORMS, type Form, type Message } from "@lngkit/core";
import { fallbackChain, sourceLanguageOf } from "./languages.ts";
import { flatten, type Texts } from "./provider.ts";
import { i18next, state, type Namespace } from "./state.ts";

/** The forms that one language has of a message. */
export type Wording = [language: string, forms: Partial<Record<Form, string>>];

/** The wordings of a message along the fallback chain, best first. The last is the code's own. */
export function wordingsOf(namespace: Namespace, key: string, message: Message, language: string): Wording[] {
  const translations = fallbackChain(namespace, language).map((supplier): Wording => {
    const index = (state.indexes[`${supplier}/${namespace.name}`] ??= indexOf(supplier, namespace.name));
    const forms = FORMS.map((form) => [form, index[lookupKey(formKey(key, form, message.ordinal))]] as const);
    return [supplier, Object.fromEntries(forms)];
  });
  return [...translations, [sourceLanguageOf(namespace), message]];
}

function indexOf(language: string, namespace: string): Texts {
  const texts = flatten(i18next().getResourceBundle(language, namespace));
  for (const key in texts) texts[lookupKey(key)] = texts[key] as string;
  return texts;
}

/** An inline message is found by its id alone, so its slug is left out. */
function lookupKey(key: string): string {
  return key.replace(/^text\..*-/, "text.");
}
