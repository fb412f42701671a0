import { FILE_START, type Diagnostic, type KeyedMessage } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { checkSheet, gapsIn, type Rule } from "./check-sheet.ts";
import type { Draft } from "./draft.ts";
import { planOf, settle, settleKeyFiles } from "./reconcile.ts";
import type { Plan, Registry } from "./registry.ts";
import { transact } from "./transaction.ts";

interface CheckOptions {
  /** Gaps and outdated files are errors. */
  complete?: boolean;
  rule?: Rule;
}

export interface RegistryCheck {
  diagnostics: Diagnostic[];
  /** Those with translations, so not the source language. */
  languages: string[];
  translationCount: number;
}

/** Judges the translations as an extract of these messages would leave them, or else of those in the key files. */
export function checkRegistry(
  config: Config,
  messages: KeyedMessage[] | undefined,
  options: CheckOptions,
): Promise<RegistryCheck> {
  const namespaces = new Set(messages?.map(({ namespace }) => namespace));
  return transact(config, namespaces, { check: true }, (registry) => judge(registry, messages, options));
}

function judge(
  registry: Registry,
  messages: KeyedMessage[] | undefined,
  { complete, rule }: CheckOptions,
): RegistryCheck & Plan {
  const { sourceLanguage, languages } = registry;
  const settlement = messages ? settle(registry, messages) : settleKeyFiles(registry);
  const plan = planOf(settlement, sourceLanguage);
  const due = new Set(plan.changes.map(({ file }) => file));
  const sheets = settlement.sheets.filter(({ language }) => language !== sourceLanguage);
  return {
    changes: [],
    diagnostics: plan.diagnostics.concat(
      settlement.drafts.flatMap((draft) => outdatedIn(draft, due, complete ? "error" : "warning")),
      sheets.flatMap((sheet) => checkSheet(sheet, rule)),
      complete ? sheets.flatMap(gapsIn) : [],
    ),
    languages: languages.filter((language) => language !== sourceLanguage),
    translationCount: sheets.reduce((sum, { translations }) => sum + translations.size, 0),
  };
}

/** What an extract would change is not what was judged. A key file speaks for its language files. */
function outdatedIn({ stored, arrived, departed }: Draft, due: Set<string>, level: Diagnostic["level"]): Diagnostic[] {
  const outdated = (file: string, cause: string): Diagnostic => ({
    level,
    code: "outdated-file",
    file,
    ...FILE_START,
    message: `${cause}. Run lng extract.`,
  });
  if (due.has(stored.keys.file)) {
    const edited = [...arrived.keys()].filter((key) => departed.has(key)).length;
    const counts = Object.entries({ added: arrived.size - edited, edited, removed: departed.size - edited });
    const detail = counts.flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : [])).join(", ");
    return [outdated(stored.keys.file, `This key file is out of date with the code${detail && ` (${detail})`}`)];
  }
  return [...stored.languages.values()]
    .filter(({ file, json }) => json && due.has(file))
    .map(({ file }) => outdated(file, "This file is out of date with its key file, and may serve stale texts"));
}
