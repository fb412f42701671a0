import type { Fill, Style } from "exceljs";
import type { FormRow } from "../form-rows.ts";
import type { Column } from "./layout.ts";

export const WIDTHS: Record<Column["role"], number> = {
  key: 28,
  source: 44,
  translation: 44,
  context: 16,
  note: 32,
  plural: 20,
  files: 36,
  suggestions: 40,
};

const RIGHT_TO_LEFT = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"]);
const LINE_HEIGHT = 15;
const TALLEST_ROW = 409;
const FONT = { name: "Calibri", size: 11 };
const LINE = { style: "thin", color: { argb: "FFD0D5DD" } } as const;

export type Styles = Record<"header" | "normal" | "gap" | "notUsed", Partial<Style>>;

/** ExcelJS knows a style by its object, so the cells of a column share these. */
export function stylesOf({ role, language }: Column): Styles {
  const side = isRightToLeft(language) ? ({ horizontal: "right", readingOrder: "rtl" } as const) : {};
  const prominent = role === "source" || role === "translation";
  const normal: Partial<Style> = {
    // As text, what the translator types stays as typed.
    numFmt: "@",
    font: prominent ? FONT : { ...FONT, size: 10, color: { argb: "FF475467" } },
    alignment: { vertical: "top", wrapText: true, ...side },
    border: { bottom: LINE, right: LINE },
  };
  return {
    normal,
    header: { ...normal, font: { ...FONT, bold: true, color: { argb: "FFFFFFFF" } }, fill: solid("FF1D3557") },
    gap: { ...normal, fill: solid("FFFFF8DB") },
    notUsed: {
      ...normal,
      font: { ...FONT, italic: true, color: { argb: "FF667085" } },
      alignment: { vertical: "top", horizontal: "center" },
      fill: solid("FFE4E7EC"),
    },
  };
}

/** Spreadsheets do not fit the rows of this file to their wrapped text. The source's leaves room for a longer translation. */
export function heightOf(columns: Column[], row: FormRow): number {
  const counts = columns.map((column) => {
    const perLine = WIDTHS[column.role] / (column.role === "source" ? 1.4 : 1.1);
    const lines = column.text(row).split("\n");
    const count = lines.reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / perLine)), 0);
    return column.role === "files" ? Math.min(count, 3) : count;
  });
  return Math.min(Math.max(...counts) * LINE_HEIGHT, TALLEST_ROW);
}

function solid(argb: string): Fill {
  return { type: "pattern", pattern: "solid", fgColor: { argb } };
}

function isRightToLeft(language: string | undefined): boolean {
  try {
    return RIGHT_TO_LEFT.has(new Intl.Locale(language ?? "en").maximize().script ?? "");
  } catch {
    // A project may use a tag that `Intl` rejects.
    return false;
  }
}
