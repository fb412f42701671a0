import { decodeText, type Exchange, type ParseOptions } from "@lngkit/core";
import { stringify } from "csv-stringify/sync";
import { FormatError } from "../format-error.ts";
import { guard, unguard } from "./csv-guard.ts";
import { csvRows } from "./csv-rows.ts";
import { layOut } from "./layout.ts";
import { enforce } from "./limits.ts";
import { readUnits } from "./read-units.ts";
import { isZip } from "./signature.ts";

export function parse(bytes: Uint8Array, { file, language }: ParseOptions): Exchange {
  enforce("file", bytes.length);
  if (isZip(bytes)) throw new FormatError("The file is a workbook or another ZIP archive, not CSV. Name it .xlsx.");
  const rows = csvRows(decodeText(bytes, file), language);
  for (const { cells } of rows) for (const cell of cells.values()) cell.text = unguard(cell.text);
  return readUnits([{ rows }], language);
}

export function serialize(exchange: Exchange): Uint8Array {
  const { columns, rows } = layOut(exchange);
  const records = rows.map((row) => columns.map((column) => guard(column.text(row))));
  // Excel needs the BOM to see UTF-8. Every cell is quoted, or a program that splits at `;` could find a formula in one.
  const options = { bom: true, quoted: true, record_delimiter: "windows" } as const;
  const bytes = Buffer.from(stringify([columns.map(({ header }) => header), ...records], options));
  enforce("file", bytes.length);
  return bytes;
}
