import { formsOf, inlineKey, isInlineKey, type Message } from "@lngkit/core";
import { comparable, sameText, statesTextOf, type Delivery } from "./delivery.ts";
import type { Draft } from "./draft.ts";
import { append } from "./multimap.ts";

/** A message that a key holds, or once held. */
export interface Known {
  draft: Draft;
  key: string;
  message: Message;
}

/** Finds messages by what a translator's file says of them. */
export class MessageIndex {
  readonly #byKey = new Map<string, Known[]>();
  readonly #byText = new Map<string, Known[]>();

  static ofPresent(drafts: Draft[]): MessageIndex {
    const index = new MessageIndex();
    for (const draft of drafts) draft.messages.forEach(({ message }, key) => index.#add({ draft, key, message }, key));
    return index;
  }

  static ofFormer(drafts: Draft[]): MessageIndex {
    const index = new MessageIndex();
    for (const draft of drafts) {
      const { history, entries } = draft.archive;
      for (const { key, source: message } of [...history.all(), ...entries.all()]) {
        // What was archived for an edited inline text is filed under its successor's key.
        index.#add({ draft, key, message }, isInlineKey(key) ? inlineKey(message) : key);
      }
    }
    return index;
  }

  /** The messages under a key, which is written with or without its namespace. */
  byKey(written: string | undefined): Known[] {
    if (written === undefined) return [];
    return this.#byKey.get(written) ?? this.#byKey.get(written.trim().normalize()) ?? [];
  }

  /** The messages with a delivery's source text and context. */
  bySource(delivery: Delivery): Known[] {
    const text = delivery.wordings.at(-1)?.[1];
    const found = text === undefined ? [] : (this.#byText.get(comparable(text)) ?? []);
    return found.filter(
      ({ message }) =>
        !!message.ordinal === delivery.ordinal &&
        sameText(message.context, delivery.context) &&
        statesTextOf(delivery, message),
    );
  }

  #add(known: Known, key: string): void {
    append(this.#byKey, key, known);
    append(this.#byKey, `${known.draft.stored.name}:${key}`, known);
    for (const text of new Set(formsOf(known.message).map(([, wording]) => comparable(wording)))) {
      append(this.#byText, text, known);
    }
  }
}
