import { isInlineKey, type Message } from "@lngkit/core";
import { groupBy } from "./multimap.ts";
import { isPartOf, sameForms, sameMessage, type Translation } from "./translation.ts";

export const REASONS = ["removed", "edited", "replaced", "suggested"] as const;

/** A translation, with the message that it was made for. */
export interface Translated {
  key: string;
  language: string;
  source: Message;
  translation: Translation;
  /** It may have been made for an earlier text than `source`. */
  unconfirmed?: boolean;
}

export interface Entry extends Translated {
  reason: (typeof REASONS)[number];
  /** Orders the entries of one key and language: that for a later text has a higher one. `store` assigns it. */
  revision?: number;
}

/** A message that a key once held. It speaks for every language, those that come later included. */
export interface FormerMessage {
  key: string;
  source: Message;
  reason: "removed" | "edited";
}

export interface ArchiveContent {
  entries: Entry[];
  history: FormerMessage[];
  /** Translations in language files whose source is known, under keys where others are in doubt. */
  served: Translated[];
}

/** The records of one kind, by key. */
class Records<Item extends { key: string }> {
  touched = false;
  readonly #byKey: Map<string, readonly Item[]>;

  constructor(items: Item[]) {
    this.#byKey = groupBy(items, ({ key }) => key);
  }

  of(key: string): readonly Item[] {
    return this.#byKey.get(key) ?? [];
  }

  has(key: string): boolean {
    return !!this.#byKey.get(key)?.length;
  }

  keys(): string[] {
    return [...this.#byKey.keys()];
  }

  all(): Item[] {
    return [...this.#byKey.values()].flat();
  }

  add(item: Item): void {
    this.#byKey.set(item.key, [...this.of(item.key), item]);
    this.touched = true;
  }

  remove(key: string, matches: (item: Item) => boolean): Item[] {
    const removed = this.of(key).filter(matches);
    if (removed.length === 0) return removed;
    this.#byKey.set(
      key,
      this.of(key).filter((item) => !matches(item)),
    );
    this.touched = true;
    return removed;
  }
}

/** A working copy of a namespace's archive. */
export class Archive {
  readonly entries: Records<Entry>;
  readonly history: Records<FormerMessage>;
  readonly served: Records<Translated>;

  constructor({ entries, history, served }: ArchiveContent) {
    this.entries = new Records(entries);
    this.history = new Records(history);
    this.served = new Records(served);
  }

  get touched(): boolean {
    return this.entries.touched || this.history.touched || this.served.touched;
  }

  content(): ArchiveContent {
    return { entries: this.entries.all(), history: this.history.all(), served: this.served.all() };
  }

  /** Adds an entry. Of those for one key and message only the latest returns; the others count as replaced. */
  store(entry: Entry): void {
    const isRival = (other: Entry): boolean =>
      other.language === entry.language && sameMessage(other.source, entry.source);
    if (returns(entry)) {
      for (const rival of this.entries.remove(entry.key, (other) => isRival(other) && returns(other))) {
        if (!sameForms(rival.translation, entry.translation)) this.entries.add({ ...rival, reason: "replaced" });
      }
    }
    this.entries.remove(entry.key, (other) => other.reason === entry.reason && sameTranslated(other, entry));
    this.entries.add({ ...entry, revision: entry.revision ?? this.#nextRevision(entry) });
  }

  #nextRevision({ key, language }: Entry): number {
    const earlier = this.entries.of(key).filter((other) => other.language === language && other.reason !== "replaced");
    return earlier.reduce((next, { revision = 0 }) => Math.max(next, revision + 1), 0);
  }

  /** Notes the translation that a language file gets, where it could later be taken for an old one or lose its doubt. */
  serve(served: Translated): void {
    const { key, language, source } = served;
    this.served.remove(key, (other) => other.language === language);
    const hasPast =
      this.history.has(key) ||
      (!isInlineKey(key) && this.entries.of(key).some((entry) => !sameMessage(entry.source, source)));
    if (hasPast || served.unconfirmed) this.served.add(served);
  }

  lastServed({ key, language, source }: Translated): Translated | undefined {
    return this.served.of(key).find((served) => served.language === language && sameMessage(served.source, source));
  }

  /** Whether a translation is known only as that of another text. An inline key names its text, so it has none. */
  isStale(found: Translated): boolean {
    if (isInlineKey(found.key)) return false;
    const knows = ({ language, translation }: Translated): boolean =>
      language === found.language && isPartOf(found.translation, translation);
    const known = [...this.entries.of(found.key), ...this.served.of(found.key)].filter(knows);
    return known.length > 0 && !known.some(({ source }) => sameMessage(source, found.source));
  }

  /** Whether a translation may have been made for another text. */
  isUnconfirmed(found: Translated): boolean {
    const served = this.served.of(found.key).filter(({ language }) => language === found.language);
    if (served.some((other) => !other.unconfirmed && sameTranslated(other, found))) return false;
    return (
      served.some(({ unconfirmed }) => unconfirmed) ||
      this.history.of(found.key).some(({ source }) => !sameMessage(source, found.source))
    );
  }

  /** False for most keys, which lets a run skip the two questions above. */
  mentions(key: string): boolean {
    return this.history.has(key) || this.entries.has(key) || this.served.has(key);
  }
}

/** Whether an entry comes back by itself, with its message. */
export function returns({ reason }: Entry): boolean {
  return reason === "removed" || reason === "edited";
}

export function sameTranslated(a: Translated, b: Translated): boolean {
  return a.language === b.language && sameMessage(a.source, b.source) && sameForms(a.translation, b.translation);
}
