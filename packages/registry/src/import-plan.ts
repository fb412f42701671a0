import { compareDiagnostics, formKey, isPlural, type Diagnostic, type Exchange } from "@lngkit/core";
import { extractedPart } from "./accept.ts";
import { archiveChanges } from "./archive-file.ts";
import type { Delivery } from "./delivery.ts";
import { draftOf } from "./draft.ts";
import { flawsOf } from "./flaws.ts";
import { relabel } from "./import-languages.ts";
import { matchUnits } from "./match-deliveries.ts";
import { groupBy } from "./multimap.ts";
import { offersOf, translationOf, type Offer } from "./offers.ts";
import { planOf, settleKeyFiles } from "./reconcile.ts";
import type { Plan, Registry } from "./registry.ts";
import type { Sheet } from "./sheet.ts";
import { isFirm, takeOffer, type Fate } from "./take-offer.ts";

/** `refused` counts rows. The others count translations, of which a plural is one. */
export type ImportCounts = Record<Fate | "refused" | "unknown", number>;

export interface ImportPlan extends Plan {
  /** What is wrong in the imported file. Unlike `diagnostics`, it does not keep the rest from being written. */
  findings: Diagnostic[];
  counts: ImportCounts;
  languages: string[];
}

const OTHER_FORMS = { cause: "has other plural forms than the text", fix: "Export again, to get a place for each." };

type Finding = Omit<Diagnostic, "file" | "column">;

/** Decides what importing a file does, for the texts in the key files. It touches no file and changes no argument. */
export function planImport(registry: Registry, exchange: Exchange, file: string): ImportPlan {
  const settlement = settleKeyFiles(extractedPart(registry));
  const { units, languages, warnings } = relabel(registry, exchange);
  // A namespace whose last message is gone still has its archive.
  const emptied = registry.namespaces.filter(({ inUse, keys }) => inUse && !keys.header).map((one) => draftOf(one, []));
  const { matches, unknown } = matchUnits(units, [...settlement.drafts, ...emptied]);
  const { offers, disagreements } = offersOf(matches);

  const sheets = groupBy(settlement.sheets, ({ draft }) => draft);
  const sheetOf = (offer: Offer): Sheet | undefined =>
    sheets.get(offer.draft)?.find(({ language }) => language === offer.language);

  const counts = { applied: 0, unchanged: 0, suggested: 0, refused: 0, unknown: 0 };
  const refusals: Finding[] = [
    ...disagreements.map((found): Finding => ({ level: "error", code: "conflicting-rows", ...found })),
    ...offers.filter(isFirm).flatMap((offer) => refuseBroken(offer, sheetOf(offer))),
  ];
  // Serving a translation retires the suggestions that are there, so this file's own come after.
  for (const offer of offers.toSorted((a, b) => Number(isFirm(b)) - Number(isFirm(a)))) {
    if (offer.cells.size > 0) counts[takeOffer(offer, sheetOf(offer))]++;
  }
  counts.refused = refusals.length;
  for (const { cells } of unknown) counts.unknown += new Set(cells.map(({ language }) => language)).size;

  const { changes, diagnostics } = planOf(settlement, registry.sourceLanguage);
  const findings = [
    ...warnings.map((message): Finding => ({ level: "warning", code: "other-language", line: 1, message })),
    ...refusals,
    ...unknown.flatMap(unknownUnit),
  ];
  return {
    changes: changes.concat(emptied.flatMap(({ stored, archive }) => archiveChanges(stored.archive, archive))),
    diagnostics,
    findings: findings.map((finding) => ({ ...finding, file, column: 1 })).sort(compareDiagnostics),
    counts,
    languages,
  };
}

/** Takes the forms that would break at display time out of an offer. */
function refuseBroken(offer: Offer, sheet: Sheet | undefined): Finding[] {
  const { draft, key, message, language, cells } = offer;
  // Whether a form may leave out the count depends on the others.
  const flaws = flawsOf({ ...sheet?.translations.get(key), ...translationOf(offer) }, message, language);
  return [...cells.values()].flatMap(({ form, line }): Finding[] => {
    const flaw =
      isPlural(message) === (form === "text")
        ? OTHER_FORMS
        : flaws.find((found) => found.form === form && found.level === "error");
    if (!flaw) return [];
    cells.delete(form);
    const slot = formKey(`${draft.stored.name}:${key}`, form, message.ordinal);
    const cause = `The ${language} translation of "${slot}" was refused: it ${flaw.cause}. ${flaw.fix}`;
    return [{ level: "error", code: "refused-translation", line, message: cause }];
  });
}

function unknownUnit({ key, wordings, cells: [cell] }: Delivery): Finding[] {
  if (!cell) return [];
  const source = wordings.at(-1)?.[1];
  const stated = [
    ...(key === undefined ? [] : [`the key ${quoted(key)}`]),
    ...(source === undefined ? [] : [`the source text ${quoted(source)} in this context`]),
  ];
  const cause = stated.length > 0 ? `No one message has ${stated.join(" or ")}` : "This has neither key nor source";
  const message = `${cause}, so it was left out. Write its key as namespace:key; if it is new, run lng extract first.`;
  return [{ level: "warning", code: "unknown-unit", line: cell.line, message }];
}

function quoted(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
