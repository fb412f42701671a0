import type { Delivery } from "./delivery.ts";

const PRINTF = /%%|%\((\w+)\)[-+#0]*\d*(?:\.\d+)?[a-z]|%l{0,2}[diu]/g;

/** A delivery from gettext in our syntax: `%(name)s` is `{{name}}`, and a plural's `%d` is `{{count}}`. */
export function withOurPlaceholders(delivery: Delivery): Delivery | undefined {
  if (!delivery.wordings.some(([, text]) => text.includes("%"))) return undefined;
  const convert = (form: string, text: string): string =>
    text.replace(PRINTF, (raw, name?: string) => {
      if (raw === "%%") return "%";
      return name ? `{{${name}}}` : form === "text" ? raw : "{{count}}";
    });
  return {
    ...delivery,
    wordings: delivery.wordings.map(([form, text]) => [form, convert(form, text)]),
    cells: delivery.cells.map((cell) => ({ ...cell, text: convert(cell.form, cell.text) })),
  };
}
