import type { Exchange } from "@lngkit/core";
import ExcelJS from "exceljs";
import type { FormRow } from "../form-rows.ts";
import { FormatError } from "../format-error.ts";
import { NOT_USED } from "./cell-text.ts";
import { layOut, type Column } from "./layout.ts";
import { heightOf, stylesOf, WIDTHS } from "./workbook-style.ts";
import { toStoredText } from "./workbook-values.ts";

const LONGEST_CELL = 32_767;

export async function writeWorkbook(exchange: Exchange): Promise<Uint8Array> {
  const { columns, rows } = layOut(exchange);
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "lngkit";
  const sheet = workbook.addWorksheet("Translations", {
    views: [{ state: "frozen", xSplit: 2, ySplit: 1 }],
    pageSetup: { orientation: "landscape", fitToPage: true, fitToHeight: 0, printTitlesRow: "1:1" },
  });
  sheet.autoFilter = { from: "A1", to: { row: rows.length + 1, column: columns.length } };

  columns.forEach((column, index) => {
    const styles = stylesOf(column);
    Object.assign(sheet.getColumn(index + 1), { width: WIDTHS[column.role], style: styles.normal });
    Object.assign(sheet.getCell(1, index + 1), { value: column.header, style: styles.header });
    rows.forEach((row, above) => {
      const text = fittingText(column, row);
      const cell = sheet.getCell(above + 2, index + 1);
      if (text) cell.value = toStoredText(text);
      if (column.role !== "translation") cell.style = styles.normal;
      else cell.style = text === NOT_USED ? styles.notUsed : text ? styles.normal : styles.gap;
    });
  });
  rows.forEach((row, above) => (sheet.getRow(above + 2).height = heightOf(columns, row)));
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

/** What only informs the translator is cut short. What import relies on must fit whole. */
function fittingText(column: Column, row: FormRow): string {
  const text = column.text(row);
  if (text.length <= LONGEST_CELL) return text;
  if (["note", "files", "suggestions"].includes(column.role)) {
    return `${text.slice(0, LONGEST_CELL - 1).replace(/\p{Cs}$/u, "")}…`;
  }
  throw new FormatError(
    `The "${column.header}" cell of ${row.key} is longer than the 32,767 characters that a cell can hold. Export XLIFF or PO.`,
  );
}
