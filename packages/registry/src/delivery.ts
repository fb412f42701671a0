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
  /** It is made of rows, each with a form in its key. */
  gathered?: boolean;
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

/** Gathers the rows of each plural. `isPlain` is shown both readings of a unit such as `Step_one`, and picks. */
export function gather(units: Unit[], isPlain: (asText: Delivery, asForm: Delivery) => boolean): Delivery[] {
  const deliveries: Delivery[] = [];
  const plurals = new Map<string, Delivery>();
  for (const unit of units) {
    const whole = deliveryOf(unit);
    const row = asFormOfPlural(whole);
    if (!row || isPlain(whole, row)) {
      deliveries.push(whole);
      continue;
    }
    const name = `${row.ordinal} ${row.key}`;
    const plural = plurals.get(name);
    if (plural) {
      plural.context ??= row.context;
      plural.wordings.push(...row.wordings);
      plural.cells.push(...row.cells);
    } else {
      plurals.set(name, row);
      deliveries.push(row);
    }
  }
  return deliveries;
}

function asFormOfPlural({ key = "", wordings, context, cells }: Delivery): Delivery | undefined {
  const [, stem, ordinal, suffix] = FORM_SUFFIX.exec(key.trimEnd()) ?? [];
  const isRow = wordings.every(([form]) => form === "text") && cells.every(({ form }) => form === "text");
  if (stem === undefined || !isRow) return undefined;
  const form = suffix as Form;
  return {
    key: stem,
    wordings: wordings.map(([, text]) => [form, text]),
    context,
    ordinal: !!ordinal,
    cells: cells.map((cell) => ({ ...cell, form })),
    gathered: true,
  };
}

/** The same delivery, to be suggested and never served. */
export function inDoubt(delivery: Delivery): Delivery {
  return { ...delivery, cells: delivery.cells.map((cell) => ({ ...cell, fuzzy: true })) };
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
