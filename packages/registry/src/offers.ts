import { formKey, identityOf, type Form } from "@lngkit/core";
import type { Cell } from "./delivery.ts";
import type { Match } from "./match-deliveries.ts";
import type { Known } from "./message-index.ts";
import { groupBy } from "./multimap.ts";
import type { Translation } from "./translation.ts";

/** All that a file delivers for one message under one key, in one language. */
export interface Offer extends Known {
  language: string;
  cells: Map<Form, Cell>;
  fuzzy: boolean;
  /** The file says which source text it was made for. */
  sourced: boolean;
}

export interface Disagreement {
  line: number;
  message: string;
}

/** Joins what several units say of one translation. A unit that names the key comes first, and else the earlier one. */
export function offersOf(matches: Match[]): { offers: Offer[]; disagreements: Disagreement[] } {
  const offers = new Map<string, Offer>();
  const named = new Set<Offer>();
  const disagreements: Disagreement[] = [];
  for (const match of matches.toSorted((a, b) => Number(b.named) - Number(a.named))) {
    const { draft, key, message, delivery } = match;
    const place = `${draft.stored.name}:${key}`;
    for (const [language, cells] of groupBy(delivery.cells, (cell) => cell.language)) {
      const fuzzy = cells.some((cell) => cell.fuzzy);
      const name = `${language} ${fuzzy} ${identityOf(message)} ${place}`;
      const offer: Offer = offers.get(name) ?? {
        draft,
        key,
        message,
        language,
        fuzzy,
        cells: new Map(),
        sourced: true,
      };
      offers.set(name, offer);
      if (match.named) named.add(offer);
      else if (named.has(offer)) continue;
      offer.sourced &&= delivery.wordings.length > 0;
      for (const cell of cells.map((each) => withOwnLineEnds(each, match))) {
        const first = offer.cells.get(cell.form);
        if (!first) offer.cells.set(cell.form, cell);
        else if (first.text !== cell.text) {
          const slot = formKey(place, cell.form, message.ordinal);
          const text = `Line ${first.line} has another ${language} translation of "${slot}", which counts. Remove one of the two.`;
          disagreements.push({ line: cell.line, message: text });
        }
      }
    }
  }
  return { offers: [...offers.values()], disagreements };
}

export function translationOf({ cells }: Offer): Translation {
  const translation: Translation = {};
  cells.forEach(({ text }, form) => (translation[form] = text));
  return translation;
}

/** A program that turned the line ends of the source text into its own has done so to the translation. */
function withOwnLineEnds(cell: Cell, { delivery, message }: Match): Cell {
  if (!cell.text.includes("\r")) return cell;
  const wasConverted = delivery.wordings.some(
    ([form, text]) => text.includes("\r") && !(message[form] ?? message.other)?.includes("\r"),
  );
  return wasConverted ? { ...cell, text: cell.text.replace(/\r\n?/g, "\n") } : cell;
}
