import { FORMS, type Diagnostic } from "@lngkit/core";
import type { Translated } from "./archive.ts";
import { readClaims, type Found } from "./claims.ts";
import type { Counts } from "./counts.ts";
import type { Draft } from "./draft.ts";
import { placeOf, type LanguageFile, type Leaf, type Place } from "./language-file.ts";
import { sameForms, sameMessage, type Translation } from "./translation.ts";

/** One namespace of a draft in one language. */
export interface Sheet {
  draft: Draft;
  language: string;
  file: LanguageFile;
  foreign: Leaf[];
  /** What the file will hold, by key. */
  translations: Map<string, Translation>;
  /** Translations whose message is no longer under their key. Each ends under another key or in the archive. */
  loose: Translated[];
}

export interface Report {
  counts: Counts;
  diagnostics: Diagnostic[];
}

/** Reads a language file into translations that stay and loose ones, and withholds those known to be stale. */
export function readSheet(
  draft: Draft,
  language: string,
  file: LanguageFile,
  sourceLanguage: string,
  report: Report,
): Sheet {
  const { found, hidden, foreign } = readClaims(file, draft.claims);
  const sheet: Sheet = { draft, language, file, foreign, translations: new Map(), loose: [] };
  const wasGenerated = language === (draft.stored.keys.header?.sourceLanguage ?? sourceLanguage);
  for (const item of hidden) archiveReplaced(sheet, item, report);
  for (const item of found) {
    if (wasGenerated) readGenerated(sheet, item, language === sourceLanguage, report);
    else readTranslated(sheet, item, language === sourceLanguage, report);
  }
  return sheet;
}

/** Finds where the given keys are written in a sheet's file, in one pass for all of them. */
export function placesIn({ draft, file }: Sheet, keys: ReadonlyMap<string, unknown>): (key: string) => Place {
  const leaves = new Map<string, Leaf>();
  for (const leaf of keys.size > 0 ? file.leaves : []) {
    const key = draft.claims.get(leaf.slot)?.claim.key;
    if (key !== undefined && keys.has(key) && !leaves.has(key)) leaves.set(key, leaf);
  }
  return (key) => placeOf(file, leaves.get(key));
}

function readTranslated(sheet: Sheet, { claim, translation }: Found, isSource: boolean, report: Report): void {
  const { archive, messages } = sheet.draft;
  const { key, source } = claim;
  let found: Translated | undefined = { key, language: sheet.language, source, translation };
  if (archive.mentions(key)) {
    if (archive.isStale(found)) {
      report.counts.archived++;
      // The late delivery may have overwritten a good translation.
      found = archive.lastServed(found);
    }
    found &&= { ...found, unconfirmed: archive.isUnconfirmed(found) };
  }
  if (!found) return;
  const present = messages.get(key)?.message;
  if (present && sameMessage(present, source) && !isSource) sheet.translations.set(key, found.translation);
  else sheet.loose.push(found);
}

/** The file that lng generated from the code holds nothing worth keeping, unless someone has edited it. */
function readGenerated(sheet: Sheet, item: Found, isStillSource: boolean, report: Report): void {
  const { draft, language, file } = sheet;
  const { key, source, standing } = item.claim;
  if (isStillSource && sameForms(item.translation, source)) return;
  const present = draft.messages.get(key)?.message;
  if (!isStillSource && present && !sameMessage(present, source)) {
    // The code has been put into another language, so its old text is most likely the translation.
    draft.archive.store({ key, language, source, translation: item.translation, reason: "suggested" });
    return;
  }
  const history = draft.archive.history.of(key);
  const isWrittenBy = (message: typeof present): boolean =>
    !!message &&
    FORMS.every((form) => !item.translation[form] || item.translation[form] === (message[form] ?? message.other));
  if (isWrittenBy(source) || isWrittenBy(present) || history.some((former) => isWrittenBy(former.source))) return;

  const place = placeOf(file, item.leaf);
  if (standing === "new" && history.length === 0 && !draft.departed.has(key)) {
    const message =
      `"${key}" is already here with another text, and ${draft.stored.keys.file} does not list it. ` +
      "Give the message another key, or give it this text to take over the entry and its translations.";
    report.diagnostics.push({ level: "error", code: "key-conflict", ...place, message });
    return;
  }
  archiveReplaced(sheet, item, report);
  const message = `This file is generated, so the edit of "${key}" goes to ${draft.stored.archive.file}. Change the text in the code.`;
  report.diagnostics.push({ level: "warning", code: "edited-source-file", ...place, message });
}

function archiveReplaced({ draft, language }: Sheet, { claim, translation }: Found, report: Report): void {
  draft.archive.store({ key: claim.key, language, source: claim.source, translation, reason: "replaced" });
  report.counts.archived++;
}
