import type { Cell } from "./table.ts";
import { damaged } from "./workbook-parts.ts";

/** What the cells of every worksheet refer to. */
export interface Shared {
  strings: string[];
  /** By style. */
  formats: NumberFormat[];
  /** Dates count from 1904, as on old Macs. */
  from1904: boolean;
}

export type NumberFormat = "plain" | "date" | "other";

/** A cell as the XML has it. */
export interface StoredCell {
  type: string | undefined;
  style: number;
  value: string | undefined;
  formula: boolean;
}

const DAY = 86_400_000;

export function cellOf({ type, style, value, formula }: StoredCell, shared: Shared): Cell | undefined {
  if (!value) return formula && (value === undefined || type !== "str") ? { text: "", state: "failed" } : undefined;
  switch (type) {
    case "s": {
      const text = shared.strings[Number(value)];
      if (text === undefined) throw damaged("a cell refers to a text that is missing");
      return text ? { text } : undefined;
    }
    case "str":
    case "inlineStr":
      return { text: value };
    case "e":
      // A lookup that found nothing is a gap.
      return value === "#N/A" ? undefined : { text: value, state: "failed" };
    case "b":
      return { text: value === "0" ? "FALSE" : "TRUE", state: "converted" };
    case "d":
      return { text: value, state: "converted" };
    default:
      return numberCell(Number(value), shared.formats[style] ?? "plain", shared.from1904);
  }
}

function numberCell(value: number, format: NumberFormat, from1904: boolean): Cell {
  if (!Number.isFinite(value)) throw damaged("a number cell holds no number");
  const date = new Date((from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + Math.round(value * DAY));
  if (format === "date" && !Number.isNaN(date.getTime())) {
    return { text: date.toISOString().replace(/(T00:00:00)?\.\d+Z$/, ""), state: "converted" };
  }
  const text = String(Number(value.toPrecision(15)));
  return format === "plain" && /^-?\d{1,15}$/.test(text) ? { text } : { text, state: "converted" };
}

/** `code` is absent for the formats that are built in. */
export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    if (id === 0 || id === 1 || id === 49) return "plain";
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? "date" : "other";
  }
  if (/^(general|@|0)$/i.test(code)) return "plain";
  return /[dmyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, "")) ? "date" : "other";
}

/** A workbook spells a character as `_x000D_`, so a text that looks like that has its underscore spelt. */
export function toStoredText(text: string): string {
  return text.replace(/_(?=x[\da-f]{1,4}_)/gi, "_x005F_");
}

export function fromStoredText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
