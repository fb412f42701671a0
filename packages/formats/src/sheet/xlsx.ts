import type { Exchange, ParseOptions } from "@lngkit/core";
import { readUnits } from "./read-units.ts";
import { readWorkbook } from "./read-workbook.ts";

export async function parse(bytes: Uint8Array, { language }: ParseOptions): Promise<Exchange> {
  return readUnits(await readWorkbook(bytes), language);
}

export async function serialize(exchange: Exchange): Promise<Uint8Array> {
  // ExcelJS is slow to load, and an import has no need of it.
  const { writeWorkbook } = await import("./write-workbook.ts");
  return writeWorkbook(exchange);
}
