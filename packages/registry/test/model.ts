import { formKey, formsNeeded, isInlineKey, type Diagnostic, type Message } from "@lngkit/core";
import { expect } from "vitest";
import { memoryProject } from "./memory-project.ts";
import { keyed, keyOf, type Code } from "./project.ts";

const LANGUAGES = ["de", "pl"];
const FILES = LANGUAGES.flatMap((language) => [`${language}/shop.json`, `${language}/admin.json`]);
const KEYS = ["A", "B", "Cart.A", "admin:A", "admin:C"];
const MESSAGES: Message[] = [
  { text: "Save the draft" },
  { text: "Save the drafts" },
  { text: "Quit" },
  { one: "A file", other: "Files" },
  { one: "A file", other: "The files" },
];

const pick = <Item>(items: Item[], index: number) => items[index % items.length];
/** Each translation is a text that occurs once, such as `[7]`, so it can be told wherever it goes. */
const translationsIn = (value: unknown): string[] => JSON.stringify(value).match(/\[\d+\]/g) ?? [];

function flatten(tree: object, prefix = ""): Record<string, string> {
  const members = Object.entries(tree).map(([name, value]) =>
    typeof value === "string" ? { [prefix + name]: value } : flatten(value, `${prefix}${name}.`),
  );
  return Object.assign({}, ...members);
}

/** A project, the people who work on it, and what they know: which messages each translation is right for. */
export class Model {
  readonly #project = memoryProject(["en", ...LANGUAGES], ["admin", "shop"]);
  #code: Code = { A: MESSAGES[0], B: MESSAGES[3], [keyOf(MESSAGES[1])]: MESSAGES[1] };
  /** The code at each extract. Translators and `accept` see the last one. */
  readonly #extracted: Code[] = [];
  /** Whole language files, as a branch or a platform holds them. */
  readonly #copies: [file: string, content: object][] = [];
  readonly #rightFor = new Map<string, Set<Message>>();
  readonly #seen = new Set<string>();

  edit(which: number, text: number) {
    const name = pick([...Object.keys(this.#code), ...KEYS.slice(0, 2)], which);
    const { [name]: _, ...rest } = this.#code;
    const message = pick(MESSAGES, text);
    this.#code = { ...rest, [isInlineKey(name) ? keyOf(message) : name]: message };
  }

  /** Renames a message, or moves it to another namespace or between catalog and inline. */
  move(which: number, target: number) {
    const name = pick(Object.keys(this.#code), which);
    const { [name]: message, ...rest } = this.#code;
    if (message) this.#code = { ...rest, [pick([...KEYS, keyOf(message)], target)]: message };
  }

  delete(which: number) {
    const { [pick(Object.keys(this.#code), which)]: _, ...rest } = this.#code;
    this.#code = rest;
  }

  restore(which: number, version: number) {
    const entry = pick(Object.entries(pick(this.#extracted, version)), which);
    if (entry) this.#code = { ...this.#code, [entry[0]]: entry[1] };
  }

  translate(which: number, language: number) {
    if (this.translateElsewhere(which, language)) this.writeBack(this.#copies.length - 1);
  }

  translateElsewhere(which: number, choice: number) {
    const target = pick(keyed(this.#extracted.at(-1)), which);
    if (!target) return false;
    const language = pick(LANGUAGES, choice);
    const file = `${language}/${target.namespace}.json`;
    const content = flatten(this.#project.read(file));
    const translation = `[${this.#rightFor.size}]`;
    for (const slot of slotsOf(target.key, target.message, language)) content[slot] = translation;
    this.#rightFor.set(translation, new Set([target.message]));
    return this.#copies.push([file, content]);
  }

  writeBack(which: number) {
    if (this.#copies.length === 0) return;
    this.#project.write(...pick(this.#copies, which));
    // What another program overwrites is out of lng's hands.
    const kept = this.#kept();
    for (const translation of this.#seen) if (!kept.has(translation)) this.#seen.delete(translation);
  }

  accept(which: number, choice: number) {
    const messages = keyed(this.#extracted.at(-1));
    if (messages.length === 0) return;
    const named = which % 2 ? [pick(messages, which >> 1)] : [];
    const language = pick([...LANGUAGES, undefined], choice);
    this.#see();
    const { accepted, diagnostics } = this.#project.accept(
      named.map(({ namespace, key }) => `${namespace}:${key}`),
      language,
    );
    for (const item of accepted) {
      const chosen = (named[0] ? named : messages).find(
        (one) => one.key === item.key && one.namespace === item.namespace,
      );
      expect([item.language, !!chosen]).toEqual([language ?? item.language, true]);
      for (const translation of translationsIn(item.translation)) this.#rightFor.get(translation).add(chosen.message);
    }
    this.#verify(diagnostics);
  }

  extract() {
    this.#see();
    this.#extracted.push(this.#code);
    this.#verify(this.#project.extract(this.#code).diagnostics);
    const again = this.#project.extract(this.#code);
    expect(again.changes, "left for a second run").toEqual([]);
    this.#verify(again.diagnostics);
  }

  #verify(diagnostics: Diagnostic[]) {
    const code = this.#extracted.at(-1);
    const kept = this.#kept();
    expect(diagnostics.filter(({ level }) => level === "error")).toEqual([]);
    expect(
      [...this.#seen].filter((translation) => !kept.has(translation)),
      "lost",
    ).toEqual([]);
    expect(this.#servedInSilence(code, diagnostics), "stale").toEqual([]);
  }

  #servedInSilence(code: Code, diagnostics: Diagnostic[]) {
    const doubts = diagnostics.filter((diagnostic) => diagnostic.code === "unconfirmed-translation");
    return LANGUAGES.flatMap((language) =>
      keyed(code).flatMap(({ namespace, key, message }) => {
        if (doubts.some((doubt) => doubt.message.endsWith(`${namespace}:${key} --language ${language}`))) return [];
        const content = flatten(this.#project.read(`${language}/${namespace}.json`));
        const served = slotsOf(key, message, language).flatMap((slot) => content[slot] || []);
        return served.filter((text) => !this.#rightFor.get(text).has(message)).map((text) => `${key}: ${text}`);
      }),
    );
  }

  #see() {
    for (const translation of this.#kept()) this.#seen.add(translation);
  }

  #kept() {
    const files = FILES.map((file) => this.#project.read(file));
    return new Set(translationsIn([files, this.#project.archived("shop"), this.#project.archived("admin")]));
  }
}

function slotsOf(key: string, message: Message, language: string) {
  return formsNeeded(message, language).map((form) => formKey(key, form));
}
