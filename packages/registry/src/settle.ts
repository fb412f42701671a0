import { identityOf, isInlineKey } from "@lngkit/core";
import { returns, sameTranslated, type Entry, type Translated } from "./archive.ts";
import { Candidates } from "./candidates.ts";
import type { Counts } from "./counts.ts";
import type { Draft } from "./draft.ts";
import { hasMoved } from "./history.ts";
import type { Messages } from "./key-file.ts";
import type { Sheet } from "./sheet.ts";
import { mainText, sameMessage } from "./translation.ts";

interface Archived {
  draft: Draft;
  entry: Entry;
}

/** Fills the gaps of one language: with loose translations of the same message, or else from the archives. */
export function fillGaps(language: string, sheets: Sheet[], drafts: Draft[], counts: Counts): void {
  const loose = new Candidates<Translated>();
  for (const { draft, loose: items } of sheets) {
    for (const item of items) loose.add(draft.stored.name, item.key, item.source, item);
  }
  let archived: Candidates<Archived> | undefined;
  for (const sheet of sheets) {
    const { stored, messages, archive } = sheet.draft;
    const returning = returningTo(sheet);
    for (const [key, { message }] of loose.isEmpty ? returning : messages) {
      if (sheet.translations.has(key)) continue;
      let found = loose.take(stored.name, key, message);
      if (!found && returning.has(key)) {
        archived ??= archivedIn(drafts, language);
        found = restore(archived.take(stored.name, key, message), sheet.draft, key);
        if (found) counts.restored++;
      }
      if (!found) continue;
      const { translation, unconfirmed } = found;
      sheet.translations.set(key, translation);
      archive.serve({ key, language, source: message, translation, unconfirmed });
    }
  }
}

/** Only a message that comes back draws on the archive: a translation that someone has cleared stays cleared. */
function returningTo({ draft, language, file }: Sheet): Messages {
  const isNewToLanguage = !file.json || draft.stored.keys.header?.sourceLanguage === language;
  return isNewToLanguage ? draft.messages : draft.arrived;
}

function archivedIn(drafts: Draft[], language: string): Candidates<Archived> {
  const candidates = new Candidates<Archived>();
  for (const draft of drafts) {
    for (const entry of draft.archive.entries.all()) {
      if (entry.language === language && returns(entry)) {
        candidates.add(draft.stored.name, entry.key, entry.source, { draft, entry });
      }
    }
  }
  return candidates;
}

function restore(archived: Archived | undefined, target: Draft, key: string): Entry | undefined {
  if (!archived) return undefined;
  const { draft, entry } = archived;
  // Its own key may be back as well, and then needs the entry to show which text its translation is for.
  const present = draft.messages.get(entry.key)?.message;
  const isBorrowed = (draft !== target || entry.key !== key) && !!present && sameMessage(present, entry.source);
  if (!isBorrowed && !guardsKey(draft, entry)) draft.archive.entries.remove(entry.key, (other) => other === entry);
  return entry;
}

/** Whether the key now holds another text. The archive then needs the translation even if it is served elsewhere. */
function guardsKey({ messages }: Draft, { key, source }: Translated): boolean {
  const present = messages.get(key);
  return !!present && !isInlineKey(key) && !sameMessage(present.message, source);
}

/** Archives the loose translations of one language that no key serves. */
export function archiveLoose(sheets: Sheet[], counts: Counts): void {
  if (sheets.every(({ loose }) => loose.length === 0)) return;
  const served = servedIn(sheets);
  for (const { draft, loose } of sheets) {
    const inlineEntries = loose.length > 0 ? inlineEntriesOf(draft) : new Set();
    for (const item of loose) {
      const isServed = served.has(fingerprint(item));
      if (isServed && !guardsKey(draft, item)) continue;
      if (!isServed) counts.archived++;
      const isLate = !draft.departed.has(item.key);
      const isKnown = isInlineKey(item.key)
        ? inlineEntries.has(item.language + fingerprint(item))
        : draft.archive.entries.of(item.key).some((entry) => returns(entry) && sameTranslated(entry, item));
      if (!(isLate && isKnown)) draft.archive.store(entryFor(draft, item));
    }
  }
}

function entryFor(draft: Draft, item: Translated): Entry {
  const successor = hasMoved(draft, item.key) ? undefined : draft.successors.get(item.key);
  if (successor) return { ...item, key: successor.key, reason: "edited" };
  return { ...item, reason: guardsKey(draft, item) ? "edited" : "removed" };
}

/** What is served for the messages of loose translations. */
function servedIn(sheets: Sheet[]): Set<string> {
  const texts = new Set(sheets.flatMap(({ loose }) => loose.map(({ source }) => mainText(source))));
  const served = new Set<string>();
  for (const { draft, translations } of sheets) {
    draft.messages.forEach(({ message }, key) => {
      const translation = texts.has(mainText(message)) && translations.get(key);
      if (translation) served.add(fingerprint({ source: message, translation }));
    });
  }
  return served;
}

/** After an edit, the translations of an inline text are filed under its new key. */
function inlineEntriesOf({ archive }: Draft): Set<string> {
  const entries = archive.entries.all().filter((entry) => isInlineKey(entry.key) && returns(entry));
  return new Set(entries.map((entry) => entry.language + fingerprint(entry)));
}

function fingerprint({ source, translation }: Pick<Translated, "source" | "translation">): string {
  return identityOf(source) + identityOf(translation);
}
