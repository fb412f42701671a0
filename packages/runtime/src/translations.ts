import { formKey, FORMS, type Form, type Message } from "@lngkit/core";
import { fallbackChain } from "./languages.ts";
import { memoize } from "./memoize.ts";
import { flatten, type Texts } from "./provider.ts";
import { i18next, state, type Namespace } from "./state.ts";

/** The forms that one language has of a message. */
export type Translation = [language: string, forms: Partial<Record<Form, string>>];

let revision: number;
let indexOf: (id: string) => Map<string, string>;

/** An inline message is found by its id alone, so its slug is left out. */
export function lookupKey(key: string): string {
  return key.replace(/^text\..*-/, "text.");
}

export function textsOf(language: string, namespace: string): Texts {
  return flatten(i18next().getResourceBundle(language, namespace));
}

/** The translations of a message along the fallback chain, best first. */
export function translationsOf(namespace: Namespace, key: string, message: Message, language: string): Translation[] {
  if (revision !== state.revision) {
    revision = state.revision;
    indexOf = memoize(buildIndex);
  }
  return fallbackChain(namespace, language).flatMap((supplier): Translation[] => {
    const index = indexOf(`${supplier}/${namespace.name}`);
    const forms = FORMS.filter((form) => (form === "text") === (message.other === undefined))
      .map((form) => [form, index.get(formKey(key, form, message.ordinal))] as const)
      .filter(([, text]) => text);
    return forms.length > 0 ? [[supplier, Object.fromEntries(forms)]] : [];
  });
}

function buildIndex(id: string): Map<string, string> {
  const texts = textsOf(...(id.split("/") as [string, string]));
  return new Map(Object.entries(texts).map(([key, text]) => [lookupKey(key), text]));
}
