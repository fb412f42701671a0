import { compareDiagnostics, type KeyedMessage } from "@lngkit/core";
import { archiveChanges } from "./archive-file.ts";
import { noCounts, type Counts } from "./counts.ts";
import { draftOf, type Draft } from "./draft.ts";
import { recordHistory } from "./history.ts";
import { keyFileChanges } from "./key-file.ts";
import { groupBy } from "./multimap.ts";
import type { FileChange, Plan, Registry } from "./registry.ts";
import { archiveLoose, fillGaps } from "./settle.ts";
import { conflictsOf, sheetChanges, slotsOf } from "./sheet-changes.ts";
import { readSheet, type Report, type Sheet } from "./sheet.ts";
import { findSuccessors, passOnSuggestions } from "./successors.ts";
import { waitingIn, type Pairing } from "./suggestions.ts";
import { unconfirmedIn } from "./unconfirmed.ts";

export interface Reconciliation extends Plan {
  counts: Counts;
  languages: string[];
  suggestions: Pairing[];
}

/** The registry in memory, with each translation in its place. */
interface Settlement {
  drafts: Draft[];
  sheets: Sheet[];
  report: Report;
}

/** Decides what the registry should hold for the messages in the code. It touches no file and changes no argument. */
export function reconcile(registry: Registry, messages: KeyedMessage[]): Reconciliation {
  const { sourceLanguage, languages } = registry;
  const settlement = settle(registry, messages);
  const translated = settlement.sheets.filter(({ language }) => language !== sourceLanguage);
  const suggestions = translated.flatMap(waitingIn);
  return { ...planOf(settlement, sourceLanguage), counts: settlement.report.counts, languages, suggestions };
}

export function settle(registry: Registry, messages: KeyedMessage[]): Settlement {
  const { sourceLanguage } = registry;
  const report: Report = { counts: noCounts(), diagnostics: [] };
  const inCode = groupBy(messages, ({ namespace }) => namespace);
  const drafts = registry.namespaces.map((stored) => draftOf(stored, (stored.inUse && inCode.get(stored.name)) || []));

  findSuccessors(drafts, report.counts);
  drafts.forEach(passOnSuggestions);
  const sheets = drafts.flatMap((draft) => readSheets(draft, sourceLanguage, report));
  for (const [language, ofLanguage] of groupBy(sheets, (sheet) => sheet.language)) {
    if (language !== sourceLanguage) fillGaps(language, ofLanguage, drafts, report.counts);
    archiveLoose(ofLanguage, report.counts);
  }
  return { drafts, sheets, report };
}

/** Settles the registry for the texts in its key files, for a command that reads no source. */
export function settleKeyFiles(registry: Registry): Settlement {
  const messages = registry.namespaces.flatMap(({ name, keys }) =>
    [...keys.messages].map(([key, keyed]) => ({ ...keyed, namespace: name, key })),
  );
  return settle(registry, messages);
}

function readSheets(draft: Draft, sourceLanguage: string, report: Report): Sheet[] {
  // The files are older than this run's edits, so they are judged by the history as it was.
  const sheets = [...draft.stored.languages].map(([language, file]) =>
    readSheet(draft, language, file, sourceLanguage, report),
  );
  recordHistory(draft, new Set(sheets.flatMap(({ loose }) => loose.map(({ key }) => key))));
  return sheets;
}

export function planOf({ drafts, sheets, report }: Settlement, sourceLanguage: string): Plan {
  const changes: FileChange[] = drafts.flatMap(({ stored, archive, messages }) => [
    ...archiveChanges(stored.archive, archive),
    ...keyFileChanges(stored.keys, stored.name, sourceLanguage, messages),
  ]);
  const diagnostics = sheets.flatMap((sheet) => {
    const slots = slotsOf(sheet, sheet.language === sourceLanguage);
    changes.push(...sheetChanges(sheet, slots));
    return conflictsOf(sheet, slots).concat(unconfirmedIn(sheet));
  });
  return { changes, diagnostics: report.diagnostics.concat(diagnostics).sort(compareDiagnostics) };
}
