import { formsOf, type Form } from "@lngkit/core";
import type { OpenMessage, Progress } from "@lngkit/registry";

/** A form with an empty text is one that is missing. */
type Forms = [Form, string][];
type Row = [language: string, state: OpenMessage["state"], forms: Forms];
type Entry = [namespace: string, key: string, source: Forms, remark: string, rows: Row[]];

/** What the page's script shows. A message stands once, however many languages wait for it. */
export function tableData({ open, sourceLanguage }: Progress): { sourceLanguage: string; entries: Entry[] } {
  const entries = new Map<string, Entry>();
  for (const { namespace, key, language, message, state, translation, missingForms } of open) {
    const name = `${namespace}:${key}`;
    const remark = [message.context, message.note].filter(Boolean).join(" · ");
    const entry = entries.get(name) ?? [namespace, key, formsOf(message), remark, []];
    entries.set(name, entry);
    const gaps = missingForms.filter((form) => !translation?.[form]).map((form): Forms[number] => [form, ""]);
    entry[4].push([language, state, translation ? [...formsOf(translation), ...gaps] : []]);
  }
  return { sourceLanguage, entries: [...entries.values()] };
}
