import {
  formKey,
  formsNeeded,
  inlineKey,
  isInlineKey,
  isNamespace,
  isPlural,
  type Form,
  type Message,
} from "@lngkit/core";
import { fallbackChain, sourceLanguageOf } from "./languages.ts";
import { load } from "./loading.ts";
import { flatten, type Resources, type Texts } from "./provider.ts";
import { i18next, state, type Namespace } from "./state.ts";
import { wordingsOf, type Wording } from "./translations.ts";

const PLURAL_KEY = /^(.*?)(_ordinal)?_(zero|one|two|few|many|other)$/;

export async function exportLanguage(language: string): Promise<Record<string, Resources>> {
  const namespaces = namespacesToExport();
  await Promise.all(namespaces.flatMap((namespace) => suppliersOf(namespace, language).map((l) => load(namespace, l))));
  const exported = namespaces.map((namespace) => [namespace.name, shownTexts(namespace, language)] as const);
  return Object.fromEntries(
    exported.filter(([, texts]) => Object.keys(texts).length > 0).map(([name, texts]) => [name, nest(texts)]),
  );
}

/** The declared namespaces, and those that only the provider knows. */
export function namespacesToExport(): Namespace[] {
  const { provider, sourceLanguage } = state.session;
  const names = new Set([...state.namespaces.keys(), ...(provider?.namespaces?.(sourceLanguage) ?? [])]);
  return [...names].filter(isNamespace).map((name) => state.namespaces.get(name) ?? { name, messages: new Map() });
}

/** The languages that an export reads. The source language's file has the messages that this run never reached. */
export function suppliersOf(namespace: Namespace, language: string): string[] {
  return [...fallbackChain(namespace, language), sourceLanguageOf(namespace)];
}

/** Each form that the language needs of each message: the translation, or else the text that it falls back to. */
export function shownTexts(namespace: Namespace, language: string): Texts {
  return textsFor(namespace, language, (key, message) => wordingsOf(namespace, key, message, language));
}

/** What `shownTexts` would be if nothing were translated. */
export function untranslatedTexts(namespace: Namespace, language: string): Texts {
  return textsFor(namespace, language, (_, message) => [[sourceLanguageOf(namespace), message]]);
}

function textsFor(
  namespace: Namespace,
  language: string,
  choicesOf: (key: string, message: Message) => Wording[],
): Texts {
  const texts = Object.create(null) as Texts;
  for (const [key, message] of allMessages(namespace)) {
    const wordings = choicesOf(key, message).map(([, forms]) => forms);
    const forms = new Set(formsNeeded(message, language));
    // A translator may add `zero` where neither the source nor the language has it.
    if (isPlural(message) && wordings[0]?.zero) forms.add("zero");
    for (const form of forms) {
      const choices = wordings.map((wording) => (form === "text" ? wording.text : (wording[form] ?? wording.other)));
      texts[formKey(key, form, message.ordinal)] = choices.find((text) => text !== undefined) ?? "";
    }
  }
  return texts;
}

/** The messages in the source language's file and those that this run has met, which win. */
function allMessages(namespace: Namespace): Map<string, Message> {
  const texts = flatten(i18next().getResourceBundle(sourceLanguageOf(namespace), namespace.name));
  const messages = new Map<string, Message>();
  for (const [fileKey, text] of Object.entries(texts)) {
    const [, key = "", ordinal, form] = PLURAL_KEY.exec(fileKey) ?? [];
    const isForm = form && !namespace.messages.has(fileKey) && formKey(key, "other", !!ordinal) in texts;
    if (isForm) messages.set(key, { ...messages.get(key), ordinal: !!ordinal, [form as Form]: text });
    else messages.set(fileKey, { text });
  }
  for (const [key, message] of namespace.messages) messages.set(isInlineKey(key) ? inlineKey(message) : key, message);
  return messages;
}

/** Nests texts by the dots in their keys. Below a name that is itself a text, the rest of a key stays dotted. */
export function nest(texts: Texts): Resources {
  const root: Resources = {};
  for (const [key, text] of Object.entries(texts)) {
    const names = key.split(".");
    let group = root;
    let depth = 0;
    for (; depth < names.length - 1 && !(names.slice(0, depth + 1).join(".") in texts); depth++) {
      const name = names[depth] as string;
      if (!Object.hasOwn(group, name)) define(group, name, {});
      group = group[name] as Resources;
    }
    define(group, names.slice(depth).join("."), text);
  }
  return root;
}

/** Unlike an assignment, this cannot reach a prototype. */
function define(group: Resources, name: string, value: string | Resources): void {
  Object.defineProperty(group, name, { value, enumerable: true, writable: true, configurable: true });
}
