import { formsOf, type Form, type Message, type Unit } from "@lngkit/core";

/** What a file holds for one message: a unit, or the rows of a plural. */
export interface Delivery {
  /** As the file has it, less the suffix of a form. */
  key: string | undefined;
  /** The source texts that the file states, each under its form. Rows and gettext state only some of a plural's. */
  wordings: [Form, string][];
  context: string | undefined;
  ordinal: boolean;
  cells: Cell[];
  /** The units that it was gathered from, where it is made of rows. */
  rows?: Unit[];
}

/** One form of one translation. It is never empty. */
export interface Cell {
  language: string;
  form: Form;
  text: string;
  fuzzy: boolean;
  line: number;
}

const FORM_SUFFIX = /^(.+?)(_ordinal)?_(zero|one|two|few|many|other)$/s;

/** Gathers the rows of each plural. `isPlainKey` tells a plain message that is named `Step_one` from a form. */
export function gather(units: Unit[], isPlainKey: (key: string) => boolean): Delivery[] {
  const deliveries: Delivery[] = [];
  const plurals = new Map<string, Delivery>();
  for (const unit of units) {
    const whole = deliveryOf(unit);
    const isRow = unit.source?.other === undefined && whole.cells.every(({ form }) => form === "text");
    const [, stem, ordinal, suffix] = (isRow && FORM_SUFFIX.exec(unit.key?.trimEnd() ?? "")) || [];
    if (stem === undefined || isPlainKey(unit.key ?? "")) {
      deliveries.push(whole);
      continue;
    }
    const name = `${!ordinal} ${stem}`;
    let plural = plurals.get(name);
    if (!plural) {
      plural = { key: stem, wordings: [], context: undefined, ordinal: !!ordinal, cells: [], rows: [] };
      plurals.set(name, plural);
      deliveries.push(plural);
    }
    const form = suffix as Form;
    plural.context ??= whole.context;
    plural.rows?.push(unit);
    for (const [, text] of whole.wordings) plural.wordings.push([form, text]);
    for (const cell of whole.cells) plural.cells.push({ ...cell, form });
  }
  return deliveries;
}

export function deliveryOf({ key, source = {}, translations, line = 1 }: Unit): Delivery {
  return {
    key: key || undefined,
    wordings: formsOf(source).filter(([, text]) => text !== ""),
    context: source.context || undefined,
    ordinal: !!source.ordinal,
    cells: translations.flatMap(({ language, forms, fuzzy = false }) =>
      formsOf(forms).flatMap(([form, text]) => (text === "" ? [] : { language, form, text, fuzzy, line })),
    ),
  };
}

/** Whether the source texts that a delivery states, if any, are those of a message. */
export function statesTextOf({ wordings }: Delivery, message: Message): boolean {
  return wordings.every(([form, text]) => {
    const own = form === "text" ? message.text : (message[form] ?? message.other);
    return own !== undefined && sameText(own, text);
  });
}

/** The message that a delivery says it was made for, as far as it says. */
export function statedMessage({ wordings, context, ordinal }: Delivery, rich: boolean | undefined): Message {
  const forms: Message = Object.fromEntries(wordings);
  if (forms.text !== undefined) return { text: forms.text, context, rich };
  const other = forms.other ?? wordings.at(-1)?.[1] ?? "";
  // A row of a form that the source lacks repeats `other`.
  const own = wordings.filter(([form, text]) => form === "one" || text !== other);
  return { ...Object.fromEntries(own), other, context, rich, ordinal };
}

export function sameText(a = "", b = ""): boolean {
  return a === b || comparable(a) === comparable(b);
}

/** Undoes what an editor may do to a text that nobody touched. */
export function comparable(text: string): string {
  return text.replace(/\r\n?/g, "\n").normalize();
}
